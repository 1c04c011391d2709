#include "bridge/form_hints.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "bridge/check_words.hpp"
#include "pond/storage/chamber.hpp"
#include "storm/distribution_tables.hpp"
#include "subbasin/curve_numbers.hpp"
#include "text/strings.hpp"

namespace stormgraph::answers {
namespace {

bool declares(const Form& form, std::string_view name) { return std::ranges::count(form.keys, name, &Key::name) > 0; }

std::string cover_note(std::string_view name) {
  const auto cover = std::ranges::find(covers(), name, &Cover::name);
  if (cover == covers().end()) return "";
  std::vector<std::string> numbers;
  for (const int number : cover->curve_numbers) numbers.push_back(number > 0 ? std::to_string(number) : "-");
  return fmt::format("CN {} on soils A to D", fmt::join(numbers, ", "));
}

/// Everyday words for a cover, by which it is also found.
std::string_view cover_words(std::string_view name) {
  if (name == "impervious") return "Pavement, paved parking, roofs, driveways";
  if (name.starts_with("open-space")) return "Lawns, grass, parks, landscaping";
  if (name.starts_with("street")) return "Roads";
  if (name.starts_with("woods")) return "Forest";
  return name.starts_with("residential") ? "Housing lots" : "";
}

std::string chamber_note(std::string_view name) {
  const auto model = std::ranges::find(chamber_models(), name, &ChamberModel::name);
  if (model == chamber_models().end()) return "";
  return fmt::format("{} in wide, {} in high, {} ft3", model->width, model->height, model->volume);
}

std::string distribution_note(std::string_view name) {
  const auto table = std::ranges::find(distribution_tables(), name, &DistributionTable::name);
  if (table == distribution_tables().end()) return "";
  return fmt::format("{}; {}", table->hours > 0 ? fmt::format("{} h", table->hours) : "any duration", table->source);
}

}  // namespace

std::optional<std::vector<std::string_view>> rivals_of_usual(const Form& form, const Key& key) {
  static const std::map<std::string_view, std::vector<std::string_view>> usual{
      {"area", {"areas", "section"}},
      {"areas", {"volumes", "loss"}},
      {"volumes", {"areas"}},
      {"cn", {"cover", "areas", "loss", "c", "method: rational"}},
      {"cover", {"cn", "areas", "loss", "c", "method: rational"}},
      {"soil", {"cn", "areas", "loss", "c", "method: rational"}},
      {"c", {"cn", "cover", "areas", "loss", "method: nrcs", "method: sbuh"}},
      {"b", {}},
      {"tc", {}},
      {"method", {}},
      {"to", {}},
      {"outlets", {}},
      {"diameter", {"width"}},
      {"depth", {"noaa", "rain", "depths", "idf"}},
      {"distribution", {"rain"}},
      {"storms", {}},
      {"max", {"min"}},
      {"min", {"max"}},
      {"node", {}},
      {"factor", {}},
      {"plus", {}},
      {"blocked", {}},
      {"idf", {"depth", "noaa", "rain", "depths"}},
      {"length", {"k", "lag"}},
      {"slope", {"k", "lag", "outlet_elevation"}},
      {"n", {"k", "lag", "surface"}},
      {"surface", {"n"}},
      {"section", {"k", "lag", "area"}},
      {"perimeter", {"section"}},
      {"threshold", {"fraction", "table"}},
      {"fraction", {"threshold", "table"}},
      {"step", {"file"}},
      {"values", {"file"}},
      {"file", {"values"}},
      {"repeat", {}},
      {"ponds", {}},
      {"max_orifices", {}},
      {"min_orifice", {}},
      {"max_orifice", {}},
      {"max_width", {}},
      {"max_length", {}},
      {"notch", {}},
      {"title", {}},
      {"project", {}},
      {"author", {}},
      {"date", {}},
      {"units", {}},
      {"backwater", {}},
      {"time_step", {}}};
  const auto found = usual.find(key.name);
  const bool is_rare_here =
      (key.name == "to" && declares(form, "through")) || (key.name == "length" && declares(form, "tc"));
  return found == usual.end() || is_rare_here ? std::nullopt : std::optional(found->second);
}

ChoiceWords words_for(const Key& key, std::string_view choice) {
  static const std::map<std::string_view, std::string_view> labels{{"us", "US units"},
                                                                   {"si", "SI units"},
                                                                   {"sbuh", "SBUH"},
                                                                   {"nrcs", "NRCS unit hydrograph"},
                                                                   {"muskingum_cunge", "Muskingum-Cunge"},
                                                                   {"hds5", "HDS-5 curves"},
                                                                   {"cn", "Curve number"},
                                                                   {"tc", "Time of concentration"},
                                                                   {"true", "Yes"},
                                                                   {"false", "No"},
                                                                   {"mdy", "Month first"},
                                                                   {"dmy", "Day first"}};
  if (key.name == "check") return check_words(choice);
  const auto label = labels.find(choice);
  ChoiceWords words{label != labels.end() ? std::string(label->second) : title_case(choice)};
  if (key.name == "model") return {std::string(choice), chamber_note(choice)};
  if (key.name == "cover") words.note = cover_note(choice);
  if (key.name == "cover" && !cover_words(choice).empty()) {
    words.label = cover_words(choice);
    words.note = fmt::format("{}. {}", words.label, words.note);
  }
  if (key.name == "distribution") words.note = distribution_note(choice);
  return words;
}

std::string label_of(const Form& form) {
  if (form.name == "v_notch") return "V-notch";
  if (!form.name.empty()) return title_case(form.name);
  if (!form.tag.empty()) return "Table";
  if (declares(form, "values")) return declares(form, "repeat") ? "Series, file or cycle" : "Series or file";
  if (declares(form, "by_storm")) return "By storm";
  if (declares(form, "a")) return "Formula";
  if (declares(form, "over")) return "Depth over an area";
  if (declares(form, "quartile")) return "NOAA temporal file";
  if (declares(form, "file")) return "From a file";
  return declares(form, "factor") ? "Another result" : std::string(form.help);
}

std::string in_app_words(std::string_view message) {
  if (message.starts_with("`shape` is missing") && message.ends_with("`areas` or `volumes`"))
    return "give a table of `areas` or `volumes`, or choose a shape";
  static const std::vector<std::pair<std::string_view, std::string_view>> rewordings{
      {"`stormgraph list` shows the choices", "choose one from the list"},
      {"`stormgraph init` writes one to start from", "choose New to start one"},
      {"write POND.OUTLET", "choose one from the list"},
      {"`backwater: true` at the top of the scenario", "`backwater: true`"},
      {"set `backwater: true`", "turn on `backwater`"},
      {"with `backwater: true`", "with `backwater` on,"},
      {"`backwater: true`", "`backwater`"}};
  std::string words(message);
  for (const auto& [from, to] : rewordings) words = replaced(words, from, to);
  return words;
}

}  // namespace stormgraph::answers
