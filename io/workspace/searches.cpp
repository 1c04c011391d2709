#include "workspace/searches.hpp"

#include <algorithm>
#include <cmath>

#include "design/assess.hpp"
#include "workspace/rewrite.hpp"

namespace stormgraph {
namespace {

/// Five significant digits in the user's unit, and a bound itself if it is that close to one.
double rounded_fit(double value, const Parameter& varied, UnitSystem system) {
  if (varied.step > 0) return std::round(value);
  const double near = 1e-4 * (varied.max - varied.min);
  if (value - varied.min < near || varied.max - value < near)
    return value - varied.min < near ? varied.min : varied.max;
  const double unit = unit_for(varied.dimension, system).size;
  const double magnitude = std::min(varied.max - varied.min, std::max(std::abs(value), near)) / unit;
  const double step = std::pow(10.0, std::floor(std::log10(magnitude)) - 4) * unit;
  return std::clamp(std::round(value / step) * step, varied.min, varied.max);
}

}  // namespace

SizedProject size_project(const Project& project, const Destination& destination, const Monitor& monitor) {
  const std::string& name = project.document.source().name();
  if (!project.sizing)
    throw InputError(name, "there is nothing to size; for a pond named pond, add `size: {ponds: {pond: {}}}`");
  if (project.scenario.criteria.empty())
    throw InputError(name,
                     "there are no criteria to size for; add `criteria`, such as a `peak_flow` and a `freeboard`");
  Design design = size_design(project.scenario, *project.sizing, monitor);
  const auto written = [&] {
    Rewrite rewrite(project);
    rewrite.apply(*project.sizing, design);
    SizedProject sized{design, rewrite.chosen(), rewrite.read_back(destination)};
    sized.results = assess(sized.project.scenario, {.monitor = monitor.silent()});
    // The search may arrive at the very design that it was given.
    sized.design.is_as_given |= design.feasible && *sized.project.document.bytes == *project.document.bytes;
    return sized;
  };
  SizedProject sized = written();
  std::vector<Message> doubts;
  for (const Verdict& verdict : sized.results.verdicts) {
    if (verdict.doubt)
      doubts.push_back(Message{"at {} in {}, ", {project.scenario.criteria[verdict.criterion].at, verdict.storm}} +
                       *verdict.doubt);
  }
  sized.design.reasons.insert(sized.design.reasons.begin(), doubts.begin(), doubts.end());
  if (design.feasible == sized.results.passes()) return sized;
  // The run of the written text has the last word. The two can differ where a result ties with its limit.
  design.feasible = sized.results.passes();
  design.governing.clear();
  design.reasons = doubts;
  if (!design.feasible && doubts.empty())
    design.reasons.push_back({"the design that was found fails when it is run from its text", {}});
  return written();
}

CalibratedProject calibrate_project(const Project& project, const Destination& destination, const Monitor& monitor) {
  if (!project.calibration)
    throw InputError(project.document.source().name(),
                     "there is nothing to fit; add `calibrate` with `at`, `observed` and `vary`");
  const CalibrationRequest& request = *project.calibration;
  Calibration calibration = calibrate(project.scenario, request, monitor);
  for (std::size_t i = 0; i < calibration.values.size(); ++i)
    calibration.values[i] = rounded_fit(calibration.values[i], request.vary.values[i], project.units);
  Rewrite rewrite(project);
  rewrite.apply(request.vary, calibration.values);
  CalibratedProject fitted{calibration, rewrite.chosen(), rewrite.read_back(destination)};
  fitted.calibration.after = fit_as_given(fitted.project.scenario, fitted.project.calibration.value());
  fitted.warnings =
      simulate(fitted.project.scenario, {.storms = {request.storm}, .monitor = monitor.silent()}).warnings;
  if (std::optional<Warning> warning = check_fit(fitted.calibration.after))
    fitted.warnings.push_back(std::move(*warning));
  return fitted;
}

}  // namespace stormgraph
