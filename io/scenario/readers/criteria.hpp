#pragma once

#include "model/scenario.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

const Form& criterion_form();

/// The scenario gives the nodes and storms that criteria may name.
std::vector<Criterion> read_criteria(const Value& value, const Scenario& scenario);

}  // namespace stormgraph
