#include "workspace/noaa_storms.hpp"

#include <algorithm>
#include <exception>

#include <fmt/core.h>

#include "core/units.hpp"
#include "storm/distribution_tables.hpp"
#include "tables/noaa.hpp"

namespace stormgraph {
namespace {

/// How the storm that is replaced, or else the first, is read between its rows, as that can change its peaks.
std::string kept_interpolation(const Editor& editor, const std::string& name) {
  const Yaml* storms = editor.find({"storms"});
  if (storms == nullptr || storms->entries.empty()) return "";
  const Yaml* given =
      editor.find({"storms", storms->find(name) != nullptr ? name : storms->entries[0].key, "interpolation"});
  return given != nullptr ? ", interpolation: " + flow_text(*given) : "";
}

}  // namespace

std::vector<NoaaPeriod> noaa_periods(const SharedSource& source, std::string_view unit) {
  std::vector<NoaaPeriod> periods;
  std::exception_ptr first_error;
  for (const int years : {1, 2, 5, 10, 25, 50, 100, 200, 500, 1000}) {
    try {
      const NoaaRequest request{static_cast<double>(years), NoaaEstimate::Mean,
                                unit.empty() ? std::nullopt : read_scaled_unit(unit)};
      const DepthDuration table = read_noaa(source, request);
      const double depth = table.depths.back().x >= units::day ? table.depths(units::day) : 0;
      const double doubt = depth > 0 ? table.rounding(units::day) / depth : 0;
      periods.push_back({years, depth, doubt > coarse_rounding ? doubt : 0});
    } catch (const InputError&) {  // a download of annual maxima has no 1-year column
      if (!first_error) first_error = std::current_exception();
    }
  }
  if (periods.empty()) std::rethrow_exception(first_error);
  return periods;
}

std::string distribution_keys(const std::string& distribution) {
  if (trimmed(distribution).empty()) return "";
  const auto table = std::ranges::find(distribution_tables(), distribution, &DistributionTable::name);
  const bool has_duration = table != distribution_tables().end() && table->hours > 0;
  return fmt::format("distribution: {}{}", scalar_text(distribution), has_duration ? "" : ", duration: 24 h");
}

void add_noaa_storms(Editor& editor, const NoaaStorms& storms) {
  if (trimmed(storms.distribution).empty()) throw InputError("choose a rainfall distribution");
  for (const int years : storms.years) {
    const Yaml* before = editor.find({"storms"});
    const bool is_first = before == nullptr || before->entries.empty();
    const std::string name = fmt::format("{}-yr", years);
    editor.set({"storms", name}, fmt::format("{{noaa: {}, return_period: {}, {}{}{}}}", scalar_text(storms.file), years,
                                             storms.unit.empty() ? "" : "unit: " + scalar_text(storms.unit) + ", ",
                                             distribution_keys(storms.distribution),
                                             storms.distribution == "nested" ? "" : kept_interpolation(editor, name)));
    if (is_first) editor.unfold({"storms"});
  }
}

}  // namespace stormgraph
