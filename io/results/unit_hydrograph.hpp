#pragma once

#include "subbasin/s_curve.hpp"
#include "subbasin/separation.hpp"
#include "text/format.hpp"

namespace stormgraph {

struct UnitTable {
  UnitSystem units;
  Worksheet sheet;
  std::vector<std::pair<std::string, Measure>> facts;  // for JSON
  std::vector<Warning> warnings;
};

/// The excess that ordinates are given for: 1 in, or 1 mm.
double unit_depth(UnitSystem units);

UnitTable unit_table(UnitResponse response, UnitSystem units, std::string title);

/// `recession` is the time from the peak to the end of direct runoff; none if the base flow is constant.
UnitTable gauged_table(const Series& flow, double step, const Separation& parts, std::optional<double> recession,
                       UnitSystem units);

std::string unit_table_json(const UnitTable& table);

}  // namespace stormgraph
