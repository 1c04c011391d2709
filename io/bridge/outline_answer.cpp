#include "bridge/answers.hpp"
#include "bridge/values.hpp"
#include "text/encoding.hpp"
#include "workspace/diagram.hpp"
#include "workspace/slots.hpp"
#include "workspace/validation.hpp"

namespace stormgraph::answers {
namespace {

/// Keys are spelled as they are declared. What fits no declaration is given as its text.
Json tree_json(const Slot& slot, std::string_view key) {
  const Yaml& value = *slot.value;
  const std::optional<std::size_t> variant = slot.variant_index();
  Json json{{"key", key}};
  if (variant) json["variant"] = *variant;
  if (!value.is_collection() || !variant) {
    json["text"] = value.is_collection() ? flow_text(value) : value.text;
    return json;
  }
  const Variant written = variants_of(*slot.type)[*variant];
  Json entries = Json::array();
  for (std::size_t i = 0; i < value.entries.size(); ++i) {
    const std::string step = value.step_to(i);
    Slot inner = written.form != nullptr ? slot.child(step) : Slot{nullptr, written.type->parts.data()};
    inner.value = value.entries[i].value.get();
    entries.push_back(tree_json(inner, inner.key != nullptr ? inner.key->name : step));
  }
  json["entries"] = std::move(entries);
  return json;
}

void add_diagram(Json& json, const Project& draft) {
  for (const Link& link : links_in(*draft.document.root))
    json["links"].push_back({{"path", link.path}, {"from", link.from}, {"to", link.to}, {"label", link.label}});
  for (const auto& [name, place] : draft.layout) {
    if (std::isfinite(place.x + place.y)) json["places"].push_back({{"name", name}, {"x", place.x}, {"y", place.y}});
  }
}

}  // namespace

Json outline(const Workspace& workspace) {
  const std::vector<Diagnostic> diagnostics = workspace.diagnostics();
  const Project* draft = workspace.draft();
  const std::string name = draft != nullptr ? draft->document.source().name() : diagnostics.at(0).place.file;
  Json json{{"text", decode(workspace.bytes(), name).text},
            {"isValid", workspace.is_valid()},
            {"units", draft != nullptr && draft->units == UnitSystem::Si ? "si" : "us"},
            {"diagnostics", diagnostics_json(diagnostics, name)},
            {"files", validation_json({}, workspace.data_files()).at("files")},
            {"links", Json::array()},
            {"places", Json::array()}};
  for (std::size_t i = 0; i < json["files"].size(); ++i) json["files"][i]["steps"] = workspace.data_files()[i].named_at;
  if (draft == nullptr || draft->document.root->kind != Yaml::Kind::Map) return json;
  json["tree"] = tree_json(Slot::at(*draft->document.root, {}), "");
  add_diagram(json, *draft);
  return json;
}

}  // namespace stormgraph::answers
