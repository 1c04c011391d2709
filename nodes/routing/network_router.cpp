#include "routing/network_router.hpp"

#include <algorithm>
#include <cmath>

#include "routing/link_ordinates.hpp"
#include "routing/network_step.hpp"

namespace stormgraph {
namespace {

constexpr double shortest_for_accuracy = 1e-3;  // s
constexpr double shortest_part = 1e-6;          // s
constexpr int most_attempts = 200'000;          // in one of the clock's steps
constexpr int most_switches = 2000;             // likewise, for each pump; no real one switches so often

/// m short of its level at which a pump may switch.
double slack_of(const LevelSwitch& pump) { return std::min(1e-4, (pump.start - pump.stop) / 10); }

/// Divides the clock's steps as accuracy and the pumps need, and keeps the record.
class NetworkRouter {
 public:
  NetworkRouter(const PoolNetwork& network, const Clock& clock)
      : network_(network),
        clock_(clock),
        step_(network, clock),
        wanted_(clock.step),
        traces_(network.links.size()),
        passed_(network.links.size()),
        highs_(network.links.size()) {
    for (std::size_t link = 0; link < network.links.size(); ++link) {
      if (network.links[link].pump) pumps_.push_back(link);
    }
    for (const NetworkPool& pool : network.pools)
      history_.pools.push_back({Series(clock.ordinates()), Series(clock.ordinates()), pool.starting_stage});
    history_.links.resize(network.links.size());
  }

  NetworkHistory route(const std::function<void()>& interrupt) {
    switch_pumps(0);
    record(0);
    for (std::size_t ordinate = 0; ordinate < clock_.steps; ++ordinate) {
      advance(ordinate, interrupt);
      record(ordinate + 1);
    }
    for (std::size_t link = 0; link < traces_.size(); ++link) write_ordinates(link);
    return std::move(history_);
  }

 private:
  /// Of one link, in m3/s; empty for as long as it has been dry.
  struct Trace {
    Series samples;  // at the ordinates
    Series means;    // over the steps
  };

  void advance(std::size_t ordinate, const std::function<void()>& interrupt) {
    std::ranges::fill(passed_, 0);
    std::ranges::fill(highs_, 0);
    cuts_left_ = most_switches * static_cast<int>(pumps_.size());
    parts_ = 0;
    double cut = out_of_reach;
    double start = 0;
    for (int attempts = 0; start < clock_.step; ++attempts) {
      if (interrupt && (ordinate + static_cast<std::size_t>(attempts)) % 64 == 0) interrupt();
      const double left = clock_.step - start;
      const double length = std::min(cut, left / std::ceil(left / wanted_ - 1e-9));
      const std::optional<double> error = step_.attempt({ordinate, start, length});
      if ((!error && length < shortest_part) || attempts == most_attempts) give_up(clock_.time(ordinate) + start);
      const bool is_accurate = error && (*error <= stage_tolerance || length < shortest_for_accuracy);
      // The error goes as the cube of the step.
      const double factor = error ? std::clamp(0.85 * std::cbrt(stage_tolerance / (*error + 1e-30)), 0.2, 4.0) : 0.25;
      const double fraction = is_accurate && length > shortest_part ? fraction_before_switch() : 1;
      if (!is_accurate || fraction < 1) {
        step_.reject({ordinate, start, length});
        cut = is_accurate ? fraction * length : out_of_reach;
        if (!is_accurate) wanted_ = factor * length;
        continue;
      }
      take(length);
      start = length < left ? start + length : clock_.step;
      if (length < cut)
        wanted_ = std::min(clock_.step,
                           std::max({factor * length, std::min(wanted_, factor * wanted_), shortest_for_accuracy / 2}));
      cut = out_of_reach;
      switch_pumps(clock_.time(ordinate) + start);
    }
  }

  [[noreturn]] void give_up(double time) { throw UnsolvedStep(step_.solver().unsettled(), time); }

  void take(double length) {
    step_.accept();
    ++parts_;
    for (std::size_t link = 0; link < passed_.size(); ++link) {
      passed_[link] += step_.volumes()[link];
      highs_[link] = std::max(highs_[link], step_.volumes()[link] / length);
    }
    for (std::size_t index = 0; index < history_.pools.size(); ++index) {
      PoolRecord& pool = history_.pools[index];
      pool.highest_stage = std::max(pool.highest_stage, step_.solver().stage(index));
      pool.highest_storage = std::max(pool.highest_storage, step_.storage()[index]);
    }
  }

  /// Of the attempt, at which a pump comes to its level; 1 if none passes it.
  double fraction_before_switch() {
    double fraction = 1;
    for (const std::size_t link : pumps_) {
      const LevelSwitch& pump = network_.links[link].pump.value();
      const std::size_t index = network_.links[link].from;
      const NetworkPool& pool = network_.pools[index];
      const bool is_running = step_.solver().is_running(link);
      const double stage = step_.solver().stage(index);
      const bool fills = step_.solver().overflows(index) && pump.start <= pool.top;
      if (is_running ? stage >= pump.stop : stage <= pump.start && !fills) continue;
      const double aim = is_running ? pump.stop + slack_of(pump) / 2 : pump.start - slack_of(pump) / 2;
      const double before = step_.storage()[index];
      const double part = (pool.volume(aim) - before) / (step_.next_storage()[index] - before);
      if (part > 0) fraction = std::min({fraction, std::max(part, 1e-3), fills ? 0.5 : 0.999});
    }
    return fraction < 1 && cuts_left_-- > 0 ? fraction : 1;
  }

  void switch_pumps(double time) {
    bool has_switched = false;
    for (const std::size_t link : pumps_) {
      const LevelSwitch& pump = network_.links[link].pump.value();
      const double stage = step_.solver().stage(network_.links[link].from);
      const bool is_running = step_.solver().is_running(link);
      if (is_running ? stage > pump.stop + slack_of(pump) : stage < pump.start - slack_of(pump)) continue;
      step_.solver().set_running(link, !is_running);
      has_switched = true;
    }
    if (has_switched) step_.restart(time);
  }

  void record(std::size_t ordinate) {
    for (std::size_t index = 0; index < history_.pools.size(); ++index) {
      history_.pools[index].stage[ordinate] = step_.solver().stage(index);
      history_.pools[index].storage[ordinate] = std::max(0.0, step_.storage()[index]);
    }
    for (std::size_t link = 0; link < traces_.size(); ++link) {
      Trace& trace = traces_[link];
      const double flow = step_.flows()[link];
      if (flow == 0 && passed_[link] == 0) continue;
      if (trace.means.empty()) trace = {Series(clock_.ordinates()), Series(clock_.steps)};
      trace.samples[ordinate] = flow;
      if (ordinate == 0) continue;
      trace.means[ordinate - 1] = passed_[link] / clock_.step;
      const bool has_peak = parts_ > 1 && highs_[link] > std::max(flow, trace.samples[ordinate - 1]);
      if (has_peak || (network_.links[link].pump && highs_[link] > 0))
        history_.links[link].highs.emplace_back(ordinate - 1, highs_[link]);
    }
  }

  void write_ordinates(std::size_t link) {
    const Trace trace = std::move(traces_[link]);
    LinkRecord& record = history_.links[link];
    record.ends_running = step_.solver().is_running(link);
    const auto one_way = [&](double sign) {
      Trace part = trace;
      for (double& flow : part.samples) flow = std::max(0.0, sign * flow);
      for (double& flow : part.means) flow = std::max(0.0, sign * flow);
      Series samples = without_overshoot(std::move(part.samples), part.means);
      Series by_volume = ordinates_carrying(part.means, samples);
      // Where a given tailwater turns, the flow jumps, and ordinates that carry each step's volume would lead it.
      const bool jumps = !network_.links[link].feels_to && network_.links[link].tailwater.points().size() > 1;
      return jumps ? samples_with_volume(std::move(samples), std::move(by_volume)) : by_volume;
    };
    record.forward = trace.means.empty() ? Series(clock_.ordinates()) : one_way(1);
    if (std::ranges::any_of(trace.means, [](double flow) { return flow < 0; })) record.backward = one_way(-1);
  }

  const PoolNetwork& network_;
  Clock clock_;
  NetworkStep step_;
  double wanted_;  // s, for the next part
  std::vector<std::size_t> pumps_;
  std::vector<Trace> traces_;
  NetworkHistory history_;

  // Within one of the clock's steps.
  Series passed_;  // m3 by link
  Series highs_;   // m3/s by link
  int parts_ = 0;
  int cuts_left_ = 0;
};

}  // namespace

NetworkHistory route_network(const PoolNetwork& network, const Clock& clock, const std::function<void()>& interrupt) {
  return NetworkRouter(network, clock).route(interrupt);
}

}  // namespace stormgraph
