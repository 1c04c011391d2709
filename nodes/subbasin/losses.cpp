#include "subbasin/losses.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "core/overloaded.hpp"
#include "core/units.hpp"
#include "subbasin/curve_numbers.hpp"

namespace stormgraph {
namespace {

void add_runoff_columns(Worksheet& calculations, const std::string& name, Series increments) {
  Series accumulated(increments.size());
  std::partial_sum(increments.begin(), increments.end(), accumulated.begin());
  calculations.columns.push_back({name + " accumulated runoff", Dimension::Depth, std::move(accumulated), {}, true});
  calculations.columns.push_back({name + " incremental runoff", Dimension::Depth, std::move(increments)});
}

std::string name_of_part(const std::vector<LandArea>& areas, std::size_t index) {
  if (areas.size() == 2 && areas[0].is_impervious() != areas[1].is_impervious())
    return areas[index].is_impervious() ? "Impervious" : "Pervious";
  return "Area " + std::to_string(index + 1);
}

/// NRCS TR-55 (1986), equations 2-1 and 2-4.
struct RunoffEquation {
  RunoffEquation(double curve_number, double abstraction_ratio)
      : retention((1000 / curve_number - 10) * units::inch), abstraction(abstraction_ratio * retention) {}

  /// Adds the runoff of each step, times `scale`, to `total`.
  void add_runoff(const Hyetograph& rain, double scale, Series& total) const {
    for (const RainEvent& event : rain.events) {
      double fallen = 0;
      double before = 0;
      for (std::size_t i = event.begin; i < event.end; ++i) {
        fallen += rain.depths[i];
        const double surplus = fallen - abstraction;
        if (surplus <= 0) continue;
        const double runoff = std::max(before, surplus * surplus / (surplus + retention));  // despite rounding
        total[i] += scale * (runoff - before);
        before = runoff;
      }
    }
  }

  double retention;    // m, S
  double abstraction;  // m, Ia
};

Series excess_with_calculations(const CurveNumberLoss& loss, const Hyetograph& rain, Worksheet& calculations) {
  Series excess(rain.depths.size());
  std::vector<LandArea> areas = effective_areas(loss);
  // King County's worksheet has a pervious and an impervious part, even where one has no area.
  if (areas.size() == 1) areas.push_back({0, impervious_curve_number});
  for (std::size_t index = 0; index < areas.size(); ++index) {
    const LandArea& land = areas[index];
    const RunoffEquation equation(land.curve_number, loss.abstraction_ratio);
    const std::string name = name_of_part(areas, index);
    calculations.notes.push_back({"{}: {}, CN {}, S = {}, Ia = {}",
                                  {name, Measure{Dimension::BasinArea, land.area}, measure::number(land.curve_number),
                                   measure::depth(equation.retention), measure::depth(equation.abstraction)}});
    Series increments(rain.depths.size());
    equation.add_runoff(rain, 1, increments);
    for (std::size_t i = 0; i < excess.size(); ++i) excess[i] += land.area * increments[i];
    add_runoff_columns(calculations, name, std::move(increments));
  }
  calculations.notes.push_back({"Accumulated runoff = (P - Ia)^2 / (P - Ia + S) once P > Ia", {}});
  return excess;
}

Series excess_by_curve_number(const CurveNumberLoss& loss, const Hyetograph& rain, Worksheet* calculations) {
  if (calculations != nullptr) return excess_with_calculations(loss, rain, *calculations);
  Series excess(rain.depths.size());
  for (const LandArea& land : effective_areas(loss))
    RunoffEquation(land.curve_number, loss.abstraction_ratio).add_runoff(rain, land.area, excess);
  return excess;
}

// Stubchaer 1975, equations 1 to 3, with Horton's f = fc + (f0 - fc) exp(-kt) integrated over each step.
Series excess_by_rate(const RateLoss& loss, const Hyetograph& rain, Worksheet* calculations) {
  Series pervious(rain.depths.size());
  const double fading = std::exp(-loss.decay * rain.step);
  for (const RainEvent& event : rain.events) {
    const double rate = loss.rate(event.antecedent_index);
    const double extra_rate = rate * (loss.initial_factor - 1) + loss.initial_extra;
    double extra = extra_rate * (loss.decay > 0 ? -std::expm1(-loss.decay * rain.step) / loss.decay : rain.step);
    for (std::size_t i = event.begin; i < event.end; ++i) {
      pervious[i] = std::max(0.0, rain.depths[i] - rate * rain.step - extra);
      extra *= fading;
    }
    if (calculations != nullptr && rain.events.size() == 1) {
      calculations->notes.push_back({"Loss rate {} at the start, {} at the end; antecedent index {}",
                                     {measure::rate(rate + extra_rate), measure::rate(rate + extra / rain.step),
                                      measure::depth(event.antecedent_index)}});
    }
  }

  Series excess(pervious.size());
  for (std::size_t i = 0; i < excess.size(); ++i) {
    excess[i] = loss.area * (loss.impervious * rain.depths[i] + (1 - loss.impervious) * pervious[i]);
  }
  if (calculations != nullptr) {
    calculations->notes.push_back({"{}, of which {} is directly connected impervious area with no losses",
                                   {Measure{Dimension::BasinArea, loss.area}, measure::fraction(loss.impervious)}});
    add_runoff_columns(*calculations, "Pervious", std::move(pervious));
    add_runoff_columns(*calculations, "Impervious", rain.depths);
  }
  return excess;
}

Series excess_by_coefficient(const CoefficientLoss& loss, const Hyetograph& rain, Worksheet* calculations) {
  const double effective_area = loss.effective_area();
  Series excess = rain.depths;
  for (double& volume : excess) volume *= effective_area;
  if (calculations != nullptr) {
    const double area = area_of(loss);
    calculations->notes.push_back({"Total runoff = C x rainfall, with C = {} over A = {}",
                                   {measure::number(effective_area / area), Measure{Dimension::BasinArea, area}}});
  }
  return excess;
}

template <class Part>
double total_area(const std::vector<Part>& parts) {
  double area = 0;
  for (const Part& part : parts) area += part.area;
  return area;
}

LandArea composite_of(const std::vector<LandArea>& areas) {
  double weighted = 0;
  for (const LandArea& land : areas) weighted += land.area * land.curve_number;
  constexpr double rounding = 1e-9;  // so that an exact half goes up in any units
  return {total_area(areas), std::max(1.0, std::round(weighted / total_area(areas) + rounding)), "weighted"};
}

}  // namespace

double CoefficientLoss::effective_area() const {
  double sum = 0;
  for (const Part& part : areas) sum += part.coefficient * part.area;
  return sum;
}

double area_of(const Loss& loss) {
  return std::visit(Overloaded{[](const RateLoss& by_rate) { return by_rate.area; },
                               [](const auto& by_parts) { return total_area(by_parts.areas); }},
                    loss);
}

double impervious_area_of(const Loss& loss) {
  double area = 0;
  if (const auto* by_rate = std::get_if<RateLoss>(&loss)) area = by_rate->impervious * by_rate->area;
  if (const auto* by_number = std::get_if<CurveNumberLoss>(&loss)) {
    for (const LandArea& land : by_number->areas) area += land.is_impervious() ? land.area : 0;
  }
  if (const auto* hspf = std::get_if<HspfLoss>(&loss)) {
    for (const HspfLoss::Part& part : hspf->areas) area += part.land.is_impervious ? part.area : 0;
  }
  if (const auto* rational = std::get_if<CoefficientLoss>(&loss)) {
    for (const CoefficientLoss::Part& part : rational->areas)
      area += part.area * rational->impervious.value_or(part.coefficient >= impervious_coefficient ? 1 : 0);
  }
  return area;
}

bool may_hide_impervious_area(const Loss& loss) {
  // The highest that lawns in good condition have.
  constexpr double lawn_curve_number = 80;
  constexpr double lawn_coefficient = 0.35;
  if (const auto* rational = std::get_if<CoefficientLoss>(&loss)) {
    return !rational->impervious && std::ranges::any_of(rational->areas, [](const CoefficientLoss::Part& part) {
      return part.coefficient > lawn_coefficient && part.coefficient < impervious_coefficient;
    });
  }
  const auto* by_number = std::get_if<CurveNumberLoss>(&loss);
  if (by_number == nullptr) return false;
  const bool lists_pavement = std::ranges::any_of(by_number->areas, &LandArea::is_impervious);
  return std::ranges::any_of(by_number->areas, [&](const LandArea& land) {
    constexpr auto built_up = std::to_array<std::string_view>({"residential", "commercial", "industrial", "street"});
    if (land.is_impervious()) return false;
    if (land.cover.empty()) return !lists_pavement && land.curve_number > lawn_curve_number;
    return std::ranges::any_of(built_up, [&](std::string_view kind) { return land.cover.starts_with(kind); });
  });
}

Curve accumulated_excess(const Loss& loss, const Storm& storm) {
  const auto* rational = std::get_if<CoefficientLoss>(&loss);
  if (rational == nullptr || (!storm.intensities.empty() && !storm.is_uniform())) return {};
  const double effective_area = rational->effective_area();
  std::vector<Point> points;
  for (const Point& point : storm.mass.points()) points.push_back({point.x, point.y * effective_area});
  return Curve(std::move(points));
}

std::vector<LandArea> effective_areas(const CurveNumberLoss& loss) {
  std::vector<LandArea> areas = loss.areas;
  if (loss.weighting == Weighting::ByCurveNumber) areas = {composite_of(loss.areas)};
  if (loss.weighting == Weighting::Split) {
    areas.clear();
    for (const bool impervious : {false, true}) {
      std::vector<LandArea> alike = loss.areas;
      std::erase_if(alike, [&](const LandArea& land) { return land.is_impervious() != impervious; });
      if (!alike.empty()) areas.push_back(composite_of(alike));
    }
  }
  for (LandArea& land : areas) land.curve_number = curve_number_at(loss.moisture, land.curve_number);
  return areas;
}

Series rainfall_excess(const Loss& loss, const Hyetograph& rain, Worksheet* calculations) {
  return std::visit(
      Overloaded{
          [&](const CurveNumberLoss& by_number) { return excess_by_curve_number(by_number, rain, calculations); },
          [](const HspfLoss& /*hspf*/) -> Series { throw std::logic_error("HSPF land needs more than the rain"); },
          [&](const RateLoss& by_rate) { return excess_by_rate(by_rate, rain, calculations); },
          [&](const CoefficientLoss& rational) { return excess_by_coefficient(rational, rain, calculations); }},
      loss);
}

}  // namespace stormgraph
