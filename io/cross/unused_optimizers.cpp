#include <nlopt.h>

// NLopt refers to Luksan's optimizers, which the engine never chooses. They alone are under the LGPL, whose right to
// relink one static file cannot honor. With these in their place, the linker leaves them out.
// NOLINTBEGIN(readability-named-parameter): the parameters are NLopt's, and none is used
extern "C" {

nlopt_result luksan_plis(int, nlopt_func, void*, const double*, const double*, double*, double*, void*, int) {
  return NLOPT_INVALID_ARGS;
}

nlopt_result luksan_plip(int, nlopt_func, void*, const double*, const double*, double*, double*, void*, int, int) {
  return NLOPT_INVALID_ARGS;
}

nlopt_result luksan_pnet(int, nlopt_func, void*, const double*, const double*, double*, double*, void*, int, int, int) {
  return NLOPT_INVALID_ARGS;
}
}
// NOLINTEND(readability-named-parameter)
