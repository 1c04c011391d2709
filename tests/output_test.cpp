#include <atomic>
#include <csignal>
#include <cstdio>

#include <fmt/core.h>

#include "results/warnings.hpp"
#include "support/program.hpp"
#include "text/encoding.hpp"
#include "text/errors.hpp"
#include "text/output_files.hpp"
#include "text/strings.hpp"

namespace stormgraph::test {
namespace {

namespace fs = std::filesystem;

const std::string lot_to_size = R"(storms: {design: {depth: 3 in, distribution: type-ia}}
time_step: 10 min
nodes:
  lot: {type: subbasin, area: 1 ac, cn: 95, tc: 20 min, to: basin}
  basin:
    type: pond
    storage: {shape: trapezoid, bottom: 50, depth: 4, length: 60, width: 30, side_slope: 3}
    outlets: {low: {type: orifice, diameter: 2, elevation: 50}}
criteria: [{check: peak_flow, at: basin, max: 0.3}, {check: freeboard, at: basin, min: 1}]
size: {ponds: {basin: {max_orifices: 1}}}
)";

std::size_t count_of_entries(const std::string& folder) {
  return static_cast<std::size_t>(std::distance(fs::directory_iterator(folder), {}));
}

TEST(Output, ADashIsStandardOutputAndHoldsOnlyTheFile) {
  const Folder folder;
  const std::string site = folder.write("site.yaml", lot_to_size);
  for (const std::string command : {"report", "export", "size"}) {
    ASSERT_EQ(stormgraph({command, site, "-o", folder.path("file")}).status, 0);
    EXPECT_EQ(stormgraph({command, site, "-o", "-"}).out, read_text(folder.path("file"))) << command;
  }
  EXPECT_THAT(stormgraph({"size", site, "-o", "-"}).err, HasSubstr("Smallest design"));
  EXPECT_EQ(stormgraph({"init", "-"}).out, stormgraph({"init"}).out);
  EXPECT_EQ(stormgraph({"run", site, "--out", "-"}).status, 2);
  EXPECT_FALSE(fs::exists("-"));
}

TEST(Output, AStreamThatIsOpenForAppendingKeepsWhatItHad) {
  const Folder folder;
  const std::unique_ptr<FILE, int (*)(FILE*)> log(std::fopen(folder.write("log", "before\n").c_str(), "a"),
                                                  std::fclose);
  const std::string stream = fmt::format("/dev/fd/{}", fileno(log.get()));
  fs::create_symlink(stream, folder.path("link"));
  write_file(stream, "one\n");
  write_file(folder.path("link"), "two\n");
  EXPECT_EQ(read_text(folder.path("log")), "before\none\ntwo\n");
  EXPECT_EQ(stream_named_by("/dev/stdout"), 1);
}

TEST(Output, LinksStayLinks) {
  const Folder folder;
  fs::create_symlink("not_yet", folder.path("soft"));
  write_file(folder.path("soft"), "a long first text");
  fs::create_hard_link(folder.path("not_yet"), folder.path("hard"));
  write_file(folder.path("soft"), "second");
  EXPECT_TRUE(fs::is_symlink(folder.path("soft")));
  EXPECT_EQ(read_text(folder.path("hard")), "second");
  EXPECT_EQ(count_of_entries(folder.path("")), 3U);
  fs::create_symlink("loop", folder.path("loop"));
  EXPECT_THROW(write_file(folder.path("loop"), "text"), OutputError);
}

TEST(Output, AnInputUnderAnyNameAndAReadOnlyFileAreKept) {
  const Folder folder;
  const std::string site = folder.write("site.yaml", lot_to_size);
  fs::create_symlink(site, folder.path("soft"));
  fs::create_hard_link(site, folder.path("hard"));
  for (const char* name : {"soft", "hard"}) EXPECT_EQ(stormgraph({"export", site, "-o", folder.path(name)}).status, 2);
  EXPECT_EQ(read_text(site), lot_to_size);
  fs::permissions(folder.write("sealed.html", "as submitted"), fs::perms::owner_read);
  EXPECT_EQ(stormgraph({"report", site, "-o", folder.path("sealed.html")}).status, 3);
  EXPECT_EQ(read_text(folder.path("sealed.html")), "as submitted");
}

TEST(Output, SizingInPlaceKeepsEveryByteOfTheOtherLines) {
  const Folder folder;
  const std::string comments =
      "# \xE2\x80\x9C"
      "east\xE2\x80\x9D basin\r\n# 45\xB0 bend \x81\n";
  const Outcome run =
      stormgraph({"size", folder.write("site.yaml", comments + lot_to_size), "-o", folder.path("site.yaml")});
  EXPECT_THAT(run.err, HasSubstr("read as Windows-1252"));
  const std::string sized = read_text(folder.path("site.yaml"));
  EXPECT_NE(sized, comments + lot_to_size);
  EXPECT_TRUE(sized.starts_with(comments + lot_to_size.substr(0, lot_to_size.find("    storage"))));
  EXPECT_TRUE(sized.ends_with(lot_to_size.substr(lot_to_size.find("criteria"))));
}

TEST(Output, EachStormKeepsItsFolderWhenOnlyOneIsRun) {
  const Folder folder;
  const std::string site = folder.write("site.yaml", R"(
storms: {2 yr: {depth: 1, distribution: type-ia}, 2/yr: {depth: 5, distribution: type-ia}}
nodes: {É: {type: subbasin, area: 1, cn: 95, tc: 20}, é: {type: junction}}
)");
  EXPECT_EQ(stormgraph({"run", site, "--out", folder.path("out")}).err, "");
  EXPECT_TRUE(fs::exists(folder.path("out/2_yr/é_2.csv")));
  const std::string small = read_text(folder.path("out/2_yr/É.csv"));
  const std::string large = read_text(folder.path("out/2_yr_2/É.csv"));
  EXPECT_THAT(stormgraph({"run", site, "--storm", "2/yr", "--out", folder.path("out")}).err,
              HasSubstr("and 1 more are from an earlier run"));
  EXPECT_EQ(read_text(folder.path("out/2_yr/É.csv")), small);
  EXPECT_EQ(read_text(folder.path("out/2_yr_2/É.csv")), large);
}

TEST(Warnings, ALineThatIsListedNamesAllItsStormsThoughOthersAreCut) {
  std::vector<Warning> warnings;
  for (const char* storm : {"a", "b"}) {
    for (const char* node : {"p1", "p2"}) warnings.push_back({warn::overtopped, {"it spills"}, node, storm});
  }
  EXPECT_THAT(warning_lines(warnings, Formatter(UnitSystem::Us), 1).front(), HasSubstr("p1, storms a, b"));
}

TEST(Output, DraftsOfAKilledRunAreRemovedAndThoseOfALiveOneKept) {
  const Folder folder;
  const std::string dead = folder.write(".stormgraph-7ffffff0-00000000-0.tmp", "");  // above any process number
  const std::string live = folder.write(fmt::format(".stormgraph-{:x}-00000000-0.tmp", this_process()), "");
  const std::string other = folder.write(".stormgraph-notes.tmp", "");
  write_file(folder.path("new"), "text");
  EXPECT_FALSE(fs::exists(dead));
  EXPECT_TRUE(fs::exists(live) && fs::exists(other));
}

TEST(Output, AnInterruptionTakesEffectOnceTheDraftsAreGone) {
  static std::atomic<int> interruptions;
  interruptions = 0;
  const auto before = std::signal(SIGTERM, [](int /*signal*/) { ++interruptions; });
  const Folder folder;
  {
    OutputFiles files;
    files.add(folder.write("first", "old"), "new");
    std::raise(SIGTERM);
    EXPECT_THROW(files.add(folder.path("second"), "new"), OutputError);
    EXPECT_EQ(interruptions, 0);
  }
  std::signal(SIGTERM, before);
  EXPECT_EQ(interruptions, 1);
  EXPECT_EQ(read_text(folder.path("first")), "old");
  EXPECT_EQ(count_of_entries(folder.path("")), 1U);
}

TEST(Output, IsUtf8WhateverTheNamesHold) {
  const Folder folder;
  const std::string site = folder.write("caf\xE9.yaml", replaced(lot_to_size, "  lot:", R"(  "lot\_\N":)"));
  const Words settings{"--set", "title=\xFF\xC3 é", "--set", "nodes.\xE9\xF0\x9F={type: junction}"};
  for (Words words : {Words{"run", "--out", folder.path("out")},
                      {"run", "--json"},
                      {"run", "--storm", "\xA0"},
                      {"validate"},
                      {"validate", "--json"},
                      {"report", "-o", "-"},
                      {"export", "-o", "-"},
                      {"size", "-o", "-"},
                      {"explain", "basin", "--csv"},
                      {"sweep", "--vary", "title=\xE9,b", "--csv"}}) {
    words.insert(words.begin() + 1, site);
    words.insert(words.end(), settings.begin(), settings.end());
    const Outcome run = stormgraph(words);
    EXPECT_TRUE(is_utf8(run.out) && is_utf8(run.err)) << words[0];
  }
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path("out"))) {
    EXPECT_TRUE(is_utf8(entry.path().string()));
    EXPECT_TRUE(entry.is_directory() || is_utf8(read_text(entry.path()))) << entry.path();
  }
}

}  // namespace
}  // namespace stormgraph::test
