#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include "support/program.hpp"
#include "text/strings.hpp"

namespace stormgraph::test {
namespace {

constexpr double site_tc = 12.5;  // min

/// Q = C i A for the site below, cfs.
double site_peak(double minutes) { return 0.8 * 3 * 70 / std::pow(minutes + 12, 0.8) * 43560 / 12 / 3600; }

std::string detained_site(const std::string& duration, const std::string& outlets, const std::string& rest = "") {
  return fmt::format(R"(storms:
  s: {{idf: {{a: 70, b: 12, c: 0.8}}, distribution: uniform, duration: {}}}
nodes:
  existing: {{type: subbasin, method: rational, area: 3, c: 0.3, tc: 27.3}}
  site: {{type: subbasin, method: rational, area: 3, c: 0.8, tc: {}, to: vault}}
  vault:
    type: pond
    storage: {{shape: trapezoid, bottom: 0, depth: 8, length: 60, width: 60, side_slope: 0}}
    outlets: {{{}}}
    to: outfall
  outfall: {{type: junction}}
{})",
                     duration, site_tc, outlets, rest);
}

const std::string six_inch_orifice = "low: {type: orifice, diameter: 6 in, elevation: 0}";

/// The most that a trapezoid of inflow stores above a steady release in any duration: ft3, and that duration in min.
std::pair<double, double> storage_above(double release) {
  std::pair<double, double> most;
  for (int tenths = 125; tenths <= 14400; ++tenths) {
    const double duration = tenths / 10.0;
    const double peak = site_peak(duration);
    if (peak > release)
      most = std::max(most, {60 * (peak - release) * (duration - site_tc * release / peak), duration});
  }
  return most;
}

TEST(CriticalDuration, StorageAboveASteadyReleaseFollowsItsClosedForm) {
  const json results = run_json(detained_site("critical", "soil: {type: infiltration, rate: 12 in/h}"));  // 1 cfs
  const auto [storage, duration] = storage_above(1);
  EXPECT_NEAR(node_of(results, "vault").at("peak_storage"), storage, 0.001 * storage);
  EXPECT_NEAR(node_of(results, "vault").at("critical_duration"), duration, 0.07 * duration);
  EXPECT_EQ(results.at("warnings"), json::array());
  EXPECT_LT(results.at("storms").at("s").at("continuity_error"), 1e-9);
}

TEST(CriticalDuration, ALinearReservoirFollowsItsClosedForm) {
  constexpr double delay = 60;  // min: 28,800 ft3 over 8 cfs
  const auto ramp = [](double t) { return t > 0 ? t + delay * std::expm1(-t / delay) : 0; };
  double highest = 0;
  for (int duration = 13; duration < 300; ++duration) {
    for (int tenths = 0; tenths <= 125; ++tenths) {  // the outflow peaks on the falling limb
      const double t = duration + tenths / 10.0;
      highest = std::max(highest, site_peak(duration) / site_tc * (ramp(t) - ramp(t - site_tc) - ramp(t - duration)));
    }
  }
  const json vault =
      node_of(run_json(detained_site("critical", "out: {type: rating, table: [[0, 0], [8, 8]]}")), "vault");
  EXPECT_NEAR(vault.at("peak_flow"), highest, 0.001 * highest);
  EXPECT_NEAR(vault.at("peak_storage"), 3600 * highest, 3.6 * highest);
}

TEST(CriticalDuration, EachSubbasinPeaksAtItsOwnTcAndALimitComesFromThere) {
  const json results = run_json(detained_site("critical", six_inch_orifice,
                                              "criteria: [{check: peak_flow, at: outfall, max: {node: existing}}]"));
  EXPECT_NEAR(node_of(results, "site").at("critical_duration"), site_tc, 1e-9);
  EXPECT_NEAR(node_of(results, "site").at("peak_flow"), site_peak(site_tc), 1e-9);
  EXPECT_NEAR(node_of(results, "site").at("volume"), site_peak(1440) * 86400, 1e-5);
  EXPECT_NEAR(results.at("criteria").at(0).at("limit"), site_peak(27.3) * 0.3 / 0.8, 1e-9);
  EXPECT_EQ(results.at("criteria").at(0).at("basis"), "existing (27.3 min storm)");
}

TEST(CriticalDuration, EachResultIsTheWorstOfSeparateRunsAndTheSeriesAreOfTheCriticalOne) {
  const json merged = run_json(detained_site("[6 h, 15 min, 90 min]", six_inch_orifice));
  std::map<double, json> separate;
  for (const double minutes : {15, 90, 360})
    separate[minutes] = run_json(detained_site(fmt::format("{} min", minutes), six_inch_orifice));
  for (const auto& [node, critical] : {std::pair("site", 15.0), std::pair("vault", 90.0), std::pair("outfall", 90.0)}) {
    const json worst = node_of(merged, node);
    EXPECT_EQ(worst.at("critical_duration"), critical);
    EXPECT_EQ(worst.at("series"), node_of(separate[critical], node).at("series"));
    EXPECT_EQ(worst.at("peak_time"), node_of(separate[critical], node).at("peak_time"));
    for (const auto& item : worst.items()) {
      const std::string& key = item.key();
      if (!item.value().is_number() || key == "critical_duration" || key == "peak_time") continue;
      std::vector<double> each;
      each.reserve(separate.size());
      for (const auto& run : separate) each.push_back(node_of(run.second, node).at(key));
      const bool is_least = key == "freeboard" || key == "detention_time";
      EXPECT_EQ(item.value(), is_least ? std::ranges::min(each) : std::ranges::max(each)) << node << ' ' << key;
    }
  }
  EXPECT_EQ(merged.at("storms").at("s").at("durations"), json({15, 90, 360}));
  EXPECT_EQ(merged.at("storms").at("s").at("water_balance"), separate[360].at("storms").at("s").at("water_balance"));
}

TEST(CriticalDuration, StormsOfOneAndOfSeveralDurationsKeepTheirOrder) {
  const std::string site = replaced(detained_site("[15 min, 90 min, 6 h]", six_inch_orifice),
                                    "nodes:", "  plain: {depth: 1 in, distribution: uniform, duration: 1 h}\nnodes:");
  const std::string text = on_scenario("run", site).out;
  EXPECT_LT(text.find("Storm s: the worst of 3 durations"), text.find("Storm plain"));
  const json plain = run_json(site).at("storms").at("plain").at("nodes").at("site");
  EXPECT_NEAR(plain.at("volume"), 0.8 * 3 * acre_inch, 1e-6);
  EXPECT_FALSE(plain.contains("critical_duration"));
}

TEST(CriticalDuration, TheEndOfTheRangeIsWarnedOf) {
  const auto warned = [](const std::string& duration, const std::string& outlets) {
    return warnings_of(run_json(detained_site(duration, outlets)), "critical_duration");
  };
  EXPECT_THAT(warned("[12.5 min, 27.3 min]", six_inch_orifice), HasSubstr("stage is highest at 27.3 min, the longest"));
  EXPECT_THAT(warned("[3 h, 6 h]", six_inch_orifice), HasSubstr("stage is highest at 3 h, the shortest"));
  EXPECT_THAT(warned("[1 h, 90 min, 6 h]", six_inch_orifice),
              HasSubstr("peak flow is highest at 60 min, the shortest"));
  EXPECT_THAT(warned("[5 min, 27.3 min, 90 min, 6 h]", six_inch_orifice),
              HasSubstr("no listed duration is its Tc of 12.5 min"));
  EXPECT_THAT(warnings_of(run_json(detained_site("[20 min]", six_inch_orifice)), "rational_method"),
              HasSubstr("less than the Tc"));
  EXPECT_THAT(warned("critical", ""), HasSubstr("24 h, the longest"));
  EXPECT_EQ(warned("[12.5 min, 27.3 min, 90 min, 6 h]", six_inch_orifice), "");
}

TEST(CriticalDuration, OvertoppingInAnyDurationFailsTheRun) {
  const Outcome outcome =
      on_scenario("run", detained_site("critical", six_inch_orifice), {"--json", "--set", "vault.storage.depth=3"});
  EXPECT_EQ(outcome.status, 1);
  const json vault = node_of(outcome.parsed(), "vault");
  const json alone =
      on_scenario("run",
                  detained_site(fmt::format("{} min", vault.at("critical_duration").get<double>()), six_inch_orifice),
                  {"--json", "--set", "vault.storage.depth=3"})
          .parsed();
  EXPECT_GT(vault.at("overflow_volume"), 0);
  EXPECT_EQ(vault.at("overflow_volume"), node_of(alone, "vault").at("overflow_volume"));
}

TEST(CriticalDuration, ARunThatIsCutShortInAnyDurationPassesNoLimit) {
  const json results = on_scenario("run",
                                   detained_site("[90 min, 6 h]", six_inch_orifice,
                                                 "duration: 3 h\ncriteria: [{check: peak_stage, at: vault, max: 7.9}]"),
                                   {"--json"})
                           .parsed();
  EXPECT_FALSE(results.at("criteria").at(0).at("pass"));
  EXPECT_THAT(warnings_of(results, "peak_cut_off"), HasSubstr("at a duration of 6 h"));
}

TEST(CriticalDuration, ALimitOnTheOtherSideOfAResultIsWarnedOf) {
  const json results =
      run_json(detained_site("critical", six_inch_orifice, "criteria: [{check: drawdown, at: vault, min: 1 h}]"));
  EXPECT_THAT(warnings_of(results, "critical_duration"), HasSubstr("any one duration"));
  const json longest =
      run_json(detained_site("critical", six_inch_orifice, "criteria: [{check: drawdown, at: vault, max: 30 d}]"));
  EXPECT_THAT(warnings_of(longest, "critical_duration"), HasSubstr("film of water"));
}

TEST(CriticalDuration, ExplainAndExportShowOneRun) {
  const std::string site = detained_site("[15 min, 90 min, 6 h]", six_inch_orifice);
  const std::string alone = detained_site("90 min", six_inch_orifice);
  for (const std::string node : {"vault", "outfall"}) {
    const std::string csv = on_scenario("explain", site, {node, "--csv"}).out;
    const std::string expected = on_scenario("explain", alone, {node, "--csv"}).out;
    EXPECT_EQ(csv.substr(0, csv.find("\n#")).substr(0, 2000), expected.substr(0, 2000));
    EXPECT_THAT(on_scenario("explain", site, {node}).out, testing::ContainsRegex("\n +90 [^\n]*critical"));
  }
  const std::string model = on_scenario("export", site, {"-o", "-"}).out;
  const std::string expected = on_scenario("export", alone, {"-o", "-"}).out;
  EXPECT_THAT(model, HasSubstr("the 90 min storm, which is critical for vault"));
  EXPECT_EQ(model.substr(model.find("[OPTIONS]")), expected.substr(expected.find("[OPTIONS]")));
}

TEST(CriticalDuration, SizingFindsTheVaultOfTheClosedForm) {
  double side = 10;  // ft; each ft2 infiltrates 1/3600 cfs, and may be 7 ft deep
  while (storage_above(side * side / 3600).first > 7 * side * side) side += 0.1;
  const Outcome sized = on_scenario("size", detained_site("critical", "soil: {type: infiltration, rate: 12 in/h}", R"(
criteria: [{check: freeboard, at: vault, min: 1}]
size: {ponds: {vault: {max_orifices: 0}}})"),
                                    {"--json"});
  EXPECT_EQ(sized.status, 0);
  EXPECT_NEAR(sized.parsed().at("size").at("values").at("vault.storage.width"), side, 0.11);
}

}  // namespace
}  // namespace stormgraph::test
