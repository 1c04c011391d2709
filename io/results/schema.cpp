#include "results/schema.hpp"

#include <map>

#include <fmt/core.h>

#include "scenario/declarations.hpp"
#include "text/json_text.hpp"
#include "text/strings.hpp"
#include "text/unit_names.hpp"

namespace stormgraph {
namespace {

class SchemaWriter {
 public:
  Json whole() {
    Json schema{{"$schema", "http://json-schema.org/draft-07/schema#"}, {"title", "stormgraph scenario"}};
    schema.update(of_form(scenario_form()));
    schema["definitions"] = definitions_;
    return schema;
  }

 private:
  static std::string help_for(const Key& key) {
    std::string help(key.help);
    const Dimension dimension = key.type.dimension;
    if (key.type.kind != Type::Kind::Quantity || powers_of(dimension) == Powers()) return help;
    if (!bare_size(dimension, UnitSystem::Us))
      return fmt::format("{}. It needs a unit: {}", help, usual_units(dimension));
    return fmt::format("{}. Without a unit it is in {} (US) or {} (SI)", help, unit_for(dimension, UnitSystem::Us).name,
                       unit_for(dimension, UnitSystem::Si).name);
  }

  Json of_form(const Form& form) {
    // Null stands for a value with no keys.
    Json schema{{"description", form.help},
                {"type", {"object", "null"}},
                {"properties", Json::object()},
                {"additionalProperties", false}};
    for (const Key& key : form.keys) {
      Json property = of_type(key.type);
      property["title"] = key.title();
      property["description"] = help_for(key);
      if (!key.us_default.empty()) property["default"] = key.us_default;
      schema["properties"][std::string(key.name)] = std::move(property);
      if (key.is_required) schema["required"].push_back(key.name);
    }
    if (schema.contains("required")) schema["type"] = "object";
    return schema;
  }

  Json reference_to(const Form& form) {
    const auto [entry, is_new] = names_.try_emplace(
        &form, fmt::format("{}-{}", form.name.empty() ? form.keys[0].name : form.name, names_.size()));
    const std::string name = entry->second;
    if (is_new) {
      Json definition = of_form(form);
      definitions_[name] = std::move(definition);
    }
    return {{"$ref", "#/definitions/" + name}};
  }

  Json of_type(const Type& type) {
    Json alternatives = Json::array();
    switch (type.kind) {
      case Type::Kind::Quantity:
        return {{"type", {"number", "string"}}, {"pattern", "^[-+]?[^A-Za-z]"}};
      case Type::Kind::Whole:
        return {{"type", "integer"}, {"minimum", type.range.low}, {"maximum", type.range.high}};
      case Type::Kind::Text:
        if (type.is_prose) return {{"type", {"string", "number", "boolean", "null"}}};
        return {{"type", {"string", "number", "boolean"}}};
      case Type::Kind::Choice:
        for (const std::string_view choice : type.choices)
          alternatives.push_back(Json::accept(choice) ? Json::parse(choice)
                                                      : Json(choice));  // as YAML reads 1 and true
        return {{"enum", alternatives}};
      case Type::Kind::List:
        return {{"type", "array"}, {"items", of_type(type.parts[0])}};
      case Type::Kind::Named:
        return {{"type", {"object", "null"}}, {"additionalProperties", of_type(type.parts[0])}};
      case Type::Kind::Keys:
        for (const Form* form : type.forms()) alternatives.push_back(reference_to(*form));
        break;
      case Type::Kind::Either:
        for (const Type& part : type.parts) alternatives.push_back(of_type(part));
        break;
    }
    return alternatives.empty() ? Json::object() : Json{{"anyOf", alternatives}};
  }

  std::map<const Form*, std::string> names_;
  Json definitions_ = Json::object();
};

}  // namespace

std::string scenario_schema() { return SchemaWriter().whole().dump(2) + "\n"; }

}  // namespace stormgraph
