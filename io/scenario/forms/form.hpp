#pragma once

#include <functional>
#include <limits>
#include <string_view>
#include <vector>

#include "core/message.hpp"
#include "text/strings.hpp"
#include "text/unit_names.hpp"

// The one declaration of each key, with its unit, range and default. The reader, its messages, the JSON Schema, a front
// end's forms and renaming all follow from it.
namespace stormgraph {

/// The values that a number may have, in SI.
struct Range {
  double low = -1e7;
  double high = 1e15;
};

/// Smaller sizes are taken as no size at all.
inline constexpr double min_size = 1e-6;

inline constexpr Range positive{min_size};
inline constexpr Range not_negative{0};
inline constexpr Range zero_to_one{0, 1};
inline constexpr Range any_elevation{-1e5, 1e5};

struct Form;

/// What a text, or each name in a map, refers to. A rename follows these.
enum class Reference { None, Node, Storm, Outlet, OutletOfSamePond, Path, File };

struct Type {
  enum class Kind { Quantity, Whole, Text, Choice, Keys, List, Named, Either };

  Kind kind = Kind::Text;
  Dimension dimension = Dimension::Number;
  Range range;
  std::vector<std::string_view> choices;
  std::vector<Type> parts;                          // the item of a list or of named values, or the alternatives
  std::function<std::vector<const Form*>()> forms;  // several if a key such as `type` tells them apart
  Reference refers_to = Reference::None;
  bool is_prose = false;  // text for people to read, which may be left empty
};

struct Key {
  std::string_view name;
  Type type;
  std::string_view help;
  bool is_required = false;
  std::string_view us_default;  // as it would be typed in a US file
  std::string_view si_default;  // if an SI file has another
  std::string_view label;       // for a form, where the name itself will not do

  Key labeled(std::string_view text) && {
    label = text;
    return std::move(*this);
  }

  Key required() && {
    is_required = true;
    return std::move(*this);
  }

  Key by_default(std::string_view us, std::string_view si = {}) && {
    us_default = us;
    si_default = si;
    return std::move(*this);
  }

  std::string title() const { return label.empty() ? title_case(name) : std::string(label); }
  std::string_view default_in(UnitSystem units) const {
    return units == UnitSystem::Si && !si_default.empty() ? si_default : us_default;
  }
};

/// The keys of one kind of thing.
struct Form {
  std::string_view name;  // what its tag says, if it has one
  std::string_view help;
  std::vector<Key> keys;
  std::string_view tag;  // the key that tells it from its relatives
};

/// The key that is spelled just so, or else in another letter case or spacing; null if there is none.
inline const Key* key_called(const Form& form, std::string_view typed) {
  auto key = std::ranges::find(form.keys, typed, &Key::name);
  if (key == form.keys.end())
    key = std::ranges::find(form.keys, folded(typed), [](const Key& known) { return folded(known.name); });
  return key != form.keys.end() ? &*key : nullptr;
}

namespace type {

inline Type quantity(Dimension dimension, Range range = positive) { return {Type::Kind::Quantity, dimension, range}; }
inline Type number(Range range = positive) { return quantity(Dimension::Number, range); }
inline Type length(Range range = {min_size, 1e7}) { return quantity(Dimension::Length, range); }
inline Type elevation() { return length(any_elevation); }
inline Type time(Range range = positive) { return quantity(Dimension::Time, range); }
inline Type side_slope() { return quantity(Dimension::SideSlope, {0, 1e4}); }
inline Type slope() { return quantity(Dimension::Slope, {min_size, 100}); }
inline Type roughness() { return number({0.001, 1}); }
inline Type whole(double low, double high) { return {Type::Kind::Whole, Dimension::Number, {low, high}}; }
inline Type text(Reference refers_to = Reference::None) { return {.refers_to = refers_to}; }
inline Type prose() { return {.is_prose = true}; }
inline Type choice(std::vector<std::string_view> choices) {
  return {.kind = Type::Kind::Choice, .choices = std::move(choices)};
}
inline Type boolean() { return choice({"true", "false"}); }
/// The names of a table of options, which Fields::chosen picks from.
template <class Options>
Type choice_of(const Options& options) {
  Type type{.kind = Type::Kind::Choice};
  for (const auto& option : options) type.choices.push_back(option.name);
  return type;
}
inline Type list(Type item) { return {.kind = Type::Kind::List, .parts = {std::move(item)}}; }
inline Type named(Type item, Reference names = Reference::None) {
  return {.kind = Type::Kind::Named, .parts = {std::move(item)}, .refers_to = names};
}
inline Type either(std::vector<Type> parts) { return {.kind = Type::Kind::Either, .parts = std::move(parts)}; }
inline Type one_or_list(const Type& item) { return either({item, list(item)}); }
inline Type keys(std::function<std::vector<const Form*>()> forms) {
  return {.kind = Type::Kind::Keys, .forms = std::move(forms)};
}
inline Type keys(const Form& (*form)()) {
  return keys([form] { return std::vector{&form()}; });
}

}  // namespace type

inline Key description_key() { return {"description", type::prose(), "free text, which the report prints"}; }
}  // namespace stormgraph
