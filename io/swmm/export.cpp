#include "swmm/export.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/units.hpp"
#include "routing/linear.hpp"
#include "swmm/conduit_export.hpp"
#include "swmm/pond_export.hpp"
#include "swmm/timing.hpp"

namespace stormgraph {
namespace swmm {
namespace {

using measure::length;
using measure::number;

/// A tank is rated to this many times its peak flow, which may be higher in SWMM or once the model is edited.
constexpr double tank_reserve = 10;

class ModelWriter {
 public:
  ModelWriter(const Project& project, const StormResult& storm)
      : project_(project),
        scenario_(project.scenario),
        storm_(storm),
        network_(scenario_.graph),
        end_(choose_end(scenario_, storm)),
        file_(project.units, end_),
        placed_(lay_out(scenario_, network_, storm, file_)) {}

  SwmmModel write() {
    write_options();
    write_general_notes();
    for (const Catchment& catchment : network_.catchments()) {
      for (const std::size_t node : catchment) write_node(node);
    }
    if (!file_.has(Part::Outfalls)) {
      const Site unused = file_.add_outfall("unused", {}, 0);
      file_.note({"no water can leave, but SWMM needs an outfall, so {} is joined to nothing", {unused.name}});
    }
    const std::string& title = project_.heading.title;
    return file_.finish(
        fmt::format("Storm {}{}{}", scenario_.storms[storm_.storm].name, title.empty() ? "" : " at ", title));
  }

 private:
  void write_moment(const std::string& which, Timestamp start, double seconds_after) {
    const std::string text = date_text(start, seconds_after);  // 1999-12-31 23:00
    file_.add(Part::Options,
              {which + "_DATE", fmt::format("{}/{}/{}", text.substr(5, 2), text.substr(8, 2), text.substr(0, 4))});
    file_.add(Part::Options, {which + "_TIME", text.substr(11)});
  }

  void write_options() {
    double min_area = 12.566 * units::square_foot;  // SWMM's default, a 4 ft manhole, which it also gives to a pond
    for (std::size_t node = 0; node < placed_.size(); ++node) {
      if (placed_[node].role == Role::Tank) min_area = std::min(min_area, tank_area(node, 0));
      if (const auto* pond = scenario_.nodes[node].as<Pond>()) {
        const Storage& storage = pond->storage;
        const double stage = storm_.nodes[node].metrics[Metric::PeakStage];
        // A pond that narrows toward its floor must not gain more than a trace of storage from it.
        if (stage > storage.bottom() + 0.1 * units::foot)
          min_area = std::min(min_area, storage.volume(stage) / (stage - storage.bottom()) / 10);
      }
    }
    file_.add(Part::Options, {"FLOW_UNITS", project_.units == UnitSystem::Us ? "CFS" : "CMS"});
    for (const char* line : {"FLOW_ROUTING DYNWAVE", "LINK_OFFSETS ELEVATION", "ALLOW_PONDING YES"}) {
      file_.add(Part::Options, {line});
    }
    const Timestamp undated = std::chrono::sys_days(std::chrono::year(2000) / 1 / 1);
    const Timestamp start = scenario_.storms[storm_.storm].storm.start.value_or(undated);
    write_moment("START", start, 0);
    write_moment("END", start, end_);
    const long report = std::lround(std::max(longest_routing_step, scenario_.time_step));
    file_.add(Part::Options,
              {"REPORT_STEP", fmt::format("{:02}:{:02}:{:02}", report / 3600, report / 60 % 60, report % 60)});
    file_.add(Part::Options, {"ROUTING_STEP", number(choose_routing_step(scenario_, storm_, file_))});
    file_.add(Part::Options, {"VARIABLE_STEP 0.75"});
    file_.add(Part::Options, {"MIN_SURFAREA", measure::area(min_area)});
    file_.add(Part::Report, {"NODES ALL"});
    file_.add(Part::Report, {"LINKS ALL"});
  }

  void write_general_notes() {
    const auto has = [&](Role role) { return std::ranges::count(placed_, role, &Placed::role) > 0; };
    if (std::ranges::any_of(scenario_.nodes, [](const Node& node) { return node.as<Subbasin>() != nullptr; })) {
      file_.note({"subbasins are inflow hydrographs; their rain, areas and losses are not carried over"});
    }
    if (has(Role::Conduit) || has(Role::Tank)) {
      file_.note(
          {"only ponds have elevations; all other inverts are assumed, and outfalls without a tailwater are free, so "
           "enter the "
           "surveyed ones before a backwater analysis"});
    }
    if (!scenario_.criteria.empty()) file_.note({"criteria are not carried over"});
    note_end(scenario_, storm_, end_, file_);
  }

  void write_node(std::size_t node) {
    const Placed& place = placed_[node];
    const Node& described = scenario_.nodes[node];
    file_.add_to_map(place);
    if (described.as<Subbasin>() != nullptr || described.as<Inflow>() != nullptr) write_inflow(node);
    switch (place.role) {
      case Role::Source:
        return write_source(node);
      case Role::Conduit:
        return write_conduit(node);
      case Role::Tank:
        return described.as<Reach>() != nullptr ? write_delay(node) : write_diversion(node);
      case Role::Pond:
        return write_pond(*described.as<Pond>(), scenario_.storms[storm_.storm].storm, storm_.nodes[node], place,
                          receivers_of(node), file_);
    }
  }

  std::vector<const Site*> targets_of(std::size_t node) const {
    std::vector<const Site*> sites;
    sites.reserve(network_.targets(node).size());
    for (const auto& target : network_.targets(node)) sites.push_back(target ? &placed_[*target] : nullptr);
    return sites;
  }

  /// With backwater, a pond's outlets go straight to the pond below, past any junctions.
  std::vector<Receiver> receivers_of(std::size_t node) const {
    std::vector<Receiver> receivers;
    for (const Site* target : targets_of(node)) {
      const std::optional<std::size_t> pond =
          project_.backwater ? network_.pond_below(node, receivers.size()) : std::nullopt;
      receivers.push_back({pond ? &placed_[*pond] : target, pond.has_value()});
    }
    return receivers;
  }

  Site end_of(std::size_t node, std::size_t port, double fall) {
    const Placed& place = placed_[node];
    const Site* target = targets_of(node)[port];
    return target != nullptr ? *target : file_.add_outfall(place.name, place, place.invert - fall);
  }

  /// Only the node's own water: SWMM routes to it whatever comes from upstream.
  void write_inflow(std::size_t node) {
    const std::string& name = placed_[node].name;
    file_.add(Part::Inflows, {name, "FLOW", name});
    file_.add_series(name, Dimension::Flow, own_flow(scenario_, storm_, node), storm_.nodes[node].clock);
  }

  void write_source(std::size_t node) {
    const Placed& place = placed_[node];
    const Site* to = targets_of(node).front();
    if (to == nullptr) {
      file_.add(Part::Outfalls, {place.name, length(place.invert), "FREE"});
      return;
    }
    file_.add_source(place, *to);
  }

  void write_conduit(std::size_t node) {
    const Placed& place = placed_[node];
    const Channel& channel = place.channel;
    const NodeResult& result = storm_.nodes[node];
    const int count = write_conduits(place, result, end_of(node, 0, channel.length * channel.slope), file_);
    if (scenario_.nodes[node].as<Reach>() == nullptr) {
      file_.note({"node {} drains by an assumed channel {} long", {place.name, length(channel.length)}});
      return;
    }
    if (count > 1) {
      constexpr int many_conduits = 10;  // at least five minutes of travel
      Message message{"reach {} is divided into {} conduits", {place.name, std::to_string(count)}};
      if (count >= many_conduits)
        message.pattern +=
            "; low flows travel more slowly than the peak in SWMM, so times and stages below it may differ";
      file_.note(message);
    }
    if (channel.length < longest_routing_step * std::sqrt(units::gravity * result.metrics[Metric::PeakDepth]))
      file_.note({"reach {} is so short that its flow may oscillate in SWMM, and peak higher", {place.name}});
    const double peak_in = result.metrics[Metric::PeakInflow];
    const double peak_out = result.metrics[Metric::PeakFlow];
    if (result.metrics[Metric::CapacityUsed] > 1) {
      file_.note({"reach {} is over its capacity; SWMM holds back water that was passed on here", {place.name}});
    } else if (peak_out < 0.98 * peak_in) {
      file_.note(
          {"reach {} lowers the peak from {} to {} here; SWMM's dynamic wave may lower it by another amount, "
           "which changes what lies downstream",
           {place.name, measure::flow(peak_in), measure::flow(peak_out)}});
    }
  }

  /// The flow that fills a node's tank to `tank_depth`.
  double tank_flow(std::size_t node) const {
    const NodeResult& result = storm_.nodes[node];
    return std::max({1e-4, largest(result.inflow), result.metrics[Metric::PeakFlow], largest(result.flow)});
  }

  /// Of a linear reservoir. One much quicker than ten routing steps would oscillate.
  double tank_area(std::size_t node, double delay) const {
    return std::max(delay, 10 * longest_routing_step) * tank_flow(node) / tank_depth;
  }

  void write_tank(std::size_t node, double delay) {
    const Placed& place = placed_[node];
    const double first_depth = tank_depth * storm_.nodes[node].flow.front() / tank_flow(node);
    file_.add(Part::Storage, {place.name, length(place.invert), length(tank_reserve * tank_depth), length(first_depth),
                              "FUNCTIONAL 0 0", measure::area(tank_area(node, delay))});
  }

  void write_delay(std::size_t node) {
    const Placed& place = placed_[node];
    const auto& routing = scenario_.nodes[node].as<Reach>()->routing;
    const auto* lag = std::get_if<LagRouting>(&routing);
    const double delay = lag != nullptr ? lag->lag : std::get<MuskingumRouting>(routing).k;
    write_tank(node, delay);
    const std::vector<Point> flows{{0, 0}, {tank_reserve * tank_depth, tank_reserve * tank_flow(node)}};
    file_.add_rated_link(place.name, place, end_of(node, 0, free_drop), place.invert, flows);
    const NodeResult& result = storm_.nodes[node];
    const double flattened = largest(route_muskingum(result.inflow, delay, 0, result.clock.step).flow);
    file_.note(
        {"reach {} has no section, so it is a linear reservoir with the same mean delay of {}, which gives a peak of "
         "{} against {} here; replace it with the real conduit",
         {place.name, measure::time(delay), measure::flow(flattened),
          measure::flow(result.metrics[Metric::PeakFlow])}});
  }

  /// SWMM's dividers do nothing under dynamic wave routing.
  void write_diversion(std::size_t node) {
    const Placed& place = placed_[node];
    const Diversion& diversion = *scenario_.nodes[node].as<Diversion>();
    const double most = tank_reserve * tank_flow(node);
    Series inflows = diversion.diverted.xs();
    std::erase_if(inflows, [&](double inflow) { return inflow > 0.999 * most; });
    inflows.push_back(most);
    const std::vector<Series> split = run_diversion(diversion, {1, inflows.size() - 1}, inflows).ports;
    write_tank(node, 0);
    for (std::size_t port = 0; port < split.size(); ++port) {
      std::vector<Point> flows(inflows.size());
      for (std::size_t i = 0; i < flows.size(); ++i)
        flows[i] = {tank_depth * inflows[i] / tank_flow(node), split[port][i]};
      const std::string link = port == 0 ? place.name : file_.name_for(place.name + ".diverted");
      file_.add_rated_link(link, place, end_of(node, port, free_drop), place.invert, flows);
    }
    file_.note(
        {"diversion {} is a small tank with two rating curves that give the same split; replace it with the "
         "real structure",
         {place.name}});
  }

  const Project& project_;
  const Scenario& scenario_;
  const StormResult& storm_;
  const DrainageGraph& network_;
  double end_;  // s
  InputFile file_;
  std::vector<Placed> placed_;
};

}  // namespace
}  // namespace swmm

SwmmModel swmm_model(const Project& project, const StormResult& storm) {
  return swmm::ModelWriter(project, storm).write();
}

}  // namespace stormgraph
