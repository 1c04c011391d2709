#include "subbasin/land_worksheets.hpp"

#include <cctype>

#include "subbasin/hspf/land_parameters.hpp"

namespace stormgraph {
namespace {

Worksheet parameters_worksheet(const HspfLoss::Part& part) {
  Worksheet sheet{"Parameters of " + label_of(part), {}, {{"Parameter"}, {"Value"}, {"Unit"}}};
  sheet.notes.push_back({"They are given in HSPF's English units", {}});
  for (const LandParameter& parameter : land_parameters()) {
    if (!parameter.applies_to(part.land)) continue;
    std::string name(parameter.name);
    for (char& letter : name) letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
    std::string unit = parameter.value == &Land::kvary ? "1/in" : "";
    if (parameter.dimension == Dimension::Depth) unit = "in";
    if (parameter.dimension == Dimension::Rate) unit = "in/h";
    if (parameter.dimension == Dimension::Length) unit = "ft";
    sheet.columns[0].labels.push_back(std::move(name));
    sheet.columns[1].values.push_back(part.land.*parameter.value);
    sheet.columns[2].labels.push_back(std::move(unit));
  }
  return sheet;
}

}  // namespace

std::string label_of(const HspfLoss::Part& part) {
  std::string land = part.name.empty() ? "own parameters" : part.name;
  if (part.is_own && !part.name.empty()) land = "modified " + land;
  return part.description.empty() ? land : part.description + " (" + land + ")";
}

std::vector<Worksheet> describe_hspf_land(const HspfLoss& loss) {
  std::vector<Worksheet> sheets{{"Land", {}, {{"Land"}, {"Area", Dimension::BasinArea}}}};
  for (const HspfLoss::Part& part : loss.areas) {
    sheets[0].columns[0].labels.push_back(label_of(part));
    sheets[0].columns[1].values.push_back(part.area);
    if (part.is_own) sheets.push_back(parameters_worksheet(part));
  }
  return sheets;
}

Worksheet land_balance_worksheet(const HspfLoss& loss, std::span<const LandBalance> balances) {
  Worksheet sheet{"Water balance of the land",
                  {{"Over the rainfall record. Only surface runoff and interflow reach the next node", {}}},
                  {{"Land"}}};
  std::vector<LandBalance> rows(balances.begin(), balances.end());
  for (const HspfLoss::Part& part : loss.areas) sheet.columns[0].labels.push_back(label_of(part));
  if (rows.size() > 1) {
    rows.push_back(combined_balance(balances));
    sheet.columns[0].labels.emplace_back("Whole subbasin");
  }
  for (const LandBalanceTerm& term : land_balance_terms) {
    Column& column = sheet.columns.emplace_back(Column{term.heading, Dimension::Depth});
    for (const LandBalance& row : rows) column.values.push_back(row.*term.depth);
  }
  return sheet;
}

}  // namespace stormgraph
