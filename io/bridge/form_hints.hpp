#pragma once

#include <optional>

#include "scenario/forms/form.hpp"

// What makes a form easier to read. A key, a choice or a form that is not known here still has its field.
namespace stormgraph::answers {

/// For a key that a form shows before it is given: the keys that take its place. Others are under "More".
std::optional<std::vector<std::string_view>> rivals_of_usual(const Form& form, const Key& key);

struct ChoiceWords {
  std::string label;
  std::string note;
};

ChoiceWords words_for(const Key& key, std::string_view choice);

/// "V-notch", "From a file".
std::string label_of(const Form& form);

/// A message with any advice for the command line put in terms of the app.
std::string in_app_words(std::string_view message);

}  // namespace stormgraph::answers
