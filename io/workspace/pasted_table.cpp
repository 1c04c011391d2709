#include "workspace/pasted_table.hpp"

#include <map>

#include <fmt/format.h>

#include "text/format.hpp"
#include "text/strings.hpp"
#include "workspace/slots.hpp"

namespace stormgraph {
namespace {

std::string pasted_cell(Measure measure, UnitSystem units) {
  const NamedUnit unit = unit_for(measure.dimension, units);
  if (unit.name.empty() || measure.dimension == Dimension::Fraction) return exact_text(measure.value);
  return fmt::format("{} {}", exact_text(measure.value / unit.size), unit.name);
}

/// The reader's advice is for a data file, whose columns can be named. That cannot be done for a paste.
Pairs read_pasted(const Table& table, const PairRoles& columns) {
  try {
    return read_pairs(table, columns);
  } catch (const InputError& error) {
    const std::string& message = error.diagnostics().at(0).message;
    if (!contains(message, "beside `file`")) throw;
    std::string advice = fmt::format("copy only the {} and {} columns", columns.x.what, columns.y.what);
    if (columns.y.what == roles::area.what && contains(message, "says volume"))
      advice = "to give volumes, remove the `areas` table and paste into `volumes`";
    if (columns.y.what == roles::volume.what && columns.x.what == roles::elevation.what &&
        contains(message, "says area"))
      advice = "to give areas, remove the `volumes` table and paste into `areas`";
    throw InputError(fmt::format("{}; {}", message.substr(0, message.rfind("; ")), advice));
  }
}

}  // namespace

PairRoles columns_of(const Form& form, const Key& key) {
  constexpr ColumnRole flow_or_level{"value", "value flow elev stage level", Dimension::Number};
  static const std::map<std::string_view, PairRoles> by_key{
      {"areas", {roles::elevation, roles::area}},
      {"volumes", {roles::elevation, roles::volume}},
      {"depths", {roles::time, roles::rain}},
      {"idf", {roles::duration, roles::intensity}},
      {"distribution", {roles::time, roles::fraction}},
      {"flow", {roles::time, roles::hydrograph}},
      {"unit_hydrograph", {roles::time, roles::hydrograph}},
      {"observed", {roles::time, roles::hydrograph}},
      {"values", {roles::time, flow_or_level}},
      {"by_storm", {roles::time, flow_or_level}},
      {"tailwater", {roles::time, roles::elevation}},
      {"time_area",
       {{"fraction of Tc", "time t", Dimension::Fraction}, {"fraction of the area", "area", Dimension::Fraction}}},
      {"curve",
       {{"antecedent index", "api index antecedent", Dimension::Depth},
        {"loss rate", "rate loss f infiltration", Dimension::Rate}}}};
  if (key.name == "volumes" && form.tag.empty()) return {roles::depth, roles::volume};  // of one chamber
  if (key.name == "table" && form.name == "rating") return {roles::elevation, roles::flow};
  if (key.name == "table" && form.name == "diversion")
    return {{"inflow", "inflow total", Dimension::Flow}, {"diverted flow", "diver", Dimension::Flow}};
  const auto found = by_key.find(key.name);
  return found != by_key.end()
             ? found->second
             : PairRoles{{"first value", "x", Dimension::Number}, {"second value", "y", Dimension::Number}};
}

PairRoles columns_at(const Yaml& root, Steps path) {
  Slot slot = Slot::at(root, path);
  while (slot.key != nullptr && (slot.key->name == "values" || slot.key->name == "by_storm")) {
    path.pop_back();
    slot = Slot::at(root, path);
  }
  if (slot.type == nullptr || slot.key == nullptr) throw InputError("a table cannot be written here");
  return columns_of(*slot.owner, *slot.key);
}

std::string paste_table(Editor& editor, const Steps& path, std::string_view cells, UnitSystem units) {
  const PairRoles columns = columns_at(editor.root(), path);
  const Table table(std::make_shared<const Source>("the pasted table", cells), units);
  std::vector<std::string> rows;
  const Pairs pairs = read_pasted(table, columns);
  for (const Point& point : pairs.points) {
    rows.push_back(fmt::format("[{}, {}]", pasted_cell({columns.x.dimension, point.x}, units),
                               pasted_cell({columns.y.dimension, point.y}, units)));
  }
  editor.set(path, fmt::format("[{}]", fmt::join(rows, ", ")));
  editor.unfold(path);
  std::vector<std::string> sentences = reading_sentences(pairs.summary, units);
  for (const Warning& doubt : pairs.summary.doubts)
    sentences.push_back("Check this: " + Formatter(units).sentence(doubt.message) + ".");
  return fmt::format("{}", fmt::join(sentences, " "));
}

}  // namespace stormgraph
