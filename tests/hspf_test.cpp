#include <array>
#include <numeric>

#include <fmt/core.h>

#include "subbasin/hspf/land_runs.hpp"
#include "support/program.hpp"
#include "text/strings.hpp"

namespace stormgraph::test {
namespace {

const std::string hspf_monthly = "{monthly: [0.64, 0.59, 1.28, 1.91, 3.06, 3.59, 4.27, 3.8, 2.44, 1.08, 0.43, 0.45]}";

std::string hspf_site(const std::string& land, const std::string& evaporation = hspf_monthly) {
  return "time_step: 60 min\nstorms: {s: {rain: {file: rain.csv, step: 1 h, unlisted: dry}, evaporation: " +
         evaporation + "}}\nnodes: {a: {type: subbasin, method: hspf, areas: [{area: 1 ac, land: " + land + "}]}}\n";
}

/// In a folder with a month of synthetic rain, two dry days of May, and pet.csv.
Outcome run_hspf_site(const std::string& site, Words arguments = {"run", "--json", "--series"},
                      const std::string& pet = "") {
  const Folder folder;
  folder.write("rain.csv", read_text(source_path("scenarios/data/synthetic_winter.csv")));
  folder.write("may.csv", "time,rain (in)\n2012-05-15 01:00,0\n2012-05-17 00:00,0\n");
  folder.write("pet.csv", pet);
  arguments.insert(arguments.begin() + 1, folder.write("site.yaml", site));
  return stormgraph(arguments);
}

json land_balance_in(const Outcome& outcome) { return node_of(outcome.parsed(), "a").at("land_balance"); }

std::string hspf_error(const std::string& site, const std::string& pet = "") {
  const Outcome outcome = run_hspf_site(site, {"run"}, pet);
  EXPECT_EQ(outcome.status, 2) << site;
  return outcome.err;
}

// HSP2's results for 48 dry hours from May 15, 2012.
TEST(Hspf, DriesAsHsp2Does) {
  const auto expect = [](const std::string& land, const std::array<double, 3>& depths) {
    const json balance = land_balance_in(run_hspf_site(replaced(hspf_site(land), "rain.csv", "may.csv")));
    EXPECT_NEAR(balance.at("groundwater"), depths[0], 1e-6 * depths[0]) << land;
    EXPECT_NEAR(balance.at("evaporation"), depths[1], 1e-6 * depths[1]) << land;
    EXPECT_NEAR(balance.at("final_storage"), depths[2], 1e-6 * depths[2]) << land;
  };
  expect("till-forest-flat", {0.007984, 0.1759884, 3.317028});
  expect("saturated-forest-flat", {0.007321944, 0.19674888, 4.9969295});
}

// From a separate calculation in Python, which gives HSP2's hourly results on recorded rain within 1e-6.
TEST(Hspf, DividesAMonthOfRainAsASeparateCalculationDoes) {
  struct Case {
    std::string land;
    int minutes;
    std::array<double, 6> depths;  // in
  };
  const std::array terms{"runoff", "interflow", "groundwater", "evaporation", "deep_loss", "final_storage"};
  const std::vector<Case> cases{
      {"till-forest-flat", 60, {0.040222863, 3.4720228, 0.61731994, 0.59397838, 0, 11.957456}},
      {"till-lawn-steep", 15, {0.12700017, 7.0007213, 0.32931374, 0.56655002, 0, 8.6574148}},
      {"outwash-pasture-moderate", 60, {0.0053493194, 0, 0.98222031, 0.5826806, 0, 15.61075}},
      {"saturated-lawn-flat", 60, {0.070086079, 0.30006797, 0.87263812, 0.58745609, 0, 16.550752}},
      {"impervious-moderate", 15, {12.597843, 0, 0, 0.52706989, 0, 0.055087552}},
      {"{like: till-lawn-flat, deepfr: 0.3, basetp: 0.2, infild: 1.5}",
       60,
       {0.034983726, 6.577014, 0.15121526, 0.57237963, 0.70157894, 8.6438284}},
  };
  for (const Case& one : cases) {
    const json balance =
        land_balance_in(run_hspf_site(replaced(hspf_site(one.land), "60 min", fmt::format("{} min", one.minutes))));
    for (std::size_t i = 0; i < terms.size(); ++i)
      EXPECT_NEAR(balance.at(terms.at(i)), one.depths.at(i), 1e-6 * one.depths.at(i) + 1e-9)
          << one.land << ' ' << terms.at(i);
    EXPECT_LT(balance.at("error"), 1e-12);
  }
}

TEST(Hspf, ItsOrdinatesAreTheMeansOfSurfaceRunoffAndInterflow) {
  const json results = run_hspf_site(hspf_site("till-lawn-flat")).parsed();
  const json node = node_of(results, "a");
  const std::vector<double> flow = numbers(node.at("series").at("flow"));
  constexpr std::ptrdiff_t hours = 720;
  const json& balance = node.at("land_balance");
  EXPECT_EQ(flow.front(), 0);
  EXPECT_NEAR(std::accumulate(flow.begin(), flow.begin() + hours + 1, 0.0) * 3600 / acre_inch,
              balance.at("runoff").get<double>() + balance.at("interflow").get<double>(), 1e-8);
  EXPECT_GT(flow.at(hours + 1), 0);  // interflow goes on after the record
  EXPECT_LT(results.at("storms").at("s").at("continuity_error"), 1e-12);
}

TEST(Hspf, GivesTheSameInSi) {
  const std::string si =
      "units: si\n" + hspf_site("{like: till-lawn-flat, lzsn: 127, infilt: 2.54, lsur: 30.48, kvary: 0.1}",
                                "{monthly: [25.4, 25.4, 25.4, 25.4, 25.4, 25.4, 25.4, 25.4, 25.4, 25.4, 25.4, 25.4]}");
  const std::string us = hspf_site("{like: till-lawn-flat, LZSN: 5, INFILT: 0.1, LSUR: 100, KVARY: 2.54}",
                                   "{monthly: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}");
  const json in_mm = land_balance_in(run_hspf_site(si));
  const json in_inches = land_balance_in(run_hspf_site(us));
  for (const char* term : {"runoff", "interflow", "groundwater", "evaporation"})
    EXPECT_NEAR(in_mm.at(term).get<double>() / in_inches.at(term).get<double>(), 25.4, 1e-6) << term;
  const json slipped = run_hspf_site("units: si\n" + hspf_site("{like: till-lawn-flat, lzsn: 4.5}")).parsed();
  EXPECT_THAT(warnings_of(slipped, "unit_slip"), testing::AllOf(HasSubstr("evaporation"), HasSubstr("inches")));
}

TEST(Hspf, DatedEvaporationIsLinedUpWithTheRainAndMustCoverIt) {
  const std::string site =
      replaced(hspf_site("{like: impervious-flat, rets: 0.1}", "{file: pet.csv, step: 24 h}"), "rain.csv", "may.csv");
  const std::string pet = "date,evaporation (in)\n2012-05-14,0.05\n2012-05-15,0.01\n";
  EXPECT_NEAR(land_balance_in(run_hspf_site(site, {"run", "--json"}, pet + "2012-05-16,0.02\n")).at("evaporation"),
              0.03, 1e-12);
  EXPECT_THAT(hspf_error(site, pet), HasSubstr("give evaporation for all of the rain"));
  const json gapped = run_hspf_site(site, {"run", "--json"}, pet + "2012-05-17,0.02\n2012-05-18,0.02\n").parsed();
  EXPECT_THAT(warnings_of(gapped, "missing_data"), HasSubstr("evaporation is missing"));
  EXPECT_THAT(hspf_error(site, "date,rain (in)\n2012-05-15,1\n2012-05-16,0\n"), HasSubstr("`column`"));
}

TEST(Hspf, TheEvaporationIsFoundBesideTheRainAndIsCalledByItsName) {
  const std::string site =
      replaced(hspf_site("{like: impervious-flat, rets: 0.1}", "{file: pet.csv, step: 24 h}"), "rain.csv", "may.csv");
  const std::string weather = "date,rain (in),PET (in)\n2012-05-15,1,0.01\n2012-05-16,0,0.03\n";
  EXPECT_NEAR(land_balance_in(run_hspf_site(site, {"run", "--json"}, weather)).at("evaporation"), 0.04, 1e-12);
  EXPECT_THAT(run_hspf_site(site, {"validate"}, weather).out, HasSubstr("is the evaporation"));
}

TEST(Hspf, ASlopeThatLacksItsPercentSignIsDoubted) {
  const auto doubts = [](const std::string& slope) {
    return warnings_of(run_hspf_site(hspf_site("{like: till-forest-flat, slsur: " + slope + "}")).parsed(),
                       "unit_slip");
  };
  EXPECT_THAT(doubts("5"), HasSubstr("percent"));
  EXPECT_EQ(doubts("5%"), "");
}

TEST(Hspf, SaysWhatItNeeds) {
  const std::string site = hspf_site("till-lawn-flat");
  const std::string without = replaced(site, ", evaporation: " + hspf_monthly, "");
  const std::string rain = "file: rain.csv, step: 1 h, unlisted: dry";
  EXPECT_THAT(hspf_error(without), HasSubstr("needs evaporation"));
  EXPECT_THAT(hspf_error(replaced(without, rain, "step: 1 h, values: [1]")), HasSubstr("needs dated rain"));
  EXPECT_THAT(hspf_error(replaced(site, rain, "step: 1 h, values: [1]")), HasSubstr("needs dated rain"));
  for (const char* step : {"7 min", "2 h"})
    EXPECT_THAT(hspf_error(replaced(site, "60 min", step)), HasSubstr("divides an hour"));
  EXPECT_THAT(hspf_error(replaced(site, "method: hspf", "tc: 5")), HasSubstr("add `method: hspf`"));
  EXPECT_THAT(hspf_error(replaced(site, "0.64, ", "")), HasSubstr("12 months"));
  EXPECT_THAT(hspf_error(hspf_site("til-lawn-flat")), HasSubstr("till-lawn-flat"));
  EXPECT_THAT(hspf_error(hspf_site("{lzsn: 4}")), HasSubstr("infilt"));
  EXPECT_THAT(hspf_error(hspf_site("{like: impervious-flat, lzsn: 4}")), HasSubstr("this land is impervious"));
  const json mixed =
      run_hspf_site(replaced(site, "nodes: {", "nodes: {b: {type: subbasin, area: 1, cn: 80, tc: 60}, ")).parsed();
  EXPECT_THAT(warnings_of(mixed, "mixed_methods"), HasSubstr("b has no soil moisture"));
}

TEST(Hspf, ShowsItsBalanceInExplain) {
  const std::string text = run_hspf_site(hspf_site("{like: till-lawn-flat, lzsn: 6}"), {"explain", "a"}).out;
  EXPECT_THAT(text, testing::AllOf(HasSubstr("Water balance of the land"), HasSubstr("LZSN"), HasSubstr("13.1800")));
}

TEST(Hspf, EachLandIsComputedOnce) {
  const Storm storm;
  const Hyetograph rain = hyetograph_of(storm, 3600);
  const Forcing forcing{{3600, 1}, storm, rain};
  ASSERT_EQ(named_lands().size(), 30U);
  LandRuns lands;
  const double* first = lands.of(named_lands()[0].land, forcing).runoff.data();
  EXPECT_NE(lands.of(named_lands()[1].land, forcing).runoff.data(), first);
  EXPECT_EQ(lands.of(Land(named_lands()[0].land), forcing).runoff.data(), first);
}

}  // namespace
}  // namespace stormgraph::test
