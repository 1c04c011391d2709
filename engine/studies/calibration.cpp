#include "studies/calibration.hpp"

#include <algorithm>
#include <cmath>
#include <mutex>

#include <nlopt.hpp>

#include "network/driver.hpp"
#include "network/limits.hpp"
#include "tools/parallel.hpp"
#include "tools/random.hpp"

namespace stormgraph {
namespace {

struct Guess {
  std::vector<double> position;  // 0 to 1 across each range
  double misfit = never;
};

class Fitter {
 public:
  Fitter(const Scenario& scenario, const CalibrationRequest& request, Monitor monitor)
      : scenario_(cut_to_observations(scenario, request)),
        request_(request),
        driver_(scenario_, changing_nodes(request), {&request.node, 1}),
        monitor_(std::move(monitor)) {}

  std::vector<double> values_at(std::span<const double> position) const {
    std::vector<double> values;
    for (std::size_t i = 0; i < position.size(); ++i) {
      const Parameter& varied = request_.vary.values[i];
      const bool is_wide = varied.min > 0 && varied.max > 10 * varied.min;
      const double value = is_wide ? varied.min * std::pow(varied.max / varied.min, position[i])
                                   : std::lerp(varied.min, varied.max, position[i]);
      values.push_back(std::clamp(value, varied.min, varied.max));
    }
    return values;
  }

  Fit fit_of(const Changes& changes) const {
    Replacements replacements;
    for (const auto& [index, node] : changes.nodes) replacements[index] = std::make_shared<PreparedNode>(node);
    const RunOptions options{.keep_series = [&](std::size_t node) { return node == request_.node; },
                             .monitor = monitor_,
                             .replacements = &replacements};
    StormResult result;
    if (changes.storms.contains(request_.storm)) {  // everything lies downstream of the rain
      Scenario changed = scenario_;
      changed.storms = {changes.storms.at(request_.storm)};
      Driver(changed, {&request_.node, 1}, {&request_.node, 1}).run({&result, 1}, options);
    } else {
      driver_.run({&result, 1}, options);
    }
    return compare(request_.observed, result.nodes[request_.node].flow, scenario_.time_step);
  }

  double misfit_at(std::span<const double> position) const {
    constexpr double hopeless = 1e6;
    const std::optional<Changes> changes = request_.vary.apply(values_at(position));
    try {
      return changes ? std::min(hopeless, 1 - fit_of(*changes).efficiency) : hopeless;
    } catch (const Refusal&) {
      return hopeless;
    }
  }

  /// Nelder and Mead's simplex, which the corners that losses put into the misfit do not trouble.
  Guess refine(Guess guess) const {
    nlopt::opt optimizer(nlopt::LN_NELDERMEAD, static_cast<unsigned>(guess.position.size()));
    std::pair<const Fitter*, Guess*> state{this, &guess};
    optimizer.set_min_objective(
        [](const std::vector<double>& position, std::vector<double>& /*slopes*/, void* data) {
          const auto [fitter, best] = *static_cast<decltype(state)*>(data);
          const double misfit = fitter->misfit_at(position);
          if (misfit < best->misfit) *best = {position, misfit};
          return misfit;
        },
        &state);
    optimizer.set_lower_bounds(0.0);
    optimizer.set_upper_bounds(1.0);
    optimizer.set_xtol_abs(1e-6);
    optimizer.set_maxeval(150 * static_cast<int>(guess.position.size()));
    for (const double first_step : {0.1, 0.02}) {  // a fresh simplex recovers from one that has collapsed
      std::vector<double> position = guess.position;
      double least = 0;
      optimizer.set_initial_step(first_step);
      try {
        optimizer.optimize(position, least);
      } catch (const std::runtime_error&) {  // NLopt hides the cause; the best point so far stands
        monitor_.throw_if_canceled();
      }
    }
    return guess;
  }

 private:
  static Scenario cut_to_observations(Scenario scenario, const CalibrationRequest& request) {
    scenario.storms = {scenario.storms[request.storm]};
    scenario.duration = request.observed.back().x + scenario.time_step;
    if (std::optional<Message> reason = check_workload(scenario)) throw Refusal(std::move(*reason));
    return scenario;
  }

  static std::vector<std::size_t> changing_nodes(const CalibrationRequest& request) {
    std::vector<std::size_t> nodes{request.node};
    for (const Parameter& varied : request.vary.values) nodes.push_back(varied.node.value_or(request.node));
    return nodes;
  }

  Scenario scenario_;
  const CalibrationRequest& request_;
  Driver driver_;
  Monitor monitor_;
};

}  // namespace

Fit compare(const Curve& observed, const Series& flow, double step) {
  const auto measured = observed.points();
  double mean = 0;
  for (const Point& point : measured) mean += point.y / static_cast<double>(measured.size());
  std::vector<Point> computed;
  double unexplained = 0;
  double variation = 0;
  for (const Point& point : measured) {
    const std::size_t before = std::min(static_cast<std::size_t>(point.x / step), flow.size() - 2);
    computed.push_back({point.x, std::lerp(flow[before], flow[before + 1],
                                           std::min(1.0, point.x / step - static_cast<double>(before)))});
    unexplained += (computed.back().y - point.y) * (computed.back().y - point.y);
    variation += (point.y - mean) * (point.y - mean);
  }
  return {1 - unexplained / variation,
          std::ranges::max(computed, {}, &Point::y).y / std::ranges::max(measured, {}, &Point::y).y - 1,
          Curve(computed).accumulated().back().y / observed.accumulated().back().y - 1};
}

std::optional<Warning> check_fit(const Fit& fit) {
  constexpr double satisfactory = 0.5;  // Moriasi and others 2007, Model evaluation guidelines, abstract
  if (fit.efficiency > satisfactory) return std::nullopt;
  return Warning{warn::poor_fit,
                 {"the best fit has an efficiency of only {}, so its values mean little; check that the rain and the "
                  "observed flow share one clock, and check their units and the ranges",
                  {measure::number(fit.efficiency)}}};
}

Fit fit_as_given(const Scenario& scenario, const CalibrationRequest& request) {
  return Fitter(scenario, request, {}).fit_of({});
}

Calibration calibrate(const Scenario& scenario, const CalibrationRequest& request, const Monitor& monitor) {
  const std::vector<bool> upstream = scenario.graph.upstream_of({&request.node, 1});
  for (const Parameter& varied : request.vary.values) {
    if (varied.node && !upstream[*varied.node]) {
      throw Refusal({"{} has no effect on the flow at {}; remove it from `calibrate.vary`",
                     {varied.name, scenario.nodes[request.node].name}});
    }
  }
  const Fitter fitter(scenario, request, monitor.silent());
  const std::size_t count = request.vary.values.size();
  Random random(1965);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the fit must be repeatable
  std::vector<Guess> guesses(60 * count);
  for (Guess& guess : guesses)
    std::generate_n(std::back_inserter(guess.position), count, [&] { return uniform(random); });
  for_each_index(guesses.size(), [&](std::size_t i) { guesses[i].misfit = fitter.misfit_at(guesses[i].position); });
  std::ranges::stable_sort(guesses, {}, &Guess::misfit);

  constexpr std::size_t starts = 8;
  guesses.resize(starts);
  std::mutex mutex;
  double done = 1;
  for_each_index(starts, [&](std::size_t i) {
    guesses[i] = fitter.refine(std::move(guesses[i]));
    const std::scoped_lock lock(mutex);
    monitor.report(++done / (starts + 1));
  });

  Calibration calibration{fitter.values_at(std::ranges::min(guesses, {}, &Guess::misfit).position), fitter.fit_of({})};
  const std::optional<Changes> changes = request.vary.apply(calibration.values);
  if (!changes) throw Refusal({"no values within the ranges make a valid scenario; check `calibrate.vary`", {}});
  calibration.after = fitter.fit_of(*changes);
  return calibration;
}

}  // namespace stormgraph
