#pragma once

#include "model/scenario.hpp"
#include "network/results.hpp"
#include "text/format.hpp"
#include "text/grid.hpp"
#include "text/json_text.hpp"

namespace stormgraph {

// The results of continuous simulation: flow durations, and the water balance of land.

/// "0.5 Q2 to Q50", with each flood's flow if there is a table.
std::string describe_range(const DurationRule& rule, const DurationTable& table, const Formatter& format);
std::string duration_title(const Criterion& criterion, const Verdict& verdict);
std::string duration_basis(const Criterion& criterion, const Verdict& verdict, const Formatter& format);

/// The flows, the two counts and their percentage.
Grid duration_grid(const Criterion& criterion, const Verdict& verdict, const Formatter& format);

/// That table for each flow-duration check.
std::string durations_text(const Scenario& scenario, const Results& results, const Formatter& format);

void add_duration_json(Json& object, const Criterion& criterion, const Verdict& verdict, const Formatter& format);
Json json_land_balance(const HspfLoss& loss, std::span<const LandBalance> balances, const Formatter& format);

}  // namespace stormgraph
