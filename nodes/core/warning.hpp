#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "core/message.hpp"

namespace stormgraph {

struct WarningCode {
  std::string_view name;

  bool operator==(const WarningCode&) const = default;
};

/// The codes are public and never change. docs/warnings.md says what to do about each.
namespace warn {
inline constexpr WarningCode overtopped{"overtopped"};
inline constexpr WarningCode tailwater_ends_early{"tailwater_ends_early"};
inline constexpr WarningCode series_jumps{"series_jumps"};
inline constexpr WarningCode floor_area_assumed{"floor_area_assumed"};
inline constexpr WarningCode layers_apart{"layers_apart"};
inline constexpr WarningCode rim_submerged{"rim_submerged"};
inline constexpr WarningCode long_reach{"long_reach"};
inline constexpr WarningCode distribution_squeezed{"distribution_squeezed"};
inline constexpr WarningCode peak_cut_off{"peak_cut_off"};
inline constexpr WarningCode not_drained{"not_drained"};
inline constexpr WarningCode step_too_long{"step_too_long"};
inline constexpr WarningCode step_exceeds_tc{"step_exceeds_tc"};
inline constexpr WarningCode peak_between_steps{"peak_between_steps"};
inline constexpr WarningCode outlet_above_top{"outlet_above_top"};
inline constexpr WarningCode outlet_below_floor{"outlet_below_floor"};
inline constexpr WarningCode notch_height{"notch_height"};
inline constexpr WarningCode beyond_rating{"beyond_rating"};
inline constexpr WarningCode backwater{"backwater"};
inline constexpr WarningCode tailwater_above_pond{"tailwater_above_pond"};
inline constexpr WarningCode over_capacity{"over_capacity"};
inline constexpr WarningCode inflow_ends_abruptly{"inflow_ends_abruptly"};
inline constexpr WarningCode no_storm{"no_storm"};
inline constexpr WarningCode water_balance{"water_balance"};
inline constexpr WarningCode distribution_scaled{"distribution_scaled"};
inline constexpr WarningCode critical_duration{"critical_duration"};
inline constexpr WarningCode rational_method{"rational_method"};
inline constexpr WarningCode depth_falls{"depth_falls"};
inline constexpr WarningCode impervious_area{"impervious_area"};
inline constexpr WarningCode minimum_tc{"minimum_tc"};
inline constexpr WarningCode long_sheet_flow{"long_sheet_flow"};
inline constexpr WarningCode interpolation{"interpolation"};
inline constexpr WarningCode coarse_rainfall{"coarse_rainfall"};
inline constexpr WarningCode unit_hydrograph_volume{"unit_hydrograph_volume"};
inline constexpr WarningCode unit_slip{"unit_slip"};
inline constexpr WarningCode running_total{"running_total"};
inline constexpr WarningCode time_zone{"time_zone"};
inline constexpr WarningCode doubtful_reading{"doubtful_reading"};
inline constexpr WarningCode text_not_read{"text_not_read"};
inline constexpr WarningCode encoding{"encoding"};
inline constexpr WarningCode missing_data{"missing_data"};
inline constexpr WarningCode short_record{"short_record"};
inline constexpr WarningCode extrapolated{"extrapolated"};
inline constexpr WarningCode range_not_reached{"range_not_reached"};
inline constexpr WarningCode mixed_methods{"mixed_methods"};
inline constexpr WarningCode uneven_s_curve{"uneven_s_curve"};
inline constexpr WarningCode nothing_drains{"nothing_drains"};
inline constexpr WarningCode poor_fit{"poor_fit"};
inline constexpr WarningCode starts_full{"starts_full"};
inline constexpr WarningCode no_effect{"no_effect"};
}  // namespace warn

struct Warning {
  WarningCode code;
  Message message;
  std::string node;                 // empty if it concerns no one node
  std::string storm;                // empty if it holds for all storms
  std::vector<std::string> origin;  // where its reader found it, if one did; the engine only carries this
};

/// Unless one with its code is there already.
inline void add_once(std::vector<Warning>& warnings, std::optional<Warning> warning) {
  if (warning && std::ranges::count(warnings, warning->code, &Warning::code) == 0)
    warnings.push_back(std::move(*warning));
}

}  // namespace stormgraph
