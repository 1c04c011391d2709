#include "swmm/pond_export.hpp"

#include <algorithm>

#include "pond/outlets/orifice.hpp"
#include "swmm/curves.hpp"
#include "swmm/layout.hpp"
#include "swmm/structure_export.hpp"

namespace stormgraph::swmm {
namespace {

using measure::length;
using measure::number;

/// The most that SWMM's own equation for an outlet may shift the peak stage, m.
constexpr double head_tolerance = 0.02 * units::foot;

/// SWMM's side orifice: the head is over the center, and a part-full one is a weir that meets that at the crown
/// (Rossman 2017, SWMM Reference Manual, volume II, chapter 6).
double swmm_orifice_flow(const OrificeSize& size, double stage) {
  const double height = size.opening.height;
  const double head = std::max(0.0, stage - size.invert);
  return size.count * size.coefficient * size.opening.area() * three_halves(std::min(1.0, head / height)) *
         std::sqrt(2 * units::gravity * (std::max(head, height) - height / 2));
}

class PondWriter {
 public:
  PondWriter(const Pond& pond, const Storm& storm, const NodeResult& result, const Site& site,
             std::span<const Receiver> receivers, InputFile& file)
      : pond_(pond),
        result_(result),
        site_(site),
        receivers_(receivers),
        file_(file),
        structure_(pond, storm, result.clock.end()),
        peak_stage_(result.metrics[Metric::PeakStage]),
        rated_(structure_.conditions_at(0)) {
    for (const std::size_t exit : structure_.exits()) {
      if (has_tide(exit)) rated_.tailwaters[exit] = free_discharge;
    }
  }

  void write() {
    const bool spills = result_.metrics.overtops();
    write_storage(spills ? free_drop : 0);
    for (std::size_t index = 0; index < pond_.outlets.size(); ++index) {
      if (pond_.outlets[index].through.empty()) write_outlet(index);
    }
    if (spills) write_spill();
    for (std::size_t port = 0; port < receivers_.size(); ++port) {
      if (is_cut_off(port)) write_passed_on(port);
    }
  }

 private:
  bool has_tide(std::size_t exit) const { return structure_.tailwater(exit).points().size() > 1; }
  double highest_tailwater(std::size_t exit) const {
    const auto levels = structure_.tailwater(exit).points();
    return levels.empty() ? free_discharge : std::ranges::max(levels, {}, &Point::y).y;
  }
  double height_over(double level) const { return pond_.storage.top() - level; }

  void write_storage(double headroom) {
    const Storage& storage = pond_.storage;
    // The slope of the volume allows for porosity, contents and tables of volumes alike.
    const auto area = [&](double stage) {
      const double low = std::max(storage.bottom(), stage - 1e-4);
      const double high = std::min(storage.top(), stage + 1e-4);
      return std::max(0.0, (storage.volume(high) - storage.volume(low)) / (high - low));
    };
    std::vector<Point> areas = traced(structure_.breaks({}), area);
    if (headroom > 0) {
      // The spill's long weir would make SWMM's steps unstable over a small area, such as that at a pipe's crown.
      constexpr double settling_time = 15;  // s
      const Point top = areas.back();
      const double wide = std::max(top.y, result_.metrics[Metric::PeakFlow] * settling_time / head_tolerance);
      areas.insert(areas.end(), {{top.x + 1e-3, wide}, {top.x + headroom, wide}});
    }
    file_.add(Part::Storage, {site_.name, length(site_.invert), length(areas.back().x),
                              length(pond_.starting_stage() - site_.invert), "TABULAR", site_.name});
    file_.add_curve(site_.name, "STORAGE", Dimension::Area, areas);
  }

  /// A SWMM node cannot both follow a given stage and pass its water on, so with backwater such a port ends in
  /// outfalls.
  bool is_cut_off(std::size_t port) const {
    return pond_.backwater && receivers_[port].site != nullptr && has_tailwater(pond_, port);
  }

  void write_passed_on(std::size_t port) {
    const Site& to = *receivers_[port].site;
    const Site source{file_.name_for(site_.name + ".to." + to.name),
                      to.high_water + free_drop,
                      {to.on_map.x - 0.3, to.on_map.y + 0.3}};
    file_.add_to_map(source);
    file_.add_source(source, to);
    file_.add(Part::Inflows, {source.name, "FLOW", source.name});
    file_.add_series(source.name, Dimension::Flow, result_.ports.empty() ? result_.flow : result_.ports[port],
                     result_.clock);
    file_.note(
        {"pond {} discharges to outfalls at its tailwater, so {} is given this run's hydrograph from it, which SWMM's "
         "totals count twice",
         {site_.name, to.name}});
  }

  Placement placement(const std::string& link, const Site& to) const {
    return {link, site_, to, pond_.storage.top(), peak_stage_};
  }

  Site end_of(const std::string& link, std::optional<std::size_t> port) {
    if (port && receivers_[*port].site != nullptr && !is_cut_off(*port)) return *receivers_[*port].site;
    return file_.add_outfall(link, site_, site_.invert - free_drop);
  }

  /// A spillway beside a pump that lifts water above it would let that water back in.
  std::optional<std::size_t> port_for(const std::string& link, std::size_t index) {
    const Outlet& outlet = pond_.outlets[index];
    const std::optional<std::size_t> port = pond_.port_of(outlet);
    if (!port || outlet.gravity() == nullptr || !is_pumped(pond_, *port) || result_.outlets[index].volume > 0)
      return port;
    const Site* target = receivers_[*port].site;
    if (target == nullptr || target->high_water <= std::max(site_.invert, outlet.gravity()->invert())) return port;
    file_.note({"outlet {} does not flow in this storm, and lies below {}, so it has an outfall of its own",
                {link, target->name}});
    return std::nullopt;
  }

  void write_outlet(std::size_t index) {
    const Outlet& outlet = pond_.outlets[index];
    const std::string link = file_.name_for(site_.name + "." + outlet.name);
    if (write_under_backwater(link, index)) return;
    const Site to = end_of(link, port_for(link, index));
    if (const auto* pump = std::get_if<Pump>(&outlet.device)) {
      write_pump(link, to, *pump);
      if (result_.outlets[index].volume > 0) {
        file_.note(
            {"pump {} may switch at other moments in SWMM, and each start sends a surge, so peak flows and stages "
             "below it may differ",
             {link}});
      }
    } else if (outlet.gravity() == nullptr) {
      write_rating(link, to, index);
      if (outlet.infiltrates())
        file_.note({"infiltration {} is a rating curve to the outfall {}, so SWMM counts it as outflow, not as a loss",
                    {link, to.name}});
    } else {
      write_gravity_outlet(link, to, index);
    }
  }

  /// False if the outlet feels no backwater.
  bool write_under_backwater(const std::string& link, std::size_t index) {
    const Outlet& outlet = pond_.outlets[index];
    if (!pond_.backwater || outlet.gravity() == nullptr) return false;
    const Receiver& receiver = receivers_[pond_.port_of(outlet).value()];
    const Curve& tailwater = structure_.tailwater(index);
    if (!receiver.is_felt && tailwater.empty()) return false;
    const Site to = receiver.is_felt ? *receiver.site
                                     : add_tidal_outfall(link, site_, outlet.gravity()->exit_level(), tailwater, file_);
    write_real_outlet(pond_, index, placement(link, to), file_);
    return true;
  }

  void write_gravity_outlet(const std::string& link, const Site& to, std::size_t index) {
    const Outlet& outlet = pond_.outlets[index];
    const GravityOutlet& device = *outlet.gravity();
    const bool is_barrel = pond_.is_barrel(outlet);
    const bool drowned = highest_tailwater(index) > std::min(device.exit_level(), device.invert());
    const bool plain = !is_barrel && !drowned && device.invert() >= site_.invert;
    if (plain && (write_orifice(link, to, device) || write_weir(device, placement(link, to), file_))) return;

    write_rating(link, to, index);
    Message message{"outlet {} is a rating curve", {link}};
    if (is_barrel) message.pattern += " that includes the outlets that feed it";
    if (drowned && has_tide(index)) {
      write_throttle(link, index);
      message.pattern +=
          ", throttled over time as the tailwater throttled it in this run, so the stage may differ if the inflow does";
    } else if (drowned) {
      message.pattern += ", at a tailwater of {}";
      message.terms.emplace_back(length(highest_tailwater(index)));
    }
    message.pattern += "; water that rises downstream in SWMM does not slow it until it stops it";
    file_.note(message);
  }

  bool agrees_at_peak(const GravityOutlet& device, double swmm_flow) const {
    return swmm_flow >= device.flow(peak_stage_ - head_tolerance) &&
           swmm_flow <= device.flow(peak_stage_ + head_tolerance);
  }

  bool write_orifice(const std::string& link, const Site& to, const GravityOutlet& device) {
    const OrificeSize* size = device.orifice_size();
    return size != nullptr && agrees_at_peak(device, swmm_orifice_flow(*size, peak_stage_)) &&
           write_side_orifice(device, placement(link, to), file_);
  }

  void write_pump(const std::string& link, const Site& to, const Pump& pump) {
    constexpr double min_depth = 0.001;  // m; to SWMM a depth of 0 means that there is no switch
    file_.add(Part::Pumps, {link, site_.name, to.name, link, pond_.starting_stage() >= pump.start ? "ON" : "OFF",
                            length(std::max(2 * min_depth, pump.start - site_.invert)),
                            length(std::max(min_depth, pump.stop - site_.invert))});
    const std::vector<Point> flows{{0, pump.flow}, {height_over(site_.invert) + free_drop, pump.flow}};
    file_.add_curve(link, "PUMP4", Dimension::Flow, flows);
  }

  double flow_of(std::size_t index, double stage, const Conditions& conditions) const {
    std::vector<double> flows(pond_.outlets.size());
    structure_.flows_at(stage, conditions, flows);
    return flows[index];
  }

  void write_rating(const std::string& link, const Site& to, std::size_t index) {
    const auto flow = [&](double stage) { return stage > site_.invert ? flow_of(index, stage, rated_) : 0; };
    write_traced_rating(structure_.breaks(rated_), flow, placement(link, to), file_);
  }

  /// Without backwater, a changing tailwater becomes a setting.
  void write_throttle(const std::string& link, std::size_t index) {
    Series fractions(result_.stage.size());
    for (std::size_t i = 0; i < fractions.size(); ++i) {
      const double stage = result_.stage[i];
      const Conditions conditions = structure_.conditions_at(result_.clock.time(i));
      const double unhindered = flow_of(index, stage, rated_);
      const double when_dry = conditions.tailwaters[index] > stage ? 0 : 1;
      fractions[i] = unhindered > 0 ? flow_of(index, stage, conditions) / unhindered : when_dry;
    }
    file_.add_series(link, Dimension::Number, fractions, result_.clock);
    file_.add(Part::Controls, {"RULE", link});
    file_.add(Part::Controls, {"IF SIMULATION TIME >= 0"});
    file_.add(Part::Controls, {"THEN OUTLET", link, "SETTING = TIMESERIES", link});
  }

  /// SWMM would lose the water of a flooded storage unit.
  void write_spill() {
    const std::string link = file_.name_for(site_.name + ".overflow");
    constexpr double coefficient = 3 * units::root_foot;
    const double crest_length =
        std::max(result_.metrics[Metric::PeakFlow], 1e-6) / (coefficient * three_halves(head_tolerance));
    Placement place =
        placement(link, end_of(link, result_.water.spilled_away > 0 ? std::nullopt : std::optional<std::size_t>(0)));
    place.is_gated = pond_.backwater;
    add_weir({pond_.storage.top(), crest_length, coefficient}, place, file_);
    file_.note(
        {"pond {} overtops; the weir {}, {} long, carries the spill and is not a real structure; its peak flow may "
         "differ",
         {site_.name, link, length(crest_length)}});
  }

  const Pond& pond_;
  const NodeResult& result_;
  const Site& site_;
  std::span<const Receiver> receivers_;
  InputFile& file_;
  Structure structure_;
  double peak_stage_;
  Conditions rated_;  // that the rating curves are for
};

}  // namespace

void write_pond(const Pond& pond, const Storm& storm, const NodeResult& result, const Site& site,
                std::span<const Receiver> receivers, InputFile& file) {
  PondWriter(pond, storm, result, site, receivers, file).write();
}

}  // namespace stormgraph::swmm
