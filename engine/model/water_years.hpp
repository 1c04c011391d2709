#pragma once

#include "core/units.hpp"
#include "model/scenario.hpp"

namespace stormgraph {

inline constexpr double mean_year = 365.25 * units::day;
inline constexpr double usual_coverage = 0.9;    // the fraction of a year that must have data for it to count
inline constexpr std::size_t enough_years = 10;  // for a reliable fit (Bulletin 17B)

/// 1 October to 30 September, named for the year in which it ends. An undated record is cut into years from its start.
struct WaterYear {
  int year = 0;
  double from = 0;  // s from the start of the record
  double to = 0;
  double coverage = 1;
};

/// When the rain and the given flows that reach a node were recorded.
struct Recorded {
  double end = 0;
  std::vector<Gap> gaps;  // in order, and apart

  double missing_within(double from, double to) const;
};

/// `upstream` says, by node, whether it reaches the one in question.
Recorded recorded_for(const Scenario& scenario, const Storm& storm, const std::vector<bool>& upstream);

/// All that the record touches, however little.
std::vector<WaterYear> water_years(const Recorded& recorded, std::optional<Timestamp> start);

/// Its ordinate is counted from the start of the series.
Peak peak_in(const WaterYear& year, const Series& series, double step);

}  // namespace stormgraph
