#pragma once

#include "model/scenario.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

const Form& storm_form();

struct ReadStorm {
  NamedStorm named;
  bool has_antecedent_index = false;
};

/// `corners` are durations in s that a search for the critical one must include.
ReadStorm read_storm(const std::string& name, const Value& value, std::span<const double> corners = {});

}  // namespace stormgraph
