#include "subbasin/land_worksheets.hpp"

#include <cctype>

#include "subbasin/hspf/land_parameters.hpp"
#include "subbasin/subbasin.hpp"

namespace stormgraph {
namespace {

std::string label_of_land(const std::string& description, const std::string& cover) {
  if (description.empty()) return cover.empty() ? "as given" : cover;
  return cover.empty() ? description : description + " (" + cover + ")";
}

Worksheet land_worksheet(const CoefficientLoss& loss) {
  Worksheet sheet{"Land", {}, {{"Cover"}, {"Area", Dimension::BasinArea}, {"C", Dimension::Number}}};
  for (const CoefficientLoss::Part& part : loss.areas) {
    sheet.columns[0].labels.push_back(label_of_land(part.description, ""));
    sheet.columns[1].values.push_back(part.area);
    sheet.columns[2].values.push_back(part.coefficient);
  }
  if (loss.areas.size() > 1)
    sheet.notes.push_back({"The area-weighted C is {}", {measure::number(loss.effective_area() / area_of(loss))}});
  return sheet;
}

Worksheet land_worksheet(const CurveNumberLoss& loss) {
  Worksheet sheet{"Land", {}, {{"Cover"}, {"Area", Dimension::BasinArea}, {"CN", Dimension::Number}}};
  for (const LandArea& land : loss.areas) {
    sheet.columns[0].labels.push_back(label_of_land(land.description, land.cover));
    sheet.columns[1].values.push_back(land.area);
    sheet.columns[2].values.push_back(land.curve_number);
  }
  if (loss.weighting == Weighting::ByCurveNumber)
    sheet.notes.push_back({"One area-weighted curve number is used, rounded", {}});
  if (loss.weighting == Weighting::Split) {
    for (const LandArea& part : effective_areas({.areas = loss.areas, .weighting = loss.weighting})) {
      sheet.notes.push_back({"The {} areas, {} in all, have one area-weighted curve number, rounded to {}",
                             {part.is_impervious() ? "impervious" : "pervious",
                              Measure{Dimension::BasinArea, part.area}, measure::number(part.curve_number)}});
    }
  }
  if (loss.moisture != Moisture::Average) {
    sheet.notes.push_back(
        {"Curve numbers are converted to antecedent moisture {}", {loss.moisture == Moisture::Dry ? "I" : "III"}});
  }
  return sheet;
}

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
  return label_of_land(part.description, land);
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

std::vector<Worksheet> describe_subbasin(const Subbasin& subbasin) {
  if (const auto* loss = std::get_if<HspfLoss>(&subbasin.loss)) return describe_hspf_land(*loss);
  std::vector<Worksheet> sheets;
  if (const auto* loss = std::get_if<CurveNumberLoss>(&subbasin.loss)) sheets.push_back(land_worksheet(*loss));
  if (const auto* loss = std::get_if<CoefficientLoss>(&subbasin.loss)) sheets.push_back(land_worksheet(*loss));
  if (subbasin.tc && !subbasin.flow_path.empty())
    sheets.push_back(flow_path_worksheet(subbasin.flow_path, *subbasin.tc));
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
