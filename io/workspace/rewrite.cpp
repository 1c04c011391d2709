#include "workspace/rewrite.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include <fmt/format.h>

#include "pond/outlets/orifice.hpp"
#include "pond/outlets/weir.hpp"
#include "text/files.hpp"
#include "text/format.hpp"
#include "text/platform.hpp"
#include "text/strings.hpp"
#include "workspace/references.hpp"

namespace stormgraph {
namespace {

namespace fs = std::filesystem;

/// In the unit that `like` was typed in, or else in the system's own; or in another, if it is round only in that.
std::string number_text(Measure measure, UnitSystem system, const Yaml* like) {
  constexpr std::size_t most_characters = 10;  // 75 mm takes more in inches
  const auto is_round_in = [&](double size) { return exact_text(measure.value / size).size() <= most_characters; };
  std::optional<NamedUnit> round_unit;
  for (const UnitSystem other : {system, system == UnitSystem::Us ? UnitSystem::Si : UnitSystem::Us}) {
    const NamedUnit unit = unit_for(measure.dimension, other);
    if (!round_unit && !unit.name.empty() && is_round_in(unit.size)) round_unit = unit;
  }
  if (like != nullptr && like->kind == Yaml::Kind::Scalar) {
    if (measure.dimension == Dimension::SideSlope)
      return exact_text(measure.value) + (contains(like->text, ":") ? ":1" : "");
    if (!contains(like->text, ":")) {
      const Quantity old = read_quantity(like->text, Comma::Thousands);
      const std::optional<double> size = old.unit ? old.unit->size : bare_size(measure.dimension, system);
      if (size && (is_round_in(*size) || !round_unit)) return exact_text(measure.value / *size) + old.unit_text;
    }
  }
  if (measure.dimension == Dimension::Fraction) return exact_text(measure.value);
  const NamedUnit unit = round_unit.value_or(unit_for(measure.dimension, system));
  return exact_text(measure.value / unit.size) + (unit.name.empty() ? "" : " ") + std::string(unit.name);
}

/// Null if there is no such outlet, or it lacks the key.
const Yaml* key_of(const Yaml* outlet, const std::string& key) {
  return outlet != nullptr ? value_at(*outlet, as_typed(*outlet, {key})) : nullptr;
}

}  // namespace

Rewrite::Rewrite(const Project& project)
    : project_(project), editor_(project.document.source().name(), *project.document.bytes) {
  for (const auto& [steps, setting] : project.document.settings) {
    const Yaml* value = value_at(*project.document.root, steps);  // a later setting may have replaced it
    if (value != nullptr) editor_.set(steps, flow_text(*value));
  }
}

void Rewrite::set_number(const Steps& steps, Measure measure, const Yaml* styled_like) {
  const Yaml* old = given(steps);
  const std::string text = number_text(measure, project_.units, old != nullptr ? old : styled_like);
  const auto read = [&](const std::string& typed) {
    return without_noise(read_measure(typed, measure.dimension, notation_of(project_.units)));
  };
  if (old == nullptr || old->kind != Yaml::Kind::Scalar || read(old->text) != read(text))
    editor_.set(steps, scalar_text(text));
  chosen_.emplace_back(path_text(steps), measure);
}

void Rewrite::apply(const Parameters& variation, std::span<const double> values) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Parameter& varied = variation.values[i];
    set_number(resolve_path(*project_.document.root, varied.name, {}), {varied.dimension, values[i]});
    chosen_.back().first = varied.name;
  }
}

void Rewrite::write_storage(const Steps& storage, std::span<const ScaledPart> parts) {
  // One part may stand without a list around it.
  const auto item = [&](const Steps& list, std::size_t index) {
    return given(list)->kind == Yaml::Kind::List ? list + Steps{std::to_string(index)} : list;
  };
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const Steps part = item(storage, index);
    write_shape(part, parts[index].outer);
    for (std::size_t i = 0; i < parts[index].contents.size(); ++i)
      write_shape(item(part + Steps{"contains"}, i), parts[index].contents[i]);
  }
}

void Rewrite::write_shape(const Steps& part, const ScaledShape& scaled) {
  for (const ScaledShape::Change& change : scaled.changes) {
    const Steps steps = part + Steps{std::string(change.name)};
    change.rows.empty() ? set_number(steps, change.measure) : write_table(steps, change);
  }
}

void Rewrite::write_table(const Steps& table, const ScaledShape::Change& change) {
  const Yaml& typed = *given(table);
  std::vector<std::string> rows;
  for (std::size_t row = 0; row < change.rows.size(); ++row) {
    const Measure value{change.measure.dimension, change.rows[row].y};
    if (typed.kind == Yaml::Kind::List) {
      const auto elevation = [&](std::size_t index) {
        return read_measure(typed.entries[index].value->entries[0].value->text, Dimension::Length,
                            notation_of(project_.units));
      };
      const bool runs_down = elevation(0) > elevation(1);
      set_number(table + Steps{std::to_string(runs_down ? change.rows.size() - 1 - row : row), "1"}, value);
    } else {  // the table's own file is an input, and stays as it is
      rows.push_back(fmt::format("[{}, {}]", number_text(measure::length(change.rows[row].x), project_.units, nullptr),
                                 number_text(value, project_.units, nullptr)));
      chosen_.emplace_back(path_text(table + Steps{std::to_string(row), "1"}), value);
    }
  }
  if (!rows.empty()) editor_.set(table, fmt::format("[{}]", fmt::join(rows, ", ")));
}

void Rewrite::copy_keys(const Yaml* from, const Steps& outlet, std::initializer_list<std::string> keys) {
  for (const std::string& key : keys) {
    const Yaml* value = key_of(from, key);
    value != nullptr ? editor_.set(outlet + Steps{key}, flow_text(*value)) : editor_.remove(outlet + Steps{key});
  }
}

void Rewrite::write_orifices(const Node& node, const PondToSize& limits, const SizedPond& sized) {
  const Steps outlets{"nodes", node.name, "outlets"};
  const std::vector<Outlet> old = redesigned_orifices(*node.as<Pond>());
  const Yaml* lowest = old.empty() ? nullptr : given(outlets + Steps{old[0].name});

  for (const Outlet& orifice : sized.orifices) {
    const Steps steps = outlets + Steps{orifice.name};
    const OrificeSize& size = *orifice.gravity()->orifice_size();
    if (editor_.find(steps) == nullptr) editor_.set(steps, "{type: orifice}");
    if (size.opening.round) {
      set_number(steps + Steps{"diameter"}, measure::bore(size.opening.height), key_of(lowest, "diameter"));
    } else {  // the scenario's own, whose values are only listed
      set_number(steps + Steps{"width"}, measure::bore(size.opening.width));
      set_number(steps + Steps{"height"}, measure::bore(size.opening.height));
    }
    set_number(steps + Steps{"elevation"}, measure::length(size.invert), key_of(lowest, "elevation"));
    for (const std::string key : {"width", "height", "count"}) editor_.remove(steps + Steps{key});
    copy_keys(lowest, steps, {"coefficient"});
    copy_keys(limits.horizontal ? lowest : nullptr, steps, {"weir_coefficient"});
    copy_keys(lowest, steps, {"through", "to", "flap_gate", "tailwater"});
    const Yaml* orientation = editor_.find(steps + Steps{"orientation"});
    const bool is_horizontal = orientation != nullptr && folded(orientation->text) == "horizontal";
    if (is_horizontal != limits.horizontal)
      editor_.set(steps + Steps{"orientation"}, limits.horizontal ? "horizontal" : "vertical");
  }
  for (std::size_t i = sized.orifices.size(); i < old.size(); ++i) editor_.remove(outlets + Steps{old[i].name});
}

void Rewrite::write_notch(const Node& node, const SizedPond& sized) {
  const std::optional<NotchPlace> place = notch_place(*node.as<Pond>());
  if (!place) return;
  const Steps steps{"nodes", node.name, "outlets", place->name};
  if (!sized.notch) {
    if (std::ranges::count(sized.replaced, place->name) > 0) editor_.remove(steps);
    return;
  }
  const Steps host{"nodes", node.name, "outlets", place->host->name};
  const Yaml* style = given(host + Steps{"elevation"});
  const WeirSize& size = *sized.notch->gravity()->weir_size();
  if (place->old == nullptr) editor_.set(steps, "{type: weir}");
  set_number(steps + Steps{"length"}, measure::length(size.length), style);
  set_number(steps + Steps{"elevation"}, measure::length(size.crest), style);
  if (size.height) set_number(steps + Steps{"height"}, measure::length(*size.height), style);
  if (place->old == nullptr) copy_keys(given(host), steps, {"through", "to", "flap_gate", "tailwater"});
}

void Rewrite::raise_crests(const Node& node, const SizedPond& sized) {
  const Pond& pond = *node.as<Pond>();
  for (const Outlet& outlet : pond.outlets) {
    if (std::abs(sized.rise) < 1e-9 || !follows_the_top(pond, outlet) ||
        std::ranges::count(sized.replaced, outlet.name) > 0)
      continue;
    set_number({"nodes", node.name, "outlets", outlet.name, "elevation"},
               measure::length(outlet.gravity()->invert() + sized.rise));
  }
}

void Rewrite::write_blocked(const Node& node, const PondToSize& limits, const SizedPond& sized) {
  const auto is_named = [&](const std::string& outlet, const std::string& text) {
    return text == node.name + "." + outlet || text == node.name + ".outlets." + outlet;
  };
  std::vector<std::string> designed;
  for (const Outlet& orifice : sized.orifices) designed.push_back(orifice.name);
  if (sized.notch) designed.push_back(sized.notch->name);
  const Yaml* criteria = editor_.find(Steps{"criteria"});
  const std::size_t count = criteria != nullptr ? criteria->entries.size() : 0;
  for (std::size_t index = 0; index < count; ++index) {
    const Steps steps{"criteria", std::to_string(index), "blocked"};
    const Yaml* blocked = editor_.find(steps);
    if (blocked == nullptr) continue;
    std::vector<std::string> before;
    if (!blocked->is_collection()) before.push_back(blocked->text);
    for (const YamlEntry& item : blocked->entries) before.push_back(item.value->text);
    std::vector<std::string> after = before;
    std::vector<std::string> own;
    for (const Outlet& outlet : node.as<Pond>()->outlets) {
      const auto names_it = std::bind_front(is_named, outlet.name);
      if (std::ranges::any_of(before, names_it)) own.push_back(outlet.name);
      if (std::ranges::count(sized.replaced, outlet.name) > 0) std::erase_if(after, names_it);
    }
    for (const std::string& name : blocked_in_design(*node.as<Pond>(), limits, own, designed))
      after.push_back(node.name + "." + name);
    if (std::ranges::is_permutation(before, after)) continue;
    for (std::string& name : after) name = scalar_text(name);
    if (after.empty()) editor_.remove(steps);
    if (!after.empty()) editor_.set(steps, fmt::format("[{}]", fmt::join(after, ", ")));
  }
}

void Rewrite::apply(const SizingRequest& request, const Design& design) {
  const Editor untouched = editor_;
  apply(request.vary, design.varied);
  for (std::size_t i = 0; i < request.ponds.size(); ++i) {
    const Node& node = project_.scenario.nodes[request.ponds[i].node];
    write_storage({"nodes", node.name, "storage"}, design.ponds[i].storage);
    write_orifices(node, request.ponds[i], design.ponds[i]);
    write_notch(node, design.ponds[i]);
    raise_crests(node, design.ponds[i]);
    write_blocked(node, request.ponds[i], design.ponds[i]);
  }
  if (design.is_as_given) editor_ = untouched;  // its values are only listed
  editor_.mark("FAILS ITS CRITERIA: this is the nearest design that `stormgraph size` found.", !design.feasible);
}

Project Rewrite::read_back(const std::optional<fs::path>& destination) {
  std::shared_ptr<SourceLibrary> library = project_.document.library;
  if (destination) {
    const auto or_here = [](const fs::path& path) { return path.empty() ? fs::path(".") : path; };
    const fs::path own_folder = or_here(library->folder());
    const fs::path folder = or_here(destination->parent_path());
    std::error_code error;
    if (!fs::is_directory(folder, error))
      throw OutputError(fmt::format("cannot write {}: there is no such folder", text_of(*destination)));
    if (!fs::equivalent(folder, own_folder, error)) {
      for (const Mention& mention : mentions_in(editor_.root())) {
        const fs::path name = path_from(replaced(mention.text, "\\", "/"));
        if (mention.kind == Reference::File && !is_full_path(name))
          editor_.set(mention.path,
                      scalar_text(replaced(text_of(path_as_seen_from(folder, own_folder / name)), "\\", "/")));
      }
      library = std::make_shared<SourceLibrary>(destination->parent_path(), library->file_source());
    }
  }
  std::vector<Diagnostic> errors;
  Project project = read_project(parse_document(destination.value_or(project_.document.file),
                                                std::make_shared<const std::string>(editor_.bytes()), library),
                                 errors);
  if (!errors.empty()) throw InputError(errors);
  return project;
}

}  // namespace stormgraph
