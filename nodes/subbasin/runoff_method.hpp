#pragma once

#include <functional>
#include <optional>

#include "core/curve.hpp"
#include "core/series.hpp"
#include "core/surge.hpp"
#include "core/warning.hpp"
#include "core/worksheet.hpp"

namespace stormgraph {

struct Runoff {
  Series flow;               // m3/s
  double excess = 0;         // m3, of the whole storm
  double still_to_come = 0;  // m3 of it that have not passed by the end of the run
  std::vector<Warning> warnings;
  Surges surges;
};

/// The rain that runs off in a whole storm.
struct RainfallExcess {
  std::function<Series(double step)> in_steps;
  Curve accumulated;  // m3 by each time; empty unless it is known exactly between the steps too

  /// m3 in each step of this length, as in Hyetograph::depths.
  Series operator()(double step) const { return in_steps(step); }
};

/// Turns rainfall excess into a hydrograph.
class RunoffMethod {
 public:
  virtual ~RunoffMethod() = default;

  /// Adds its notes and columns to `calculations`, if given.
  virtual Runoff run(const RainfallExcess& excess, const Clock& clock, Worksheet* calculations) const = 0;

  /// The unit duration that it cuts the rain into, if that is not the time step.
  virtual std::optional<double> unit_duration() const { return std::nullopt; }

  struct Workload {
    double ordinates = 0;
    double operations = 0;
  };

  /// What it needs beyond a pass over the time steps, for a storm of this length.
  virtual Workload workload(double /*rain_duration*/, double /*step*/) const { return {}; }

  virtual Message describe() const = 0;
};

}  // namespace stormgraph
