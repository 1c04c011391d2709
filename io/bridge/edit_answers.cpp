#include <cmath>

#include <fmt/core.h>

#include "bridge/answers.hpp"
#include "bridge/values.hpp"
#include "text/encoding.hpp"
#include "workspace/completion.hpp"
#include "workspace/diagram.hpp"
#include "workspace/floor_move.hpp"
#include "workspace/form_edits.hpp"
#include "workspace/new_site.hpp"
#include "workspace/noaa_storms.hpp"
#include "workspace/pasted_table.hpp"
#include "workspace/removal.hpp"
#include "workspace/typed_values.hpp"

namespace stormgraph::answers {
namespace {

struct EditOutcome {
  Steps added;
  std::vector<std::string> notes;
};

std::vector<std::pair<std::string, Point>> places_in(const Json& edit) {
  std::vector<std::pair<std::string, Point>> places;
  for (const Json& place : edit.at("places"))
    places.emplace_back(text_in(place, "name"), Point{place.at("x").get<double>(), place.at("y").get<double>()});
  return places;
}

void apply_edit(Editor& editor, const Json& edit, UnitSystem units, EditOutcome& outcome) {
  const std::string action = text_in(edit, "do");
  const Steps path = edit.value("path", Steps());
  const std::string text = text_in(edit, "text");
  const std::size_t variant = edit.value("variant", std::size_t{0});
  if (action == "type") return type_value(editor, path, text, units);
  if (action == "list") return type_list(editor, path, edit.value("items", Steps()), units);
  if (action == "reshape") return reshape(editor, path, variant);
  if (action == "rename") return editor.rename(path, std::string(trimmed(text)));
  if (action == "connect") return connect(editor, path, text);
  if (action == "followFloor") return follow_floor(editor, path, text, units);
  if (action == "sizeEveryPond") return size_every_pond(editor);
  if (action == "place") return place_nodes(editor, places_in(edit));
  if (action == "paste") return outcome.notes.push_back(paste_table(editor, path, text, units));
  if (action == "noaa") {
    return add_noaa_storms(editor, {text_in(edit, "file"), text_in(edit, "unit"), text_in(edit, "distribution"),
                                    edit.at("years").get<std::vector<int>>()});
  }
  if (action == "remove") {
    for (const std::string& note : remove_with_references(editor, path)) outcome.notes.push_back(note);
    return;
  }
  if (action != "add" && action != "duplicate") throw InputError("there is no edit " + in_quotes(action));
  outcome.added = action == "add" ? add_item(editor, path, variant, text) : duplicate(editor, path);
  if (edit.contains("at"))
    place_nodes(editor, {{outcome.added.back(), {edit["at"].at("x").get<double>(), edit["at"].at("y").get<double>()}}});
}

NewSite::Land land_in(const Json& json) {
  NewSite::Land land{{}, text_in(json, "tc")};
  for (const Json& part : json.at("areas"))
    land.areas.push_back({text_in(part, "area"), text_in(part, "cover"), text_in(part, "soil")});
  return land;
}

}  // namespace

Json edit(const Workspace& workspace, const Json& request) {
  EditOutcome outcome;
  std::string bytes;
  if (request.contains("text")) {
    bytes = encode(text_in(request, "text"), decode(workspace.bytes(), "").encoding);
  } else {
    if (workspace.draft() == nullptr)
      throw InputError("the text has an error that must be fixed first; see the Text view");
    Editor editor(text_in(request, "name"), workspace.bytes());
    for (const Json& one : request.at("edits")) apply_edit(editor, one, workspace.draft()->units, outcome);
    bytes = editor.bytes();
  }
  return {{"bytes", bytes_json(bytes)}, {"added", outcome.added}, {"notes", outcome.notes}};
}

Json floor_move(const Workspace& workspace, const Json& request) {
  const Project* draft = workspace.draft();
  if (draft == nullptr) return "";
  const std::optional<double> rise =
      floor_rise(*draft->document.root, request.value("path", Steps()), text_in(request, "before"), draft->units);
  if (!rise) return "";
  return Formatter(draft->units)
      .sentence({"The floor moved {} by {}, but the outlets did not.",
                 {*rise > 0 ? "up" : "down", measure::length(std::abs(*rise))}});
}

Json refused_targets(const Workspace& workspace, const Json& request) {
  Json names = Json::array();
  if (workspace.draft() == nullptr) return names;
  for (const auto& refused : stormgraph::refused_targets(*workspace.draft()->document.root, text_in(request, "node")))
    names.push_back(refused.first);
  return names;
}

Json new_site(const Json& request) {
  const Json& given = request.at("site");
  NewSite site{text_in(given, "title"), units_in(given)};
  if (!given.contains("storms"))
    return {{"bytes", bytes_json(empty_site(site.title, site.units))}, {"errors", Json::array()}};
  for (const Json& storm : given.at("storms")) site.storms.push_back({text_in(storm, "name"), text_in(storm, "depth")});
  site.distribution = text_in(given, "distribution");
  site.method = text_in(given, "method");
  site.existing = land_in(given.at("existing"));
  site.developed = land_in(given.at("developed"));
  site.limits_by_existing = text_in(given, "rule") == "existing";
  site.release = text_in(given, "release");
  site.freeboard = text_in(given, "freeboard");
  site.floor = text_in(given, "floor");
  site.depth = text_in(given, "depth");
  const Workspace workspace = start_site(site);
  return {{"bytes", bytes_json(workspace.bytes())},
          {"errors", workspace.is_valid() ? Json::array() : diagnostics_json(workspace.diagnostics(), "site.yaml")}};
}

Json noaa(const Json& request) {
  const Json& file = request.at("file");
  const auto source = std::make_shared<const Source>(text_in(file, "name"), bytes_from(file.at("bytes")));
  Json periods = Json::array();
  for (const NoaaPeriod& period : noaa_periods(source, text_in(request, "unit"))) {
    const std::string depth = Formatter(units_in(request)).quantity(measure::depth(period.depth));
    const std::string warning = fmt::format(
        "The file's figures are rounded so coarsely that the {}-yr depth may be off by {:.0f}%. Download depths in "
        "inches instead.",
        period.years, 100 * period.doubt);
    periods.push_back({{"years", period.years},
                       {"depth", period.depth > 0 ? depth : ""},
                       {"warning", period.doubt > 0 ? warning : ""}});
  }
  return periods;
}

Json complete(const Json& request) {
  Json list = Json::array();
  for (const Completion& completion : completions_between(text_in(request, "before"), text_in(request, "after")))
    list.push_back({{"text", completion.text}, {"help", completion.help}});
  return list;
}

}  // namespace stormgraph::answers
