#include "report/plots.hpp"

#include <algorithm>

#include "core/units.hpp"
#include "network/durations.hpp"
#include "results/descriptions.hpp"
#include "results/frequency.hpp"

namespace stormgraph {
namespace {

const Storm& longest_storm_at(const Scenario& scenario, const StormResult& storm, std::span<const std::size_t> nodes) {
  if (nodes.empty()) return scenario.storms[storm.storm].storm;
  const auto duration_at = [&](std::size_t node) { return storm_at(scenario, storm, node).duration(); };
  return storm_at(scenario, storm, std::ranges::max(nodes, {}, duration_at));
}

/// A time axis that shows the storm and the fall from the last peak, not the long tail.
class TimePlot {
 public:
  TimePlot(const Scenario& scenario, const StormResult& storm, std::span<const std::size_t> nodes,
           const Formatter& format)
      : storm_(longest_storm_at(scenario, storm, nodes)), step_(scenario.time_step), format_(format) {
    double end = storm_.duration();
    for (const std::size_t node : nodes) {
      const NodeResult& result = storm.nodes[node];
      has_one_rain_ &= &storm_at(scenario, storm, node) == &storm_;
      end = std::max(end, busy_time(storm_, result));
    }
    if (end > 10 * units::day) unit_ = {"days", units::day};
    if (end > 1000 * units::day) unit_ = {"years", 365.25 * units::day};
    // On to the end of the axis.
    count_ = std::max<std::size_t>(
        2, static_cast<std::size_t>(round_ticks(0, end / unit_.size, 10).back() * unit_.size / step_ + 1e-6) + 1);
  }

  ChartLine line(std::string name, const Series& series, Dimension dimension) const {
    constexpr std::size_t seen_apart = 250;
    const std::span shown = std::span(series).first(std::min(count_, series.size()));
    return {
        std::move(name),
        thinned(shown, shown.size() / seen_apart + 1, step_ / unit_.size, unit_for(dimension, format_.system()).size),
        format_.quantity({dimension, largest(series)})};
  }

  Chart chart(std::vector<Panel> panels, std::string caption) const {
    if (storm_.depth() > 0 && has_one_rain_) {
      Series intensities = hyetograph_of(storm_, step_).depths;
      for (double& value : intensities) value /= step_;
      intensities.push_back(0);
      ChartLine rain = line("Rain", intensities, Dimension::Rate);
      rain.peak_label.clear();
      panels.insert(panels.begin(), Panel{format_.heading("Rain", Dimension::Rate), {std::move(rain)}, 56, true, true});
    }
    return {"Time (" + std::string(unit_.name) + ")" + (storm_.start ? " from " + date_text(*storm_.start) : ""),
            std::move(panels), std::move(caption)};
  }

 private:
  const Storm& storm_;
  double step_;
  const Formatter& format_;
  bool has_one_rain_ = true;  // false if the nodes have different critical durations
  std::size_t count_ = 0;
  NamedUnit unit_{"h", units::hour};
};

Panel frequency_panel(std::string_view title, const FittedMaxima& fitted, FrequencyMethod method,
                      const Formatter& format) {
  Panel panel{
      format.heading(title, fitted.dimension),
      {{std::string(title_of(method))}, {"Upper 90% limit"}, {"Lower 90% limit"}, {"Annual maxima", {}, "", true}},
      150,
      fitted.datum == 0};
  const auto add = [&](std::size_t line, double period, double value) {
    if (std::isfinite(value)) panel.lines[line].points.push_back({period, format.convert({fitted.dimension, value})});
  };
  for (const double period : {1.05, 1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 25.0, 50.0, 100.0}) {
    const Quantile quantile = fitted.quantile(method, period);
    add(0, period, quantile.value);
    add(1, period, quantile.upper);
    add(2, period, quantile.lower);
  }
  const std::vector<double> periods = plotting_positions(fitted.maxima);
  for (std::size_t i = 0; i < periods.size(); ++i) add(3, periods[i], fitted.maxima[i]);
  return panel;
}

Chart rain_frequency_plot(const FrequencyStudy& study, const Formatter& format) {
  Panel depths{format.heading("Rain", Dimension::Depth)};
  for (std::size_t i = 0; i < return_periods.size(); ++i) {
    depths.lines.push_back({rounded_text(return_periods.at(i)) + "-yr"});
    for (const RainOfDuration& rain : study.rain) {
      const double depth = format.convert(measure::depth(rain.fitted.quantiles[i].value));
      if (std::isfinite(depth)) depths.lines.back().points.push_back({rain.duration / units::hour, depth});
    }
  }
  return {"Duration (h)", {depths}, "Rainfall by duration and return period.", true};
}

}  // namespace

double busy_time(const Storm& storm, const NodeResult& result) {
  Series backward = result.flow;
  for (double& flow : backward) flow = -flow;
  const double trickle = 0.01 * std::max(largest(result.flow), largest(backward));
  double end = storm.duration();
  for (const std::span<const double> flow : {std::span<const double>(result.flow), std::span<const double>(backward)}) {
    const Peak peak = peak_of(flow);
    if (peak.value < trickle) continue;
    std::size_t last = flow.size() - 1;
    while (last > peak.ordinate && flow[last] <= 0.1 * peak.value) --last;
    const double busy = std::max(storm.duration(), result.clock.time(peak.ordinate));
    end = std::max(end, std::min(result.clock.time(last + 1), busy > 0 ? 2 * busy : never));
  }
  return end;
}

Chart storm_plot(const Scenario& scenario, const StormResult& storm, std::span<const std::size_t> nodes,
                 const Formatter& format) {
  const TimePlot plot(scenario, storm, nodes, format);
  Panel flows{format.heading("Flow", Dimension::Flow), {}, 120};
  for (const std::size_t node : nodes) {
    flows.lines.push_back(plot.line(series_name(scenario.nodes[node].name, storm.nodes[node], format),
                                    storm.nodes[node].flow, Dimension::Flow));
    flows.lines.back().peak_label.insert(0, scenario.nodes[node].name + " ");
  }
  Chart chart = plot.chart({flows}, " in storm " + scenario.storms[storm.storm].name + ".");
  chart.caption.insert(0, chart.panels.size() > 1 ? "Rainfall and hydrographs" : "Hydrographs");
  return chart;
}

Chart routing_plot(const Scenario& scenario, const StormResult& storm, std::size_t pond, const Formatter& format) {
  const TimePlot plot(scenario, storm, {&pond, 1}, format);
  const NodeResult& result = storm.nodes[pond];
  return plot.chart(
      {{format.heading("Flow", Dimension::Flow),
        {plot.line("Outflow", result.flow, Dimension::Flow), plot.line("Inflow", result.inflow, Dimension::Flow)},
        110},
       {format.heading("Stage", Dimension::Length), {plot.line("Stage", result.stage, Dimension::Length)}, 80, false}},
      "Routing through " + series_name(scenario.nodes[pond].name, result, format) + " in storm " +
          scenario.storms[storm.storm].name + ".");
}

Chart rating_plot(const Worksheet& rating, const Formatter& format) {
  const auto panel = [&](const Column& column) {
    ChartLine line;
    for (std::size_t row = 0; row < column.values.size(); ++row) {
      line.points.push_back({format.convert(measure::length(rating.columns[0].values[row])),
                             format.convert({column.dimension, column.values[row]})});
    }
    return Panel{format.heading(column.heading, column.dimension), {line}, 110};
  };
  return {format.heading("Stage", Dimension::Length),
          {panel(rating.columns[1]), panel(rating.columns.back())},
          "Storage and discharge against stage."};
}

std::vector<Chart> frequency_plots(const FrequencyStudy& study, const Formatter& format) {
  Chart chart{"Return period (years)",
              {frequency_panel("Peak flow", study.flow, study.method, format)},
              "Annual maxima and the fitted distribution.",
              true};
  if (study.runoff) chart.panels.push_back(frequency_panel("24-hour runoff", *study.runoff, study.method, format));
  if (study.stage) chart.panels.push_back(frequency_panel("Peak stage", *study.stage, study.method, format));
  ChartLine coefficients;
  for (std::size_t i = 0; study.rational && i < return_periods.size(); ++i) {
    if (std::isfinite(study.rational->coefficients[i]))
      coefficients.points.push_back({return_periods.at(i), study.rational->coefficients[i]});
  }
  if (study.rational) chart.panels.push_back({"Rational C", {coefficients}, 80});
  ChartLine exceeded;
  for (const Point& row : study.flow_duration)
    exceeded.points.push_back({100 * row.x, format.convert(measure::flow(row.y))});
  std::vector<Chart> charts{chart};
  if (!study.rain.empty()) charts.push_back(rain_frequency_plot(study, format));
  charts.push_back(
      {"Percent of time exceeded", {{format.heading("Flow", Dimension::Flow), {exceeded}}}, "Flow duration.", true});
  return charts;
}

}  // namespace stormgraph
