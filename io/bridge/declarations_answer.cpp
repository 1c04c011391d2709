#include <algorithm>

#include "bridge/answers.hpp"
#include "bridge/form_hints.hpp"
#include "bridge/values.hpp"
#include "workspace/pasted_table.hpp"
#include "workspace/slots.hpp"
#include "workspace/typed_values.hpp"

namespace stormgraph::answers {
namespace {

std::string_view reference_name(Reference reference) {
  switch (reference) {
    case Reference::Node:
      return "node";
    case Reference::Storm:
      return "storm";
    case Reference::Outlet:
      return "outlet";
    case Reference::OutletOfSamePond:
      return "siblingOutlet";
    case Reference::Path:
      return "path";
    case Reference::File:
      return "file";
    default:
      return "";
  }
}

/// Forms hold one another, so each is listed once and is referred to by its place in the list.
class FormList {
 public:
  explicit FormList(UnitSystem units) : units_(units) {}

  Json all() {
    index_of(scenario_form());
    Json list = Json::array();
    while (list.size() < forms_.size()) list.push_back(form_json(*forms_[list.size()]));
    return list;
  }

 private:
  std::size_t index_of(const Form& form) {
    if (std::ranges::count(forms_, &form) == 0) forms_.push_back(&form);
    return static_cast<std::size_t>(std::ranges::find(forms_, &form) - forms_.begin());
  }

  Json unit_json(Dimension dimension) const {
    return {{"unit", bare_unit(dimension, units_)}, {"otherUnits", usual_units(dimension)}};
  }

  Json typed_json(const Type& whole, const Type& first, const Key& key) const {
    Json json = unit_json(first.dimension);
    json["kind"] = "typed";
    json["label"] = first.kind == Type::Kind::Choice ? "By name" : "Value";
    json["refersTo"] = reference_name(first.refers_to);
    json["isClosed"] = first.kind == Type::Kind::Choice;
    json["choices"] = Json::array();
    for (const std::string_view choice : choices_of(whole)) {
      const ChoiceWords words = words_for(key, choice);
      json["choices"].push_back({{"value", choice}, {"label", words.label}, {"note", words.note}});
    }
    return json;
  }

  Json table_json(const Form& form, const Key& key) const {
    const PairRoles roles = columns_of(form, key);
    Json columns = Json::array();
    for (const ColumnRole& role : {roles.x, roles.y}) {
      columns.push_back(unit_json(role.dimension));
      columns.back()["label"] = title_case(role.what);
    }
    return {{"kind", "table"}, {"label", "Table"}, {"columns", columns}};
  }

  Json variants_json(const Type& type, const Form& form, const Key& key) {
    Json list = Json::array();
    for (const Variant& variant : variants_of(type)) {
      if (variant.form != nullptr) {
        list.push_back({{"kind", "form"}, {"label", label_of(*variant.form)}, {"form", index_of(*variant.form)}});
      } else if (variant.is_typed()) {
        list.push_back(typed_json(type, *variant.type, key));
      } else if (is_pair_table(*variant.type)) {
        list.push_back(table_json(form, key));
      } else {
        list.push_back({{"kind", variant.type->kind == Type::Kind::List ? "list" : "named"},
                        {"label", key.name == "tc" ? "Flow path" : "Several"},
                        {"refersTo", reference_name(variant.type->refers_to)},
                        {"item", variants_json(variant.type->parts[0], form, key)}});
      }
    }
    return list;
  }

  Json form_json(const Form& form) {
    Json keys = Json::array();
    for (const Key& key : form.keys) {
      if (key.name == form.tag) continue;
      Json json{{"name", key.name},
                {"label", key.title()},
                {"help", as_sentence(key.help)},
                {"isRequired", key.is_required},
                {"default", key.default_in(units_)},
                {"variants", variants_json(key.type, form, key)}};
      if (const auto rivals = rivals_of_usual(form, key)) json["usualUnless"] = *rivals;
      keys.push_back(std::move(json));
    }
    return {{"name", form.name}, {"tag", form.tag}, {"help", as_sentence(form.help)}, {"keys", std::move(keys)}};
  }

  UnitSystem units_;
  std::vector<const Form*> forms_;
};

}  // namespace

Json declarations(UnitSystem units) {
  Json limits = Json::array();
  for (const MetricInfo& metric : all_metrics) {
    limits.push_back({{"check", metric.name},
                      {"unit", bare_unit(metric.dimension, units)},
                      {"otherUnits", usual_units(metric.dimension)}});
  }
  return {{"forms", FormList(units).all()}, {"limits", std::move(limits)}, {"version", STORMGRAPH_VERSION}};
}

}  // namespace stormgraph::answers
