#pragma once

#include "core/land_balance.hpp"
#include "subbasin/losses.hpp"

namespace stormgraph {

/// Its description and the name of its land.
std::string label_of(const HspfLoss::Part& part);

/// The areas, and the parameters of those that are not named lands.
std::vector<Worksheet> describe_hspf_land(const HspfLoss& loss);

/// `balances` has one for each of the areas.
Worksheet land_balance_worksheet(const HspfLoss& loss, std::span<const LandBalance> balances);

}  // namespace stormgraph
