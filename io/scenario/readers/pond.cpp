#include "scenario/readers/pond.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "pond/structure.hpp"
#include "scenario/readers/given.hpp"
#include "scenario/readers/node_kinds.hpp"
#include "scenario/readers/outlets.hpp"
#include "scenario/readers/storage.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr auto through_methods =
    std::to_array<Word<ThroughMethod>>({{"balanced", ThroughMethod::Balanced}, {"lesser", ThroughMethod::Lesser}});
constexpr std::size_t most_outlets = 100;
constexpr std::size_t most_barrels_in_series = 3;

void check_device(Fields& fields, const Outlet& outlet, const Storage& storage) {
  const auto* infiltration = std::get_if<Infiltration>(&outlet.device);
  if (!outlet.through.empty() && std::holds_alternative<Pump>(outlet.device))
    fields.error("through", "a pump cannot discharge through an outlet pipe; remove the `through:` key");
  if (!outlet.through.empty() && !outlet.tailwater.empty())
    fields.error("tailwater",
                 "its tailwater is the level inside its outlet pipe; put the `tailwater:` key on the outlet pipe");
  if (!outlet.through.empty() && !outlet.to.empty())
    fields.error("to", "its water goes wherever its outlet pipe does; put the `to:` key on the outlet pipe");
  if (storage.parts.empty() || !fields.ok()) return;

  if (infiltration != nullptr && infiltration->area == ContactArea::Bottom &&
      storage.contact_area(ContactArea::Bottom, storage.top()) <= 0) {
    fields.error("area",
                 "this storage has no flat bottom to infiltrate through; use `area: wetted` or `area: surface`");
  }
  if (infiltration != nullptr && infiltration->groundwater && *infiltration->groundwater > storage.bottom() - min_size)
    fields.error("groundwater",
                 "the groundwater must be below the floor of the pond; give its elevation, or use a `rate` alone");
  const GravityOutlet* gravity = outlet.gravity();
  if (gravity != nullptr && gravity->invert() > storage.bottom() + min_size && gravity->flow(gravity->invert()) > 0) {
    fields.whole().error(
        "the flow would jump from nothing at its lowest elevation; begin the table with a row of 0 flow");
  }
}

void check_barrels(const std::vector<Outlet>& outlets, const std::vector<std::pair<std::string, Value>>& values) {
  const std::vector<std::string_view> names = names_of(outlets, &Outlet::name);
  for (std::size_t i = 0; i < outlets.size(); ++i) {
    if (outlets[i].through.empty()) continue;
    const Value& whole = values[i].second;
    const Value through = whole.child(*whole.yaml().find_loosely("through"), "through");
    const auto barrel = std::ranges::find(outlets, outlets[i].through, &Outlet::name);
    if (barrel == outlets.end()) {
      through.error(fmt::format("this pond has no outlet {}; {}", in_quotes(outlets[i].through),
                                suggestion(outlets[i].through, names)));
    } else if (!std::holds_alternative<SharedOutlet>(barrel->device)) {
      through.error(
          fmt::format("{} cannot serve as an outlet pipe; name a culvert or another gravity outlet", barrel->name));
    }
    std::size_t barrels = 0;
    for (auto next = barrel; next != outlets.end() && barrels <= most_barrels_in_series; ++barrels)
      next = std::ranges::find(outlets, next->through, &Outlet::name);
    if (barrels > most_barrels_in_series) {
      through.error(
          fmt::format("the outlet pipes form a loop, or a chain of more than the limit of {}; remove a `through:` key",
                      most_barrels_in_series));
    }
  }
}

std::vector<Outlet> read_outlets(const Value& value, const Storage& storage) {
  if (value.yaml().kind == Yaml::Kind::Null) return {};
  if (value.is_list() && value.yaml().entries.empty()) return {};
  const std::vector<std::pair<std::string, Value>> values = value.named();
  if (values.size() > most_outlets) {
    value.error(
        fmt::format("there are more than the limit of {} outlets; use `count` for identical ones", most_outlets));
    return {};
  }
  std::vector<Outlet> outlets;
  for (const auto& entry : values) {
    const auto complete = [&](Fields& fields, Device device) {
      Outlet outlet{entry.first, std::move(device), fields.optional_text("to"), fields.optional_text("through")};
      if (std::holds_alternative<SharedOutlet>(outlet.device)) {
        outlet.flap_gate = fields.is_true("flap_gate");
        outlet.tailwater = read_tailwater(fields);
      }
      outlet.description = fields.optional_text("description");
      check_device(fields, outlet, storage);
      return outlet;
    };
    outlets.push_back(outlet_types().read(entry.second, complete).value_or(Outlet{entry.first}));
  }
  check_barrels(outlets, values);
  return outlets;
}

void refuse_gaps(const Value& value, const GivenSeries& levels) {
  if (!levels.gaps.empty()) value.error("the tailwater has missing values; fill them in or remove their rows");
}

/// An outlet that names the pond's own `to` is like one that names none, and so has the pond's tailwater.
void assign_ports(Pond& pond, const std::string& own_destination) {
  for (Outlet& outlet : pond.outlets) {
    if (outlet.to == own_destination) outlet.to.clear();
    if (!outlet.to.empty() && std::ranges::count(pond.further_destinations, outlet.to) == 0)
      pond.further_destinations.push_back(outlet.to);
  }
}

void warn_of_idle_pond_keys(Fields& fields, const Pond& pond) {
  const auto is_behind_tailwater = [&](const Outlet& outlet) { return pond.tailwater_of(outlet) == &pond.tailwater; };
  if (!pond.tailwater.empty() && std::ranges::none_of(pond.outlets, is_behind_tailwater)) {
    fields.warn(
        "tailwater", warn::no_effect,
        {"the `tailwater` reaches no outlet, because it acts only on gravity outlets that discharge to the "
         "pond's own `to` and have none of their own; put the `to:` key on the pond, or remove the `tailwater`"});
  }
  if (fields.has("through_method") &&
      std::ranges::all_of(pond.outlets, [](const Outlet& outlet) { return outlet.through.empty(); }))
    fields.warn("through_method", warn::no_effect,
                {"`through_method` has no effect, because no outlet has a `through:` key; add one, or remove it"});
}

}  // namespace

Given read_tailwater(Fields& fields) {
  const std::optional<Value> tailwater = fields.optional("tailwater");
  return tailwater ? read_given(*tailwater, Measured::Level, refuse_gaps) : Given();
}

Form pond_form() {
  return {"pond",
          "Storage with a level water surface",
          {Key{"storage", storage_type(), "a shape, a table, or a list of parts"}.required(),
           {"outlets", type::named(type::keys([] { return outlet_types().forms(); })),
            "the outlets, by name; none for a closed depression"},
           {"initial_stage", type::elevation(), "the water level at the start; by default the pond is empty"},
           {"tailwater", type::given(Measured::Level),
            "the water level downstream: an elevation or a series, or one for each storm"},
           Key{"through_method", type::choice_of(through_methods), "how outlets and their outlet pipe share the head"}
               .labeled("Outlet pipe method")
               .by_default("balanced"),
           Key{"drained_depth", type::length(), "the depth that counts as drained, for the drain time"}.by_default(
               "0.1 ft", "30 mm")}};
}

Element read_pond(Fields& fields) {
  Pond pond;
  if (const std::optional<Value> storage = fields.needed("storage")) pond.storage = read_storage(*storage);
  if (const std::optional<Value> outlets = fields.optional("outlets"))
    pond.outlets = read_outlets(*outlets, pond.storage);
  pond.tailwater = read_tailwater(fields);
  pond.backwater = fields.context().backwater;
  pond.drained_depth = fields.number("drained_depth");
  assign_ports(pond, fields.optional_text("to"));
  if (fields.ok()) {
    pond.main_port = Structure(pond).lowest_port();
    warn_of_idle_pond_keys(fields, pond);
  }
  pond.through_method = fields.chosen("through_method", through_methods).meaning;

  const std::optional<double> initial = fields.optional_number("initial_stage");
  if (!initial || pond.storage.parts.empty()) return pond;
  const double bottom = pond.storage.bottom();
  const double top = pond.storage.top();
  if (*initial < bottom - min_size || *initial > top + min_size) {
    const Formatter format(fields.context().units);
    fields.error("initial_stage",
                 fmt::format("this is outside the storage; give an elevation from {} to {}",
                             format.quantity(measure::length(bottom)), format.quantity(measure::length(top))));
  }
  pond.initial_stage = std::clamp(*initial, bottom, top);
  return pond;
}

}  // namespace stormgraph
