#pragma once

#include "text/source.hpp"
#include "workspace/editor.hpp"

namespace stormgraph {

struct NoaaPeriod {
  int years = 0;
  double depth = 0;  // m in 24 hours
  double doubt = 0;  // the fraction by which rounding may put that off, if it is enough for a run to warn of
};

/// The return periods in a NOAA Atlas 14 download. `unit` is for a file that states none. Throws InputError.
std::vector<NoaaPeriod> noaa_periods(const SharedSource& source, std::string_view unit);

struct NoaaStorms {
  std::string file;
  std::string unit;  // may be empty
  std::string distribution;
  std::vector<int> years;
};

/// The keys of a design storm that name its distribution, with a duration of 24 hours if that has none of its own.
std::string distribution_keys(const std::string& distribution);

/// A storm such as "25-yr" for each return period. One of that name is replaced, so criteria that name it still hold.
void add_noaa_storms(Editor& editor, const NoaaStorms& storms);

}  // namespace stormgraph
