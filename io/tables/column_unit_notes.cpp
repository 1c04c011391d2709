#include <algorithm>

#include <fmt/core.h>

#include "tables/column_unit.hpp"
#include "tables/notes.hpp"
#include "text/strings.hpp"

namespace stormgraph {

// The units that a file's title and comments give to a column.
namespace {

bool is_about(std::string_view subject, const ColumnRole& role, const std::string& heading) {
  const std::vector<std::string> own = words_of(heading);
  return std::ranges::any_of(words_of(subject), [&](const std::string& word) {
    return names_role(word, role) || (word.size() > 2 && std::ranges::count(own, word) > 0);
  });
}

/// "Depth in inches" may or may not be about a column that is headed "Elevation".
bool is_other_length(std::string_view subject, const ColumnRole& role, const std::string& heading) {
  const std::initializer_list<std::string_view> relative{"depth", "head", "height"};
  const std::initializer_list<std::string_view> absolute{"elev", "stage", "level", "wsel", "contour"};
  return role.dimension == Dimension::Length && has_word(subject, relative) && !has_word(subject, absolute) &&
         !has_word(subject, {"gage", "gauge"}) && has_word(heading, absolute);
}

/// Whether a unit that is declared for this subject may be taken for a column that the subject does not name.
bool covers_any_column(std::string_view subject, Dimension dimension) {
  if (has_word(subject, {"snow", "evap", "diam", "pipe", "orifice", "resolution", "accuracy", "tip"})) return false;
  // Files state many lengths, areas and times besides those of their columns, but few other flows or small depths.
  return dimension == Dimension::Flow || dimension == Dimension::Depth || subject.empty() ||
         has_word(subject, {"unit", "uom", "value", "data", "all", "dimension", "measure", "reading"});
}

/// The area of a watershed is not that of a contour.
bool is_about_site(std::string_view subject) {
  return has_word(subject, {"drainage", "watershed", "catchment", "tributary", "impervious"}) &&
         has_word(subject, {"area"});
}

/// "kcfs" of "Units: kcfs", or "ML/d" of "Flow (ML/d)": what stands where a unit would, but is not known.
std::string_view unknown_unit_in(Cell note, const ColumnRole& role) {
  const std::vector<NoteWord> words = note_words(note);
  if (!units_mentioned(note).empty()) return {};
  for (std::size_t at = 1; at < words.size(); ++at) {
    const std::string before = lower_case(words[at - 1].text);
    const NoteWord& word = words[at];
    const bool is_labeled = (before == "unit" || before == "units") && word.after != ' ';
    const bool is_bracketed = names_role(before, role) && (word.after == '(' || word.after == '[') &&
                              (contains(word.text, "/") || word.text.ends_with("cfs"));
    if ((is_labeled || is_bracketed) && is_letter(word.text.front()) &&
        !has_word(word.text, {"metric", "si", "english", "imperial", "us", "u", "standard", "customary"}))
      return word.text;
  }
  return {};
}

std::string line_source(const Table& table, Cell note) {
  const Source& source = table.rows().source();
  return fmt::format("from line {}", source.place_of(source.offset_of(note)).begin.line);
}

}  // namespace

std::optional<StatedUnit> ColumnUnit::from_notes() {
  const std::string heading = table_->heading(column_);
  const bool scenario_is_metric = table_->notation().system == UnitSystem::Si;
  std::vector<StatedUnit> named;    // for this very column
  std::vector<StatedUnit> general;  // for the file
  std::optional<StatedUnit> foreign;
  for (const Cell note : table_->notes()) {
    if (const std::string_view name = unknown_unit_in(note, role_); !name.empty())
      foreign = StatedUnit{{}, "the unknown unit " + in_quotes(name)};
    for (const UnitMention& mention : units_mentioned(note)) {
      if (!fits(mention.unit) || is_about_site(mention.subject)) continue;
      const StatedUnit found{mention.unit, mention.name, line_source(*table_, note), true};
      const bool is_own =
          is_about(mention.subject, role_, heading) && !is_other_length(mention.subject, role_, heading);
      const bool is_of_number = mention.use == UnitMention::Use::OfNumber;
      if (is_own && !is_of_number) {
        named.push_back(found);
      } else if (mention.use == UnitMention::Use::Declared && covers_any_column(mention.subject, role_.dimension)) {
        general.push_back(found);
      } else if ((is_own || !is_of_number) && is_metric(mention.unit) != scenario_is_metric) {
        foreign = found;
      }
    }
  }
  const std::vector<StatedUnit>& best = named.empty() ? general : named;
  const auto other =
      std::ranges::find_if(best, [&](const StatedUnit& one) { return !is_same_unit(one.unit, best.front().unit); });
  if (!best.empty() && other == best.end()) return best.front();
  if (role_.dimension == Dimension::Time || (best.empty() && !foreign)) return std::nullopt;
  const std::string mentioned = best.empty() ? foreign->name : best.front().name + " and " + other->name;
  doubt(fmt::format("its notes mention {}, but the {} is read in the scenario's units; put its unit in its heading",
                    mentioned, role_.what));
  return std::nullopt;
}

/// "Units: metric".
std::optional<StatedUnit> ColumnUnit::from_named_system() const {
  if (powers_of(role_.dimension).length == 0) return std::nullopt;
  for (const Cell note : table_->notes()) {
    const std::vector<std::string> words = words_of(note);
    const auto says = [&](std::string_view word) { return std::ranges::count(words, word) > 0; };
    const bool is_si = says("metric") || says("si");
    if (!has_word(note, {"unit"}) || is_si == (says("english") || says("imperial") || says("customary"))) continue;
    const NamedUnit unit = unit_for(role_.dimension, is_si ? UnitSystem::Si : UnitSystem::Us);
    return StatedUnit{
        {unit.size, powers_of(role_.dimension)}, std::string(unit.name), line_source(*table_, note), true};
  }
  return std::nullopt;
}

}  // namespace stormgraph
