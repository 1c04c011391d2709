#include "workspace/form_edits.hpp"

#include <fmt/core.h>

#include "support/program.hpp"
#include "workspace/completion.hpp"
#include "workspace/diagram.hpp"
#include "workspace/floor_move.hpp"
#include "workspace/noaa_storms.hpp"
#include "workspace/pasted_table.hpp"
#include "workspace/removal.hpp"
#include "workspace/slots.hpp"
#include "workspace/typed_values.hpp"

namespace stormgraph::test {
namespace {

const std::string drawn_site = R"(storms:
  small: {depth: 2 in, distribution: type-ia}
  large: {depth: 4 in, distribution: type-ia}
nodes:
  before: {type: subbasin, area: 2 ac, cn: 70, tc: 30 min}
  lot: {type: subbasin, area: 2 ac, cn: 90, tc: 10 min, to: pond}  # the roofs
  pond:
    type: pond
    storage: {areas: [[100, 4000], [105, 9000]]}
    outlets:
      low: {type: orifice, diameter: 3 in, elevation: 100 ft}
      spill: {type: weir, length: 5 ft, elevation: 104 ft, to: ditch}
    to: creek
  ditch: {type: junction, to: creek}
  creek: {type: junction}
criteria:
  - {check: peak_flow, at: creek, max: {node: before}}
  - {check: freeboard, at: pond, storms: [large], min: 1 ft}
  - {check: peak_stage, at: pond, storms: [small, large], max: 104 ft}
size: {ponds: {pond: {}}}
)";

std::string written_at(const Editor& editor, const Steps& path) {
  const Yaml* value = editor.find(path);
  return value != nullptr ? flow_text(*value) : "nothing";
}

std::size_t variant_named(const Editor& editor, const Steps& path, std::string_view name) {
  const std::vector<Variant> variants = variants_of(*Slot::at(editor.root(), path).type);
  const auto is_it = [&](const Variant& variant) { return variant.form != nullptr && variant.form->name == name; };
  return static_cast<std::size_t>(std::ranges::find_if(variants, is_it) - variants.begin());
}

Words completed(std::string_view before, std::string_view after) {
  Words texts;
  for (const Completion& completion : completions_between(before, after)) texts.push_back(completion.text);
  return texts;
}

TEST(FormEdits, ABareNumberGetsTheUnitThatItIsReadIn) {
  Editor editor("site.yaml", drawn_site);
  type_value(editor, {"nodes", "lot", "area"}, " 3 ", UnitSystem::Us);
  type_value(editor, {"nodes", "lot", "cn"}, "88", UnitSystem::Us);
  type_value(editor, {"nodes", "lot", "to"}, "", UnitSystem::Us);
  EXPECT_THAT(editor.bytes(), HasSubstr("lot: {type: subbasin, area: 3 ac, cn: 88, tc: 10 min}  # the roofs"));
  type_value(editor, {"nodes", "pond", "storage", "areas", "1", "1"}, "800", UnitSystem::Si);
  EXPECT_EQ(written_at(editor, {"nodes", "pond", "storage", "areas", "1"}), "[105, 800 m2]");
  type_value(editor, {"duration"}, "24", UnitSystem::Us);  // a time has no usual unit, so none is guessed
  EXPECT_EQ(written_at(editor, {"duration"}), "24");
}

TEST(FormEdits, IdfCurvesDepthLimitsAndChambersAreEditedAsForms) {
  Editor editor("site.yaml", drawn_site);
  const Steps idf{"storms", "small", "idf"};
  paste_table(editor, idf, "Duration (min)\tIntensity (in/h)\n10\t5\n60\t2\n", UnitSystem::Us);
  EXPECT_EQ(written_at(editor, idf), "[[10 min, 5 in/h], [60 min, 2 in/h]]");

  const Steps limit{"criteria", "0", "max"};
  reshape(editor, limit, variants_of(*Slot::at(editor.root(), limit).type).size() - 1);
  type_value(editor, limit + Steps{"depth"}, "1", UnitSystem::Us);
  EXPECT_EQ(written_at(editor, limit), "{depth: 1 in}");

  const Steps bed{"nodes", "pond", "storage"};
  editor.set(bed, "{shape: chambers, bottom: 101 ft, model: {volumes: [[1, 28], [2, 40]]}}");
  follow_floor(editor, bed + Steps{"bottom"}, "100 ft", UnitSystem::Us);
  EXPECT_EQ(written_at(editor, {"nodes", "pond", "outlets", "low", "elevation"}), "101 ft");
  EXPECT_EQ(written_at(editor, bed + Steps{"model", "volumes"}), "[[1, 28], [2, 40]]");  // depths, not elevations
}

TEST(FormEdits, NewNodesAreBlocksWithNoNumbersMadeUp) {
  Editor editor("site.yaml", "title: T\nnodes: {}\n");
  const std::size_t pond = variant_named(editor, {"nodes", "new"}, "pond");
  EXPECT_EQ(add_item(editor, {"nodes"}, pond), (Steps{"nodes", "pond"}));
  EXPECT_EQ(add_item(editor, {"nodes"}, pond), (Steps{"nodes", "pond-2"}));
  add_item(editor, {"nodes", "pond", "outlets"}, variant_named(editor, {"nodes", "pond", "outlets", "new"}, "v_notch"));
  EXPECT_EQ(editor.bytes(), R"(title: T
nodes:
  pond:
    type: pond
    storage: {shape: trapezoid}
    outlets:
      v-notch: {type: v_notch}
  pond-2:
    type: pond
    storage: {shape: trapezoid}
)");
}

TEST(FormEdits, ASecondAreaTakesTheFirstIntoTheList) {
  Editor editor("site.yaml", drawn_site);
  add_item(editor, {"nodes", "before", "areas"}, 0);
  EXPECT_EQ(written_at(editor, {"nodes", "before"}), "{type: subbasin, tc: 30 min, areas: [{area: 2 ac, cn: 70}, {}]}");
}

TEST(FormEdits, AnotherShapeKeepsWhatTheTwoShare) {
  Editor editor("site.yaml", drawn_site);
  const Steps outlet{"nodes", "pond", "outlets", "low"};
  reshape(editor, outlet, variant_named(editor, outlet, "weir"));
  EXPECT_EQ(written_at(editor, outlet), "{type: weir, elevation: 100 ft}");
  const Steps storage{"nodes", "pond", "storage"};
  reshape(editor, storage, variants_of(*Slot::at(editor.root(), storage).type).size() - 1);
  EXPECT_EQ(written_at(editor, storage), "[{areas: [[100, 4000], [105, 9000]]}]");
  reshape(editor, storage, variant_named(editor, storage, ""));
  EXPECT_EQ(written_at(editor, storage), "{areas: [[100, 4000], [105, 9000]]}");
}

TEST(FormEdits, EveryVariantOfADistributionCanBeChosen) {
  Editor editor("site.yaml", drawn_site);
  const Steps path{"storms", "small", "distribution"};
  for (std::size_t variant = 0; variant < variants_of(*Slot::at(editor.root(), path).type).size(); ++variant) {
    reshape(editor, path, variant);
    EXPECT_EQ(Slot::at(editor.root(), path).variant_index(), variant) << editor.bytes();
  }
}

TEST(Removal, ANodeTakesItsReferencesAlongAndSaysSo) {
  Editor editor("site.yaml", drawn_site);
  EXPECT_EQ(remove_with_references(editor, {"nodes", "pond"}),
            Words{"The 2 criteria that named pond were removed with it."});
  EXPECT_EQ(written_at(editor, {"nodes", "lot", "to"}), "nothing");
  EXPECT_EQ(written_at(editor, {"size"}), "nothing");
  EXPECT_EQ(on_scenario("validate", editor.bytes()).status, 0);
}

TEST(Removal, NoCriterionChangesItsMeaning) {
  Editor editor("site.yaml", drawn_site);
  remove_with_references(editor, {"nodes", "before"});
  remove_with_references(editor, {"storms", "large"});
  EXPECT_EQ(written_at(editor, {"criteria"}), "[{check: peak_stage, at: pond, storms: [small], max: 104 ft}]");
}

TEST(Diagram, AnOutletsOwnLinkIsAnEdgeAndLoopsAreRefused) {
  Editor editor("site.yaml", drawn_site);
  const std::vector<Link> links = links_in(editor.root());
  const auto spill = std::ranges::find(links, "spill", &Link::label);
  ASSERT_NE(spill, links.end());
  EXPECT_EQ(spill->to, "ditch");
  EXPECT_THROW(connect(editor, {"nodes", "ditch", "to"}, "pond"), InputError);
  EXPECT_THROW(connect(editor, {"nodes", "creek", "to"}, "before"), InputError);
  EXPECT_EQ(editor.bytes(), drawn_site);
  connect(editor, {"nodes", "before", "to"}, "creek");
  EXPECT_EQ(written_at(editor, {"nodes", "before", "to"}), "creek");
}

TEST(Diagram, WithBackwaterARingMayPassThroughTwoPonds) {
  Editor editor("site.yaml", drawn_site);
  editor.set({"nodes", "lake"}, "{type: pond}");
  connect(editor, {"nodes", "creek", "to"}, "lake");
  EXPECT_THAT(refused_targets(editor.root(), "lake").at("pond"), HasSubstr("turn on `backwater`"));
  editor.set({"backwater"}, "true");
  EXPECT_THROW(connect(editor, {"nodes", "lake", "to"}, "ditch"), InputError);
  EXPECT_THROW(connect(editor, {"nodes", "ditch", "to"}, "pond"), InputError);
  EXPECT_NO_THROW(connect(editor, {"nodes", "lake", "to"}, "pond"));
}

TEST(FormEdits, ATypedNumberMeansTheSameInEitherSystem) {
  Editor editor("site.yaml", drawn_site);
  const auto stored = [&](const Steps& path, std::string_view text, UnitSystem units = UnitSystem::Us) {
    type_value(editor, path, text, units);
    return editor.find(path)->text;
  };
  EXPECT_EQ(stored({"nodes", "lot", "area"}, "34,848 sf"), "34848 sf");
  EXPECT_EQ(stored({"nodes", "lot", "area"}, "1,200"), "1200 ac");
  EXPECT_EQ(stored({"nodes", "lot", "area"}, "1,5 ac"), "1,5 ac");
  EXPECT_EQ(stored({"nodes", "lot", "area"}, "1,500 m2", UnitSystem::Si), "1,500 m2");
  EXPECT_EQ(stored({"nodes", "lot", "description"}, "34,848 sf"), "34,848 sf");
  EXPECT_EQ(stored({"criteria", "1", "min"}, "2"), "2 ft");
  EXPECT_EQ(stored({"criteria", "0", "max", "plus"}, "0.5"), "0.5 cfs");
}

TEST(FormEdits, TheCopyOfAPondIsSizedLikeItsOriginal) {
  Editor editor("site.yaml", drawn_site);
  editor.set({"size"}, "{ponds: {pond: {max_orifices: 1}}, vary: {pond.outlets.spill.length: [1, 9]}}");
  duplicate(editor, {"nodes", "pond"});
  EXPECT_EQ(written_at(editor, {"size", "ponds", "pond-copy"}), "{max_orifices: 1}");
  EXPECT_EQ(written_at(editor, {"size", "vary", "pond-copy.outlets.spill.length"}), "[1, 9]");
}

TEST(FormEdits, VolumesPastedAsAreasAreSentToTheirOwnTable) {
  Editor editor("site.yaml", drawn_site);
  const auto paste = [&] {
    paste_table(editor, {"nodes", "pond", "storage", "areas"}, "Elevation\tVolume\n100\t0\n101\t900\n", UnitSystem::Us);
  };
  EXPECT_THAT(paste, testing::ThrowsMessage<InputError>(HasSubstr("paste into `volumes`")));
}

TEST(FormEdits, AnAddedSubbasinTakesTheUsualRunoffMethod) {
  Editor editor("site.yaml", drawn_site);
  const auto method_of_added = [&] {
    const Steps added = add_item(editor, {"nodes"}, variant_named(editor, {"nodes", "lot"}, "subbasin"));
    std::string method = written_at(editor, added + Steps{"method"});
    editor.remove(added);
    return method;
  };
  EXPECT_EQ(method_of_added(), "nothing");
  for (const char* name : {"before", "lot"}) editor.set({"nodes", name, "method"}, "nrcs");
  EXPECT_EQ(method_of_added(), "nrcs");
}

TEST(FormEdits, ElevationsWithinAPondFollowItsFloor) {
  const auto pond = [](const char* low, const char* high, const char* slope_end) {
    return fmt::format(R"(nodes:
  p:
    type: pond
    storage: {{shape: trapezoid, bottom: 452 ft, depth: 5 ft, length: 80 ft, width: 40 ft, side_slope: 3}}
    initial_stage: {1}
    tailwater: 99 ft
    outlets:
      pipe: {{type: culvert, diameter: 1 ft, length: 40 ft, elevation: {0}, outlet_elevation: {2}}}
      lift: {{type: pump, flow: 1, start: {1}, stop: {0}}}
      rated: {{type: rating, table: [[{0}, 0], [{1}, 3]]}}
)",
                       low, high, slope_end);
  };
  Editor editor("site.yaml", pond("100", "101.5 ft", "1194 in"));
  const Steps floor{"nodes", "p", "storage", "bottom"};
  EXPECT_FALSE(floor_rise(editor.root(), floor, "", UnitSystem::Us));
  EXPECT_FALSE(floor_rise(editor.root(), floor, "452", UnitSystem::Us));
  follow_floor(editor, floor, "100 ft", UnitSystem::Us);
  EXPECT_EQ(editor.bytes(), pond("452 ft", "453.5 ft", "451.5 ft"));
}

TEST(FormEdits, ATableWithinASeriesHasTheUnitsOfItsKey) {
  Editor editor("site.yaml", drawn_site);
  editor.set({"nodes", "pond", "tailwater"}, "{by_storm: {small: 99, large: {repeat: true, values: [[0, 0]]}}}");
  const Steps table{"nodes", "pond", "tailwater", "by_storm", "large", "values"};
  paste_table(editor, table, "Time (h)\tTide (m)\n0\t30.48\n6\t33.528\n", UnitSystem::Us);
  EXPECT_EQ(written_at(editor, table), "[[0 min, 100 ft], [360 min, 110 ft]]");
}

TEST(Diagram, PlacesAreWrittenALineEach) {
  Editor editor("site.yaml", drawn_site);
  place_nodes(editor, {{"lot", {1.4, 2.6}}, {"pond", {100, 0}}});
  place_nodes(editor, {{"pond", {-7, 8}}});
  EXPECT_EQ(editor.bytes(), drawn_site + "layout:\n  lot: [1, 3]\n  pond: [-7, 8]\n");
}

TEST(PastedTable, HeadingsChooseTheColumnsAndTheirUnits) {
  Editor editor("site.yaml", drawn_site);
  const Steps path{"nodes", "pond", "storage", "areas"};
  const std::string note = paste_table(
      editor, path, "Elev (ft)\tVolume (cf)\tArea (ac)\r\n100\t0\t0.1\r\n104\t26,136\t0.2\r\n", UnitSystem::Us);
  EXPECT_EQ(written_at(editor, path), "[[100 ft, 4356 ft2], [104 ft, 8712 ft2]]");
  EXPECT_THAT(note, testing::AllOf(HasSubstr("Area (ac)"), HasSubstr("Passed over")));
  EXPECT_THROW(paste_table(editor, path, "no\tnumbers\nat\tall\n", UnitSystem::Us), InputError);
}

TEST(NoaaStorms, EachChosenReturnPeriodBecomesAStorm) {
  const auto download = std::make_shared<const Source>("pf.csv", R"(Point precipitation frequency estimates (inches)
by duration for ARI (years):, 2,10,100
60-min:, 1.2,1.8,2.6
24-hr:, 3.0,4.0,6.0
)");
  const std::vector<NoaaPeriod> periods = noaa_periods(download, "");
  ASSERT_EQ(periods.size(), 3);
  EXPECT_EQ(periods[1].years, 10);
  EXPECT_NEAR(periods[1].depth, 4 * 0.0254, 1e-12);
  EXPECT_THROW(noaa_periods(std::make_shared<const Source>("other.csv", "a,b\n1,2\n"), ""), InputError);

  Editor editor("site.yaml", drawn_site);
  add_noaa_storms(editor, {"pf.csv", "", "nested", {10}});
  EXPECT_EQ(written_at(editor, {"storms", "10-yr"}),
            "{noaa: pf.csv, return_period: 10, distribution: nested, duration: 24 h}");
  editor.set({"storms", "2-yr"}, "{depth: 3, distribution: type-ii, interpolation: smooth}");
  add_noaa_storms(editor, {"pf.csv", "", "type-ii", {2}});
  EXPECT_EQ(written_at(editor, {"storms", "2-yr"}),
            "{noaa: pf.csv, return_period: 2, distribution: type-ii, interpolation: smooth}");
}

TEST(Completion, OffersTheKeysAndValuesOfThePlace) {
  using testing::Contains;
  const std::string start = "nodes:\n  out: {type: junction}\n  p:\n    type: pond\n    ";
  EXPECT_THAT(completed(start, "\n"), testing::AllOf(Contains("initial_stage: "), Not(Contains("type: "))));
  EXPECT_THAT(completed(start + "to: ", "\n"), Contains("out"));
  EXPECT_THAT(completed(start + "storage: {shape: ", "\n"), Contains("cone"));
  EXPECT_THAT(completed(start + "storage: {shape: cone, ", "}\n"), Contains("diameter: "));
}

}  // namespace
}  // namespace stormgraph::test
