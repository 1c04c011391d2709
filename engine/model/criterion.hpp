#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/metrics.hpp"
#include "model/flow_duration.hpp"

namespace stormgraph {

struct FixedLimit {
  double value = 0;  // SI
};

struct LimitPerArea {
  double value = 0;                 // SI, for each m2 of the node's drainage area
  bool is_over_impervious = false;  // only that part of the area counts
};

/// The same result at another node or in another storm, with nothing blocked.
struct LimitFromResult {
  std::string node;
  std::string storm;  // empty for the storm being judged
  double factor = 1;
  double plus = 0;  // SI, added after the factor
};

struct OutletName {
  std::string pond;
  std::string outlet;

  bool operator==(const OutletName&) const = default;
};

/// One requirement of a permit.
struct Criterion {
  Metric metric = Metric::PeakFlow;
  std::string at;
  std::vector<std::string> storms;
  bool is_maximum = true;
  std::variant<FixedLimit, LimitPerArea, LimitFromResult> limit;
  std::vector<OutletName> blocked;
  std::string description;
  DurationRule duration_rule;  // only for Metric::FlowDuration, whose limit is a LimitFromResult
};

/// A criterion judged in one storm.
struct Verdict {
  std::size_t criterion = 0;  // in Scenario::criteria
  std::string storm;
  double value = 0;
  double limit = 0;
  double margin = 0;  // how far the value is on the right side of the limit
  bool pass = false;
  double basis = 0;                      // what the limit was made from: the area, or the other result
  std::optional<Message> doubt;          // why it cannot be passed, whatever its value
  std::optional<double> basis_duration;  // s, if the other result is from its node's critical duration
  DurationTable duration_table;
  std::map<std::size_t, Metrics> judged_nodes;  // its own and any blocked ponds, in the run that was judged
};

}  // namespace stormgraph
