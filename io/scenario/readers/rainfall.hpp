#pragma once

#include "scenario/forms/fields.hpp"
#include "storm/idf.hpp"
#include "tables/noaa.hpp"

namespace stormgraph {

inline constexpr Range rain_depth{0, 1e4};

Type noaa_estimate_type();

/// Where a design storm gets its depth: `depth`, `depths`, `noaa` or `idf`.
class Rainfall {
 public:
  /// Reads the one of those keys that is `key`. The rest may be asked only if `storm` has no errors.
  Rainfall(Fields& storm, std::string_view key);

  bool is_one_depth() const { return key_ == "depth"; }
  /// The durations in s at which its data begin, change course and end. It must not be one depth.
  std::vector<double> durations() const;

  // These report a duration that the data do not serve, and then give nothing.
  std::optional<double> depth(double duration) const;
  /// Depths by duration, for a nested storm of blocks no longer than `block`.
  std::optional<Curve> depths_up_to(double duration, double block) const;

  /// "; from ...", for a reviewer; empty for one depth.
  std::string origin() const;

 private:
  std::optional<Curve> usable_rows(const DepthDuration& table, double duration, bool nested) const;

  Fields& fields_;
  std::string_view key_;
  double depth_ = 0;
  std::optional<DepthDuration> table_;
  std::optional<IdfFormula> formula_;
};

}  // namespace stormgraph
