#pragma once

#include "bridge/form_hints.hpp"

namespace stormgraph::answers {

/// What a result is called in a criterion's list of checks, and what it measures.
ChoiceWords check_words(std::string_view metric);

}  // namespace stormgraph::answers
