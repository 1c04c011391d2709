#include "studies/frequency.hpp"

#include <algorithm>
#include <cmath>

#include "core/units.hpp"
#include "network/limits.hpp"

namespace stormgraph {
namespace {

using namespace units;

FittedMaxima fitted(FittedMaxima series, FrequencyMethod method) {
  for (const double period : return_periods) series.quantiles.push_back(series.quantile(method, period));
  return series;
}

FittedMaxima maxima_of(const Series& series, const Clock& clock, const std::vector<WaterYear>& years,
                       Dimension dimension) {
  FittedMaxima found{dimension};
  for (const WaterYear& year : years) {
    const Peak peak = peak_in(year, series, clock.step);
    found.maxima.push_back(peak.value);
    found.times.push_back(clock.time(peak.ordinate));
  }
  return found;
}

/// The volume in the 24 hours up to each ordinate.
Series daily_volumes(const Series& flow, double step) {
  const std::size_t window = std::max<std::size_t>(1, steps_to_cover(day, step));
  Series passed(flow.size());
  for (std::size_t i = 1; i < flow.size(); ++i) passed[i] = passed[i - 1] + (flow[i - 1] + flow[i]) / 2 * step;
  for (std::size_t i = flow.size(); i-- > window;) passed[i] -= passed[i - window];
  return passed;
}

/// The wettest window begins or ends at a corner of the mass curve.
RainOfDuration rain_of_duration(const Storm& storm, double duration, const std::vector<WaterYear>& years,
                                FrequencyMethod method) {
  RainOfDuration rain{duration, 0, {Dimension::Depth, 0, Series(years.size()), Series(years.size())}};
  for (const Point& corner : storm.mass.points()) {
    for (const double end : {corner.x, corner.x + duration}) {
      const double depth = storm.mass(end) - storm.mass(end - duration);
      rain.maximum = std::max(rain.maximum, depth);
      const auto year = std::ranges::lower_bound(years, end, {}, &WaterYear::to);
      const auto index = static_cast<std::size_t>(year - years.begin());
      if (year == years.end() || end <= year->from || depth <= rain.fitted.maxima[index]) continue;
      rain.fitted.maxima[index] = depth;
      rain.fitted.times[index] = end;
    }
  }
  rain.fitted = fitted(std::move(rain.fitted), method);
  return rain;
}

void study_rain(const Storm& storm, FrequencyStudy& study) {
  std::vector<double> durations{storm.record_step};
  for (const double minutes : {5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 4320}) {
    if (minutes * minute > storm.record_step * 1.01) durations.push_back(minutes * minute);
  }
  for (const double duration : durations)
    study.rain.push_back(rain_of_duration(storm, duration, study.years, study.method));
}

// Stubchaer 1975, table 3: the peak flow over the intensity for Tc of the same return period, and the area.
void study_rational(const Scenario& scenario, const Storm& storm, std::size_t node, FrequencyStudy& study) {
  const std::vector<bool> upstream = scenario.graph.upstream_of({&node, 1});
  const std::vector<bool> drains = scenario.draining_to(node);
  RationalCoefficients rational;
  for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
    const auto* subbasin = scenario.nodes[i].as<Subbasin>();
    if (!upstream[i]) continue;
    // Flow that comes from no area, or from one with no Tc, implies no coefficient.
    if (scenario.nodes[i].as<Inflow>() != nullptr || (subbasin != nullptr && !subbasin->tc)) return;
    if (subbasin == nullptr || !drains[i]) continue;
    rational.area += area_of(subbasin->loss);
    rational.duration = std::max(rational.duration, subbasin->tc.value_or(0));
  }
  if (rational.area == 0) return;
  if (rational.duration < storm.record_step) {
    study.warnings.push_back(
        {warn::coarse_rainfall,
         {"the record's step of {} is longer than the Tc of {}, so it hides the short, intense rainfall that makes "
          "the true peaks; the Rational C is for rain of that step",
          {measure::time(storm.record_step), measure::time(rational.duration)}}});
    rational.duration = storm.record_step;
  }
  const RainOfDuration rain = rain_of_duration(storm, rational.duration, study.years, study.method);
  for (std::size_t i = 0; i < return_periods.size(); ++i) {
    rational.intensities.push_back(rain.fitted.quantiles[i].value / rational.duration);
    rational.coefficients.push_back(study.flow.quantiles[i].value / (rational.intensities.back() * rational.area));
  }
  study.rational = std::move(rational);
}

std::vector<Point> flow_duration_of(const Series& flow, const Clock& clock, const Recorded& recorded) {
  Series known;
  auto gap = recorded.gaps.begin();
  for (std::size_t i = 0; i < flow.size() && clock.time(i) <= recorded.end; ++i) {
    while (gap != recorded.gaps.end() && gap->to < clock.time(i)) ++gap;
    if (gap == recorded.gaps.end() || clock.time(i) <= gap->from) known.push_back(flow[i]);
  }
  std::vector<Point> table;
  auto end = known.end();
  for (const double fraction : {0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 1e-4, 1e-5}) {
    const auto above = static_cast<std::ptrdiff_t>(fraction * static_cast<double>(known.size()));
    if (above == 0) break;
    std::nth_element(known.begin(), known.begin() + above, end, std::greater<>());
    table.push_back({fraction, known[static_cast<std::size_t>(above)]});
    end = known.begin() + above + 1;
  }
  return table;
}

void check_length(FrequencyStudy& study, std::size_t years) {
  if (years < fewest_years) {
    throw Refusal(
        {"a frequency analysis needs at least {} years, but {} count and {} are left out for missing data; give a "
         "longer record",
         {measure::number(fewest_years), measure::number(static_cast<double>(years)),
          measure::number(static_cast<double>(study.left_out.size()))}});
  }
  if (years < enough_years) {
    study.warnings.push_back({warn::short_record,
                              {"{} years are too few for a reliable fit; ten is the usual minimum",
                               {measure::number(static_cast<double>(years))}}});
  }
}

}  // namespace

Quantile FittedMaxima::quantile(FrequencyMethod method, double return_period) const {
  std::vector<double> above = maxima;
  for (double& value : above) value -= datum;
  const Quantile found = fit_quantile(above, method, return_period);
  return {return_period, found.value + datum, found.lower + datum, found.upper + datum};
}

bool spans_years(const Scenario& scenario, const Storm& storm) {
  return recorded_for(scenario, storm, std::vector<bool>(scenario.nodes.size(), true)).end >=
         fewest_years * mean_year * usual_coverage;
}

FrequencyStudy study_record(const Scenario& scenario, const StormResult& result, std::size_t node,
                            const FrequencyOptions& options) {
  const Storm& storm = scenario.storms[result.storm].storm;
  const NodeResult& at = result.nodes[node];
  const Recorded recorded = recorded_for(scenario, storm, scenario.graph.upstream_of({&node, 1}));

  FrequencyStudy study{options.method};
  std::string left_out;
  for (const WaterYear& year : water_years(recorded, storm.start)) {
    const bool counts = year.coverage >= options.min_coverage - 1e-9;
    (counts ? study.years : study.left_out).push_back(year);
    if (!counts)
      left_out += (left_out.empty() ? "" : ", ") + std::to_string(year.year) + " (" +
                  std::to_string(static_cast<int>(100 * year.coverage)) + "%)";
  }
  check_length(study, study.years.size());
  if (!left_out.empty()) {
    study.warnings.push_back({warn::missing_data,
                              {"water years with data for less than {} of the time are left out: {}",
                               {measure::fraction(options.min_coverage), left_out}}});
  }

  study.flow = fitted(maxima_of(at.flow, at.clock, study.years, Dimension::Flow), options.method);
  study.runoff = fitted(maxima_of(daily_volumes(at.flow, at.clock.step), at.clock, study.years, Dimension::Volume),
                        options.method);
  if (const auto* pond = scenario.nodes[node].as<Pond>()) {
    FittedMaxima stages = maxima_of(at.stage, at.clock, study.years, Dimension::Length);
    stages.datum = std::min(pond->storage.bottom(), std::ranges::min(stages.maxima));
    study.stage = fitted(std::move(stages), options.method);
  }
  if (storm.record_step > 0) {
    study_rain(storm, study);
    study_rational(scenario, storm, node, study);
  }
  study.flow_duration = flow_duration_of(at.flow, at.clock, recorded);
  return study;
}

FrequencyStudy study_maxima(std::vector<double> maxima, std::vector<WaterYear> years, FrequencyMethod method) {
  FrequencyStudy study{method, std::move(years)};
  check_length(study, maxima.size());
  study.flow = fitted({.maxima = std::move(maxima)}, method);
  return study;
}

}  // namespace stormgraph
