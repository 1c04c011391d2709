#include "bridge/bridge.hpp"

#include "bridge/values.hpp"
#include "support/program.hpp"

namespace stormgraph::test {
namespace {

json ask_bridge(const std::string& bytes, json request) {
  request["name"] = "site.yaml";
  request["bytes"] = answers::bytes_json(bytes).get<std::string>();
  return json::parse(Bridge().answer(request.dump()));
}

TEST(Bridge, AnEditKeepsTheEncodingOfTheFile) {
  const std::string latin = "# caf\xE9\r\nnodes:\r\n  a: {type: inflow, flow: 1}\r\n";
  const json typed{{"do", "type"}, {"path", {"nodes", "a", "flow"}}, {"text", "2"}};
  const json reply = ask_bridge(latin, {{"ask", "edit"}, {"edits", json::array({typed})}});
  EXPECT_EQ(answers::bytes_from(reply["value"]["bytes"].get<std::string>()), replaced(latin, "1", "2 cfs"));
}

TEST(Bridge, AScenarioWithErrorsHasATreeAndErrorsAtItsFields) {
  const json outline = ask_bridge("nodes:\n  a: {Type: subbasin, area: 1, cn: 80}\n", {{"ask", "outline"}})["value"];
  EXPECT_FALSE(outline["isValid"]);
  EXPECT_EQ(outline["diagnostics"][0]["path"], json({"nodes", "a", "tc"}));
  EXPECT_EQ(outline["tree"]["entries"][0]["entries"][0]["entries"][0]["key"], "type");
}

TEST(Bridge, WhatCannotBeDoneIsAnErrorInWords) {
  EXPECT_THAT(ask_bridge("nodes: {a: {type: junction}}", {{"ask", "size"}})["error"].get<std::string>(),
              HasSubstr("no criteria"));
  EXPECT_TRUE(ask_bridge("nodes: [", {{"ask", "run"}}).contains("error"));
  EXPECT_TRUE(json::parse(Bridge().answer("not JSON")).contains("error"));
}

TEST(Bridge, MessagesGiveNoAdviceForTheCommandLine) {
  const std::string site =
      "nodes: {a: {type: subbasin, area: 1, cover: qqqq, soil: B, tc: 9}, p: {type: pond, storage: {}}}";
  EXPECT_THAT(ask_bridge(site, {{"ask", "outline"}})["value"]["diagnostics"].dump(),
              testing::AllOf(HasSubstr("choose one from the list"), HasSubstr("give a table of"),
                             Not(HasSubstr("stormgraph")), Not(HasSubstr("`shape`"))));
}

TEST(Bridge, AMarginIsTheDifferenceOfThePrintedFigures) {
  const std::string site =
      "duration: 1 h\nnodes: {a: {type: inflow, flow: 6.434}}\n"
      "criteria: [{check: peak_flow, at: a, max: 10.346}]";
  const json row = ask_bridge(site, {{"ask", "run"}})["value"]["checks"]["rows"][0];
  EXPECT_THAT(row.dump(), HasSubstr(R"("6.43","max 10.35","3.92")"));
}

TEST(Bridge, EveryCheckIsExplained) {
  std::size_t checks = 0;
  const json forms = ask_bridge("", {{"ask", "declarations"}})["value"]["forms"];
  for (const json& form : forms) {
    if (form["keys"].empty() || form["keys"][0]["name"] != "check") continue;
    for (const json& choice : form["keys"][0]["variants"][0]["choices"]) {
      EXPECT_NE(choice["note"], "") << choice["value"];
      ++checks;
    }
  }
  EXPECT_GE(checks, 26);
}

TEST(Bridge, ABlankCellIsCalledMissing) {
  const std::string site = R"(nodes: {p: {type: pond, storage: {areas: [["", ""], ["", ""]]}}})";
  EXPECT_THAT(ask_bridge(site, {{"ask", "outline"}})["value"]["diagnostics"].dump(),
              testing::AllOf(HasSubstr("a number is missing"), Not(HasSubstr("is not a number"))));
}

/// The columns of a table are not part of its declaration, so a new table must be added to columns_of.
TEST(Bridge, EveryTableHasNamedColumns) {
  std::size_t tables = 0;
  const json forms = ask_bridge("", {{"ask", "declarations"}})["value"]["forms"];
  for (const json& form : forms) {
    for (const json& key : form["keys"]) {
      for (const json& variant : key["variants"]) {
        if (variant["kind"] != "table" || key["name"] == "rain") continue;  // rain is never read from pairs
        EXPECT_NE(variant["columns"][0]["label"], "First value") << key["name"];
        ++tables;
      }
    }
  }
  EXPECT_GE(tables, 10);
}

}  // namespace
}  // namespace stormgraph::test
