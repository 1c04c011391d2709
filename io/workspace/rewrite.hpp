#pragma once

#include "scenario/sized_project.hpp"
#include "workspace/editor.hpp"

namespace stormgraph {

/// Writes chosen values back into the user's own text.
class Rewrite {
 public:
  /// The project must outlive it. Its `--set` values are written in too.
  explicit Rewrite(const Project& project);

  void apply(const Parameters& variation, std::span<const double> values);
  void apply(const SizingRequest& request, const Design& design);

  const std::vector<ChosenValue>& chosen() const { return chosen_; }

  /// The new text, read again as the file at `destination` would be. If that is in another folder, the names of the
  /// files that the scenario reads are changed to suit.
  Project read_back(const std::optional<std::filesystem::path>& destination);

 private:
  void set_number(const Steps& steps, Measure measure, const Yaml* styled_like = nullptr);
  void write_storage(const Steps& storage, std::span<const ScaledPart> parts);
  void write_shape(const Steps& part, const ScaledShape& scaled);
  void write_table(const Steps& table, const ScaledShape::Change& change);
  void write_orifices(const Node& node, const PondToSize& limits, const SizedPond& sized);
  void write_notch(const Node& node, const SizedPond& sized);
  void raise_crests(const Node& node, const SizedPond& sized);
  void write_blocked(const Node& node, const PondToSize& limits, const SizedPond& sized);
  /// Gives an outlet these keys just as another has them; `from` may be null.
  void copy_keys(const Yaml* from, const Steps& outlet, std::initializer_list<std::string> keys);
  const Yaml* given(const Steps& steps) const {
    return value_at(*project_.document.root, as_typed(*project_.document.root, steps));
  }

  const Project& project_;
  Editor editor_;
  std::vector<ChosenValue> chosen_;
};

}  // namespace stormgraph
