#pragma once

#include <algorithm>

#include "scenario/forms/value.hpp"

namespace stormgraph {

/// A value with keys, read against its form.
class Fields {
 public:
  /// Reports unknown and duplicate keys.
  Fields(Value value, const Form& form);

  /// Reports keys that were given but never read, so that none is silently ignored.
  void finish() const;

  /// Whether it is safe to build on what was read.
  bool ok() const { return context().faults == faults_before_; }
  Context& context() const { return value_.context(); }
  const Value& whole() const { return value_; }
  const Form& form() const { return form_; }

  bool has(std::string_view key) const { return slots_[index_of(key)].entry != nullptr; }
  std::optional<Value> optional(std::string_view key);

  /// Reports it if it is missing.
  std::optional<Value> needed(std::string_view key);

  /// The given value, or else the declared default, or else an error.
  double number(std::string_view key);
  std::string_view choice(std::string_view key);
  bool is_true(std::string_view key) { return choice(key) == "true"; }
  /// The one of the options whose name is given; the first after an error.
  template <class Options>
  const auto& chosen(std::string_view key, const Options& options) {
    const std::string_view name = choice(key);
    const auto found = std::ranges::find_if(options, [&](const auto& option) { return option.name == name; });
    return found != options.end() ? *found : options.front();
  }
  std::string text(std::string_view key);

  std::optional<double> optional_number(std::string_view key) {
    return has(key) ? std::optional(number(key)) : std::nullopt;
  }
  std::string optional_text(std::string_view key) { return has(key) ? text(key) : ""; }

  /// Which one of these is given. It is an error to give none or several.
  std::string_view one_of(std::initializer_list<std::string_view> keys);

  /// At the key's value if it is given, else at the whole.
  void error(std::string_view key, const std::string& text);

  void warn(std::string_view key, WarningCode code, Message message) {
    optional(key).value_or(value_).warn(code, std::move(message));
  }
  /// Warns that a value is probably in the wrong unit.
  void doubt(std::string_view key, Measure read_as, std::string_view hint);

 private:
  struct Slot {
    const YamlEntry* entry = nullptr;
    bool was_read = false;
    bool is_misspelled = false;
  };

  std::size_t index_of(std::string_view key) const;
  void take(const YamlEntry& entry);
  void report_missing(std::size_t index);

  Value value_;
  const Form& form_;
  std::vector<Slot> slots_;
  std::size_t faults_before_;
  std::size_t faults_from_keys_ = 0;
};

/// The key that `typed` stands for in other programs and manuals, where the spelling is no guide; or nothing.
std::string_view usual_name_for(std::string_view typed);

template <class Read>
auto read_form(Value value, const Form& form, const Read& read) {
  Fields fields(std::move(value), form);
  auto result = read(fields);
  fields.finish();
  return result;
}

}  // namespace stormgraph
