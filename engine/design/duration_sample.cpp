#include "design/duration_sample.hpp"

#include "core/units.hpp"

namespace stormgraph {

DurationSample::DurationSample(const Scenario& original) : original_(original), chosen_(original.storms.size()) {
  if (!has_several_durations(original)) return;
  for (std::size_t storm = 0; storm < chosen_.size(); ++storm) {
    const NamedStorm& named = original.storms[storm];
    double last = 0;
    for (std::size_t i = 0; i < named.durations.size(); ++i) {
      // Longer storms are slow to run, and seldom govern.
      const double duration = named.durations[i].duration();
      if (named.is_searched && i > 0 && (duration < 2 * last || duration > units::day)) continue;
      chosen_[storm].insert(i);
      last = duration;
    }
  }
  copy_chosen();
}

bool DurationSample::add(const std::vector<std::set<std::size_t>>& durations) {
  bool has_grown = false;
  for (std::size_t storm = 0; storm < durations.size(); ++storm) {
    for (const std::size_t index : durations[storm]) {
      if (chosen_[storm].contains(index)) continue;
      has_grown = true;
      for (const std::size_t near : {index - 1, index, index + 1}) {
        if (near < original_.storms[storm].durations.size()) chosen_[storm].insert(near);
      }
    }
  }
  if (has_grown) copy_chosen();
  return has_grown;
}

void DurationSample::copy_chosen() {
  Scenario& sample = sample_.emplace(original_);
  for (std::size_t storm = 0; storm < chosen_.size(); ++storm) {
    NamedStorm& named = sample.storms[storm];
    named.durations.clear();
    for (const std::size_t index : chosen_[storm]) named.durations.push_back(original_.storms[storm].durations[index]);
    if (!named.durations.empty()) named.storm = named.durations.back();
  }
}

}  // namespace stormgraph
