#include "bench/linked_ponds.hpp"

#include <array>
#include <cmath>

#include <fmt/core.h>

namespace stormgraph::bench {
namespace {

constexpr double mean_length = 100;  // ft, at the floor
constexpr double floor_width = 60;   // ft

/// From 0 to 1, and well spread for any one `stream`.
double scattered(int index, double stream) { return std::fmod((index + 1) * std::sqrt(stream), 1.0); }

struct OnePond {
  double length = 0;
  std::array<std::array<double, 2>, 5> flood{};  // h and cfs
  bool has_pipe = false;
  bool has_outfall = false;
};

OnePond pond_numbered(int index, const LinkedPonds& ponds) {
  const double peak = (0.3 + scattered(index, 2)) * mean_length * floor_width / 2000;
  const double time = 8 + 4 * scattered(index, 3);
  return {mean_length * (0.6 + 0.8 * scattered(index, 5)),
          {{{0, 0}, {time - 2, peak / 10}, {time, peak}, {time + 2, peak / 5}, {24, 0}}},
          index + 1 < ponds.count,
          index % 5 == 4};
}

}  // namespace

void write_scenario(const LinkedPonds& ponds, std::ostream& out) {
  out << "backwater: true\nduration: 48 h\nnodes:\n";
  for (int i = 0; i < ponds.count; ++i) {
    const OnePond pond = pond_numbered(i, ponds);
    out << fmt::format("  in{0}: {{type: inflow, to: p{0}, flow: [", i);
    for (const auto& [time, flow] : pond.flood) out << fmt::format("[{:.3f} h, {:.3f}], ", time, flow);
    out << fmt::format(
        "]}}\n  p{}: {{type: pond, initial_stage: 102, storage: {{shape: trapezoid, bottom: 100, depth: 10, length: "
        "{:.0f}, width: {}, side_slope: 3}}, outlets: {{",
        i, pond.length, floor_width);
    const char* kind =
        ponds.has_culverts ? "culvert, length: 100, slope: 0, n: 0.013, inlet: concrete-square-headwall" : "orifice";
    if (pond.has_pipe) out << fmt::format("pipe: {{type: {}, diameter: 24, elevation: 100, to: p{}}}, ", kind, i + 1);
    if (pond.has_outfall)
      out << "low: {type: orifice, diameter: 8, elevation: 102}, weir: {type: weir, length: 8, elevation: 104}";
    out << "}}\n";
  }
}

void write_swmm_input(const LinkedPonds& ponds, double step, bool with_series, std::ostream& out) {
  out << fmt::format(
      "[OPTIONS]\nFLOW_UNITS CFS\nFLOW_ROUTING DYNWAVE\nSTART_DATE 01/01/2000\nEND_DATE 01/03/2000\nREPORT_STEP "
      "00:10:00\n"
      "ROUTING_STEP {}\nVARIABLE_STEP 0\n[REPORT]\nNODES {}\n[STORAGE]\n",
      step, with_series ? "ALL" : "NONE");
  for (int i = 0; i < ponds.count; ++i)
    out << fmt::format("p{} 100 10 2 PYRAMIDAL {:.0f} {} 3\n", i, pond_numbered(i, ponds).length, floor_width);
  for (int i = 0; i < ponds.count; ++i) {
    const OnePond pond = pond_numbered(i, ponds);
    out << fmt::format("[INFLOWS]\np{0} FLOW t{0}\n[TIMESERIES]\n", i);
    for (const auto& [time, flow] : pond.flood) out << fmt::format("t{} {:.3f} {:.3f}\n", i, time, flow);
    if (pond.has_pipe) {
      out << (ponds.has_culverts
                  ? fmt::format("[CONDUITS]\no{0} p{0} p{1} 100 0.013 0.002 0 0\n[LOSSES]\no{0} 0.5 0 1\n", i, i + 1)
                  : fmt::format("[ORIFICES]\no{0} p{0} p{1} SIDE 0 0.62 NO\n", i, i + 1))
          << fmt::format("[XSECTIONS]\no{} CIRCULAR 2 0 0 0\n", i);
    }
    if (pond.has_outfall) {
      out << fmt::format(
          "[OUTFALLS]\na{0} 99 FREE\nb{0} 99 FREE\n[ORIFICES]\nl{0} p{0} a{0} SIDE 2 0.62 NO\n[WEIRS]\nw{0} p{0} b{0} "
          "TRANSVERSE 4 3.33 NO\n"
          "[XSECTIONS]\nl{0} CIRCULAR 0.666667 0 0 0\nw{0} RECT_OPEN 7 8 0 0\n",
          i);
    }
  }
}

}  // namespace stormgraph::bench
