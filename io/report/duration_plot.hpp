#pragma once

#include "model/scenario.hpp"
#include "report/chart.hpp"
#include "text/format.hpp"

namespace stormgraph {

/// The duration curves before and after, over the range of a flow-duration check. It has no lines if neither node
/// reaches the range.
Chart duration_plot(const Scenario& scenario, const Verdict& verdict, const Formatter& format);

}  // namespace stormgraph
