#include "swmm/outlet_export.hpp"

#include <algorithm>

#include "pond/outlets/culvert.hpp"
#include "pond/outlets/drop_inlet.hpp"
#include "pond/outlets/v_notch.hpp"
#include "swmm/layout.hpp"

namespace stormgraph::swmm {
namespace {

using measure::length;
using measure::number;

std::string gate_of(const Placement& place) { return place.is_gated ? "YES" : "NO"; }

/// SWMM allows no link below the floor of a node that it joins.
Measure above_floor(double level, double floor, const Placement& place, InputFile& file) {
  if (level < floor - 1e-6) {
    file.note({"outlet {} at {} is raised to {}, the floor of a pond that it joins, so low flows may differ",
               {place.link, length(level), length(floor)}});
  }
  return length(std::max(level, floor));
}

Measure crest_of(double level, const Placement& place, InputFile& file) {
  return place.is_submerged ? above_floor(level, std::max(place.from.invert, place.to.invert), place, file)
                            : length(level);
}

void add_opening(const Opening& opening, const Placement& place, InputFile& file, double barrels = 1, double code = 0) {
  file.add(Part::Xsections, {place.link, opening.round ? "CIRCULAR" : "RECT_CLOSED", length(opening.height),
                             length(opening.round ? 0 : opening.width), "0", "0"});
  if (code > 0) file.extend(Part::Xsections, {number(barrels), number(code)});
}

/// So that it never flows full.
double height_of_opening(double crest, const Placement& place) { return std::max(0.0, place.top - crest) + free_drop; }

// SWMM's bottom orifice is a weir of 0.414 sqrt(2g) times its perimeter at low heads (Rossman 2017, SWMM Reference
// Manual, volume II, chapter 6). Its diameter sets that flow, and its coefficient the flow at high heads.
void add_bottom_orifice(const Rim& rim, double crest, const Placement& place, InputFile& file) {
  const double diameter =
      rim.weir_coefficient * rim.perimeter / (0.414 * std::sqrt(2 * units::gravity) * std::numbers::pi);
  file.add(Part::Orifices, {place.link, place.from.name, place.to.name, "BOTTOM", crest_of(crest, place, file),
                            number(rim.orifice_coefficient * rim.area / circle_area(diameter)), gate_of(place)});
  add_opening(Opening::circle(diameter), place, file);
  file.note({"outlet {} is a bottom orifice of {}, a size that gives its weir and orifice flows",
             {place.link, measure::bore(diameter)}});
}

/// A submerged bottom orifice passes far too little in SWMM, which takes the difference of the levels as a weir's head.
void add_drop_inlet(const Rim& rim, double crest, const Placement& place, InputFile& file) {
  if (place.to.high_water <= crest) return add_bottom_orifice(rim, crest, place, file);
  const double last_weir_head =
      rim.orifice_coefficient * rim.area * std::sqrt(2 * units::gravity) / (rim.weir_coefficient * rim.perimeter);
  const bool is_weir = place.peak_stage - crest <= last_weir_head;
  if (is_weir) {
    add_weir({crest, rim.perimeter, rim.weir_coefficient}, place, file);
  } else {
    write_side_orifice(Orifice({{rim.perimeter, rim.area / rim.perimeter}, crest, 1, rim.orifice_coefficient}), place,
                       file);
  }
  file.note({"outlet {} is submerged, so it is {}, as it acts at this storm's peak",
             {place.link, is_weir ? "a weir as long as its rim" : "a slot of the same area"}});
}

void add_v_notch(const VNotch& notch, const Placement& place, InputFile& file) {
  const double height = height_of_opening(notch.invert(), place);
  file.add(Part::Weirs, {place.link, place.from.name, place.to.name, "V-NOTCH", crest_of(notch.invert(), place, file),
                         Measure{Dimension::WeirCoefficient, notch.coefficient()}, gate_of(place), "0", "0"});
  file.add(Part::Xsections,
           {place.link, "TRIANGULAR", length(height), length(2 * height * std::tan(notch.angle() / 2)), "0", "0"});
}

void add_culvert(const Culvert& culvert, const Placement& place, InputFile& file) {
  constexpr double least_fall = 0.002 * units::foot;  // SWMM warns of a level conduit
  const Culvert::Size& size = culvert.size();
  const Measure outlet = above_floor(culvert.exit_level(), place.to.invert, place, file);
  Measure inlet = above_floor(size.invert, place.from.invert, place, file);
  if (std::abs(inlet.value - outlet.value) < least_fall) inlet.value = outlet.value + least_fall;
  file.add(Part::Conduits, {place.link, place.from.name, place.to.name, length(size.length), number(size.roughness),
                            inlet, outlet, "0"});
  // SWMM's culvert codes count the rows of the same table in HDS-5.
  const auto row = std::ranges::find(culvert_inlets(), size.inlet.name, &CulvertInlet::name) - culvert_inlets().begin();
  add_opening(size.opening, place, file, size.count, static_cast<double>(row + 1));
  // HDS-5 loses the barrel's velocity head. As an exit loss, SWMM would take that at critical depth in a free outfall.
  file.add(Part::Losses, {place.link, number(size.inlet.entrance_loss), "0", "1", gate_of(place)});
  file.note_once(
      {"culverts under backwater are conduits, whose storage and water surface profile SWMM counts, so stages may "
       "differ where one flows partly full or is large beside its ponds"});
  if (size.contraction)
    file.note({"culvert {} has HDS-5's inlet curves in SWMM, not an orifice, so it may pass more", {place.link}});
}

}  // namespace

bool write_side_orifice(const GravityOutlet& device, const Placement& place, InputFile& file) {
  const OrificeSize* size = device.orifice_size();
  if (size == nullptr || size->horizontal) return false;
  file.add(Part::Orifices, {place.link, place.from.name, place.to.name, "SIDE", crest_of(size->invert, place, file),
                            number(size->count * size->coefficient), gate_of(place)});
  add_opening(size->opening, place, file);
  if (size->count != 1)
    file.note({"orifice {} stands for {} alike, by a coefficient that many times as large",
               {place.link, number(size->count)}});
  return true;
}

void add_weir(const WeirSize& size, const Placement& place, InputFile& file) {
  const bool sloped = size.side_slope > 0;
  file.add(Part::Weirs,
           {place.link, place.from.name, place.to.name, sloped ? "TRAPEZOIDAL" : "TRANSVERSE",
            crest_of(size.crest, place, file), Measure{Dimension::WeirCoefficient, size.coefficient}, gate_of(place),
            number(size.contractions), Measure{Dimension::WeirCoefficient, sloped ? 0.8 * size.coefficient : 0}});
  file.add(Part::Xsections, {place.link, sloped ? "TRAPEZOIDAL" : "RECT_OPEN",
                             length(size.height.value_or(height_of_opening(size.crest, place))), length(size.length),
                             number(size.side_slope), number(size.side_slope)});
}

bool write_weir(const GravityOutlet& device, const Placement& place, InputFile& file) {
  const WeirSize* weir = device.weir_size();
  if (weir == nullptr) return false;
  WeirSize size = *weir;
  // SWMM contracts only a rectangular weir, and does not stop at half its length.
  const double contraction = 0.1 * size.contractions * (place.top - size.crest);
  const bool contracts_otherwise = contraction > (size.side_slope > 0 ? 0 : size.length / 2);
  if (size.length <= 0 || (contracts_otherwise && !place.is_submerged)) return false;
  if (size.breadth || contracts_otherwise) {
    const double stage = place.peak_stage > size.crest ? place.peak_stage : size.crest + free_drop;
    size.breadth.reset();
    if (contracts_otherwise) size.contractions = 0;
    size.coefficient = 1;
    size.coefficient = device.flow(stage) / Weir(size).flow(stage);
    file.note({"{} weir {} has one coefficient, that for a head of {}",
               {weir->breadth ? "broad-crested" : "contracted", place.link, length(stage - size.crest)}});
  }
  if (size.height && place.peak_stage > size.crest + *size.height)
    file.note({"notch {} is full, and SWMM then takes it as an orifice that passes up to 6% less", {place.link}});
  add_weir(size, place, file);
  return true;
}

bool write_native_outlet(const GravityOutlet& device, const Placement& place, InputFile& file) {
  if (write_side_orifice(device, place, file) || write_weir(device, place, file)) return true;
  if (const OrificeSize* size = device.orifice_size()) {
    add_drop_inlet({size->count * size->opening.area(), size->count * size->opening.perimeter(), size->coefficient,
                    size->weir_coefficient},
                   size->invert, place, file);
  } else if (const auto* inlet = dynamic_cast<const DropInlet*>(&device)) {
    add_drop_inlet(inlet->rim(), inlet->invert(), place, file);
  } else if (const auto* notch = dynamic_cast<const VNotch*>(&device)) {
    add_v_notch(*notch, place, file);
  } else if (const auto* culvert = dynamic_cast<const Culvert*>(&device)) {
    add_culvert(*culvert, place, file);
  } else {
    return false;
  }
  return true;
}

}  // namespace stormgraph::swmm
