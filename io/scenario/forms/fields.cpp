#include "scenario/forms/fields.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "scenario/forms/swallowed_keys.hpp"
#include "text/strings.hpp"

namespace stormgraph {

std::string_view usual_name_for(std::string_view typed) {
  constexpr auto synonyms = std::to_array<std::pair<std::string_view, std::string_view>>({{"curvenumber", "cn"},
                                                                                          {"timeofconcentration", "tc"},
                                                                                          {"invert", "elevation"},
                                                                                          {"crest", "elevation"},
                                                                                          {"manning", "n"},
                                                                                          {"manningn", "n"},
                                                                                          {"manningsn", "n"},
                                                                                          {"roughness", "n"},
                                                                                          {"downstream", "to"},
                                                                                          {"outlet", "to"},
                                                                                          {"dt", "time_step"},
                                                                                          {"step", "time_step"},
                                                                                          {"rainfall", "depth"},
                                                                                          {"kind", "type"},
                                                                                          {"c", "coefficient"},
                                                                                          {"cd", "coefficient"},
                                                                                          {"ke", "entrance_loss"}});
  const auto* const found =
      std::ranges::find(synonyms, folded(typed), &std::pair<std::string_view, std::string_view>::first);
  return found != synonyms.end() ? found->second : std::string_view();
}

Fields::Fields(Value value, const Form& form)
    : value_(std::move(value)), form_(form), slots_(form.keys.size()), faults_before_(context().faults) {
  if (value_.is_map()) {
    for (const YamlEntry& entry : value_.yaml().entries) take(entry);
  } else if (value_.yaml().kind != Yaml::Kind::Null || !value_.yaml().text.empty()) {
    value_.error(
        fmt::format("keys are needed here, such as `{}:` followed by a space and a value", form.keys.front().name));
    for (Slot& slot : slots_) slot.is_misspelled = true;
  }
  faults_from_keys_ = context().faults - faults_before_;
}

void Fields::take(const YamlEntry& entry) {
  if (const Key* key = key_called(form_, entry.key)) {
    Slot& slot = slots_[static_cast<std::size_t>(key - form_.keys.data())];
    if (slot.entry != nullptr && !slot.entry->is_merged && !entry.is_merged) {
      value_.error_at_key(entry,
                          fmt::format("duplicate key {}, first given on line {}; remove one", in_quotes(entry.key),
                                      entry.value->source->line_of(slot.entry->key_offset)));
    } else if (slot.entry == nullptr || !entry.is_merged) {
      slot = {&entry, key->name == form_.tag};
    }
    return;
  }
  if (!context().has_room_for_errors()) {
    ++context().faults;
    return;
  }

  const std::vector<std::string_view> names = names_of(form_.keys, &Key::name);
  std::string_view meant = usual_name_for(entry.key);
  if (std::ranges::find(names, meant) == names.end())
    meant = nearest_to(entry.key.substr(0, entry.key.find(':')), names);
  if (!meant.empty()) slots_[index_of(meant)].is_misspelled = true;
  std::string fix =
      meant.empty() ? "the keys here are " + list_of(names, "and") : fmt::format("did you mean {}?", meant);
  if (contains(entry.key, ":")) fix = "put a space after the colon";
  value_.error_at_key(entry, fmt::format("unknown key {}; {}", in_quotes(entry.key), fix));
}

void Fields::finish() const {
  if (context().faults != faults_before_ + faults_from_keys_) return;  // reading may have stopped short
  for (const Slot& slot : slots_) {
    if (slot.entry != nullptr && !slot.was_read && !slot.entry->is_merged && faults_from_keys_ == 0) {
      value_.error_at_key(
          *slot.entry,
          fmt::format("`{}` has no effect with the other keys here; remove it, or check them", slot.entry->key));
    }
  }
}

std::size_t Fields::index_of(std::string_view key) const {
  const auto found = std::ranges::find(form_.keys, key, &Key::name);
  if (found == form_.keys.end()) throw std::logic_error(fmt::format("the key {} is read but not declared", key));
  return static_cast<std::size_t>(found - form_.keys.begin());
}

void Fields::report_missing(std::size_t index) {
  const Key& key = form_.keys[index];
  if (slots_[index].is_misspelled) {
    ++context().faults;
  } else {
    value_.error(fmt::format("`{}` is missing; add it ({})", key.name, key.help), fault::missing_key);
  }
}

std::optional<Value> Fields::optional(std::string_view key) {
  Slot& slot = slots_[index_of(key)];
  slot.was_read = true;
  return slot.entry != nullptr ? std::optional(value_.child(*slot.entry, key)) : std::nullopt;
}

std::optional<Value> Fields::needed(std::string_view key) {
  std::optional<Value> value = optional(key);
  if (!value) report_missing(index_of(key));
  return value;
}

double Fields::number(std::string_view key) {
  const Key& declared = form_.keys[index_of(key)];
  if (!has(key) && !declared.us_default.empty()) {
    const bool is_si = context().units == UnitSystem::Si && !declared.si_default.empty();
    return read_measure(is_si ? declared.si_default : declared.us_default, declared.type.dimension,
                        {is_si ? UnitSystem::Si : UnitSystem::Us});
  }
  const std::optional<Value> value = needed(key);
  return value ? value->number(declared.type) : std::numeric_limits<double>::quiet_NaN();
}

std::string_view Fields::choice(std::string_view key) {
  const Key& declared = form_.keys[index_of(key)];
  if (!has(key) && !declared.us_default.empty()) return declared.us_default;
  const std::optional<Value> value = needed(key);
  return value ? value->choice(declared.type.choices) : std::string_view();
}

std::string Fields::text(std::string_view key) {
  const std::optional<Value> value = needed(key);
  if (!value) return "";
  const bool is_blank = !value->yaml().is_collection() && value->yaml().text.empty();
  if (is_blank && form_.keys[index_of(key)].type.is_prose) return "";
  warn_of_swallowed_keys(*value, value_.yaml(), form_);
  return value->text();
}

std::string_view Fields::one_of(std::initializer_list<std::string_view> keys) {
  std::vector<std::string_view> given;
  std::ranges::copy_if(keys, std::back_inserter(given), [&](std::string_view key) { return has(key); });
  // A key of its own overrules one that << brought in.
  const auto is_merged = [&](std::string_view key) { return slots_[index_of(key)].entry->is_merged; };
  if (!std::ranges::all_of(given, is_merged)) std::erase_if(given, is_merged);
  if (given.size() > 1)
    error(given[1], fmt::format("`{}` and `{}` cannot both be given; keep one", given[0], given[1]));
  if (!given.empty()) return given[0];
  if (std::ranges::any_of(keys, [&](std::string_view key) { return slots_[index_of(key)].is_misspelled; })) {
    ++context().faults;
  } else {
    value_.error(fmt::format("`{}` is missing; add one of them", fmt::join(keys, "` or `")), fault::missing_key);
  }
  return {};
}

void Fields::error(std::string_view key, const std::string& text) { optional(key).value_or(value_).error(text); }

void Fields::doubt(std::string_view key, Measure read_as, std::string_view hint) {
  const Value value = optional(key).value_or(value_);
  value.warn(warn::unit_slip, {"{}: `{}` of {} is unlikely; {}",
                               {value.yaml().place().text(), std::string(key), read_as, std::string(hint)}});
}

}  // namespace stormgraph
