#include "report/duration_plot.hpp"

#include <algorithm>

#include "core/units.hpp"
#include "results/continuous.hpp"

namespace stormgraph {

Chart duration_plot(const Scenario& scenario, const Verdict& verdict, const Formatter& format) {
  const Criterion& criterion = scenario.criteria[verdict.criterion];
  const std::vector<DurationLevel>& levels = verdict.duration_table.levels;
  Panel panel{.y_title = format.heading("Flow", Dimension::Flow), .height = 220};
  const auto add_line = [&](std::string name, std::size_t DurationLevel::*count) {
    ChartLine line{std::move(name)};
    for (const DurationLevel& level : levels) {
      const double hours = static_cast<double>(level.*count) * scenario.time_step / units::hour;
      if (hours > 0)
        line.points.push_back({hours, format.convert(measure::flow(level.flow))});  // the axis is logarithmic
    }
    std::ranges::reverse(line.points);
    line.as_dots = line.points.size() == 1;
    if (!line.points.empty()) panel.lines.push_back(std::move(line));
  };
  add_line(std::get<LimitFromResult>(criterion.limit).node + " (before)", &DurationLevel::reference);
  add_line(criterion.at + " (after)", &DurationLevel::count);
  return {"Time at or above the flow (h)", {std::move(panel)}, duration_title(criterion, verdict), true};
}

}  // namespace stormgraph
