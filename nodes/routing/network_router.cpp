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
        stages_(network.pools.size(), clock.ordinates()),
        storages_(network.pools.size(), clock.ordinates()),
        samples_(network.links.size(), clock.ordinates()),
        means_(network.links.size(), clock.steps),
        highest_stages_(network.pools.size(), -out_of_reach),
        highest_storages_(network.pools.size()),
        passed_(network.links.size()),
        highs_(network.links.size()) {
    for (std::size_t link = 0; link < network.links.size(); ++link) {
      if (network.links[link].pump) pumps_.push_back(link);
    }
    history_.links.resize(network.links.size());
  }

  NetworkHistory route(const std::function<void()>& interrupt) {
    switch_pumps(0);
    record(0);
    for (std::size_t ordinate = 0; ordinate < clock_.steps; ++ordinate) {
      advance(ordinate, interrupt);
      record(ordinate + 1);
    }
    write_pools();
    std::vector<Series> samples = samples_.finish();
    std::vector<Series> means = means_.finish();
    const std::vector<std::size_t>& live = step_.solver().live_links();
    for (std::size_t place = 0; place < live.size(); ++place)
      write_link(live[place], std::move(samples[place]), std::move(means[place]));
    return std::move(history_);
  }

 private:
  void advance(std::size_t ordinate, const std::function<void()>& interrupt) {
    std::ranges::fill(passed_, 0);
    std::ranges::fill(highs_, 0);
    first_flows_ = step_.flows();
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
      if (start < clock_.step) note_highest();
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
    const double per_second = 1 / length;
    for (const std::size_t link : step_.solver().live_links()) {
      passed_[link] += step_.volumes()[link];
      highs_[link] = std::max(highs_[link], step_.volumes()[link] * per_second);
    }
  }

  void note_highest() {
    for (std::size_t pool = 0; pool < highest_stages_.size(); ++pool) {
      highest_stages_[pool] = std::max(highest_stages_[pool], step_.solver().stage(pool));
      highest_storages_[pool] = std::max(highest_storages_[pool], step_.storage()[pool]);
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
    const std::span<double> stages = stages_.next_row(network_.pools.size());
    const std::span<double> storages = storages_.next_row(network_.pools.size());
    for (std::size_t pool = 0; pool < stages.size(); ++pool) {
      stages[pool] = step_.solver().stage(pool);
      storages[pool] = std::max(0.0, step_.storage()[pool]);
    }
    const std::vector<std::size_t>& live = step_.solver().live_links();
    const std::span<double> samples = samples_.next_row(live.size());
    for (std::size_t place = 0; place < live.size(); ++place) samples[place] = step_.flows()[live[place]];
    if (ordinate == 0) return;
    const std::span<double> means = means_.next_row(live.size());
    const double per_second = 1 / clock_.step;
    for (std::size_t place = 0; place < live.size(); ++place) means[place] = passed_[live[place]] * per_second;
    for (const std::size_t link : parts_ > 1 ? step_.solver().live_links() : pumps_) {
      const double usual = network_.links[link].pump ? 0 : std::max({0.0, first_flows_[link], step_.flows()[link]});
      if (highs_[link] > usual) history_.links[link].highs.emplace_back(ordinate - 1, highs_[link]);
    }
  }

  void write_pools() {
    std::vector<Series> stages = stages_.finish();
    std::vector<Series> storages = storages_.finish();
    for (std::size_t pool = 0; pool < stages.size(); ++pool) {
      stages[pool].resize(clock_.ordinates());
      storages[pool].resize(clock_.ordinates());
      const double highest_stage = std::max(highest_stages_[pool], largest(stages[pool]));
      history_.pools.push_back(
          {std::move(stages[pool]), std::move(storages[pool]), highest_stage, highest_storages_[pool]});
    }
  }

  void write_link(std::size_t link, Series samples, Series means) {
    LinkRecord& record = history_.links[link];
    const PoolLink& described = network_.links[link];
    record.ends_running = described.pump && step_.solver().is_running(link);
    if (means.empty()) return;
    samples.resize(clock_.ordinates());
    const auto one_way = [&](double sign, Series own_samples, Series own_means) {
      for (double& flow : own_samples) flow = std::max(0.0, sign * flow);
      for (double& flow : own_means) flow = std::max(0.0, sign * flow);
      own_samples = without_overshoot(std::move(own_samples), own_means);
      Series by_volume = ordinates_carrying(own_means, own_samples);
      if (sign < 0) record.highest_backward = largest(own_samples);
      // As where a pond starts out of balance, and empties within a step.
      if (const Peak peak = peak_of(own_samples); sign > 0 && peak.value > 1.01 * largest(by_volume))
        record.highs.emplace_back(std::min(peak.ordinate, clock_.steps - 1), peak.value);
      // Where a given tailwater turns, the flow jumps, and ordinates that carry each step's volume would lead it.
      const bool jumps = !described.feels_to && described.tailwater.points().size() > 1;
      return jumps ? samples_with_volume(std::move(own_samples), std::move(by_volume)) : by_volume;
    };
    if (std::ranges::min(means) < 0) record.backward = one_way(-1, samples, means);
    if (described.feels_to)
      history_.pools[described.to.value()].sent_upstream += volume_of(record.backward, clock_.step);
    record.forward = one_way(1, std::move(samples), std::move(means));
  }

  const PoolNetwork& network_;
  Clock clock_;
  NetworkStep step_;
  double wanted_;  // s, for the next part
  std::vector<std::size_t> pumps_;
  RowWriter stages_;
  RowWriter storages_;
  RowWriter samples_;      // m3/s by live link, at the ordinates
  RowWriter means_;        // and over the steps
  Series highest_stages_;  // by pool, between the ordinates
  Series highest_storages_;
  NetworkHistory history_;

  // Within one of the clock's steps.
  Series first_flows_;  // m3/s by link
  Series passed_;       // m3 by link
  Series highs_;        // m3/s by link
  int parts_ = 0;
  int cuts_left_ = 0;
};

}  // namespace

NetworkHistory route_network(const PoolNetwork& network, const Clock& clock, const std::function<void()>& interrupt) {
  return NetworkRouter(network, clock).route(interrupt);
}

}  // namespace stormgraph
