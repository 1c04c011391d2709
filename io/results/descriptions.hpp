#pragma once

#include "model/scenario.hpp"
#include "network/results.hpp"
#include "text/format.hpp"

// The sentences that the terminal and the report both show.
namespace stormgraph {

/// The sizes of each part of a pond's storage, with its floor and top.
std::vector<std::string> describe_storage(const Storage& storage, const Formatter& format);

/// "3.12 in over 24 h".
std::string describe_storm(const Storm& storm, const Formatter& format);

/// The same; or for a storm of several durations, their range.
std::string describe_storm(const NamedStorm& named, const Formatter& format);

/// The name of a node's series, with the duration of the run that they are from if the storm has several.
std::string series_name(const std::string& node, const NodeResult& result, const Formatter& format);

/// What a verdict's limit was made from, what was blocked, and any doubt: "0.15 cfs/ac x 2 ac".
std::string describe_basis(const Criterion& criterion, const Verdict& verdict, const Formatter& format);

/// "All 5 checks pass."; empty if there is nothing to judge.
std::string describe_outcome(const Scenario& scenario, const Results& results);

}  // namespace stormgraph
