#include "scenario/calibrate_section.hpp"

#include <algorithm>

#include "scenario/readers/names.hpp"
#include "scenario/readers/series.hpp"
#include "scenario/vary_section.hpp"
#include "tables/record_series.hpp"

namespace stormgraph {
namespace {

Curve observed_in_run(const Value& value, const Storm& storm) {
  const std::optional<Record> record = read_series(value, Measured::Flow);
  if (!record) return {};
  const SeriesCurve read = curve_from(*record);
  const double offset = storm.time_of(read.start);
  std::vector<Point> points;
  for (const Point& point : read.curve.points()) {
    if (point.x + offset >= 0) points.push_back({point.x + offset, point.y});
  }
  if (points.size() < 3 || std::ranges::min(points, {}, &Point::y).y == std::ranges::max(points, {}, &Point::y).y) {
    value.error(
        "there are too few different flows within the run to fit to; give at least three, at times after the storm "
        "begins");
  }
  return Curve(std::move(points));
}

}  // namespace

const Form& calibration_form() {
  static const Form form{
      "",
      "What to fit",
      {Key{"at", type::text(Reference::Node), "the node at which flow was measured"}.labeled("At node").required(),
       {"storm", type::text(Reference::Storm), "the storm that was measured; needed if there are several"},
       Key{"observed", type::series(), "the measured flow"}.required(),
       Key{"vary", type::named(type::keys(bounds_form), Reference::Path), "the values to fit, by path"}.required()}};
  return form;
}

CalibrationRequest read_calibration(const Value& value, const Project& project) {
  return read_form(value, calibration_form(), [&](Fields& fields) {
    const Scenario& scenario = project.scenario;
    CalibrationRequest request;
    if (const std::optional<Value> at = fields.needed("at")) request.node = read_node_name(*at, scenario).value_or(0);
    if (const std::optional<Value> storm =
            scenario.storms.size() > 1 ? fields.needed("storm") : fields.optional("storm")) {
      request.storm = read_storm_name(*storm, scenario).value_or(0);
    }
    if (!scenario.storms[request.storm].durations.empty())
      fields.error("storm",
                   "a measured storm has one duration, and this storm has several; name another, or give it one");
    if (const std::optional<Value> observed = fields.needed("observed"))
      request.observed = observed_in_run(*observed, scenario.storms[request.storm].storm);
    if (const std::optional<Value> vary = fields.needed("vary")) request.vary = read_parameters(*vary, project, false);
    if (fields.ok() && request.vary.values.empty())
      fields.error("vary", "nothing is named; add a path with its min and max");
    return request;
  });
}

}  // namespace stormgraph
