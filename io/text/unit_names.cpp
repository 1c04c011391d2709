#include "text/unit_names.hpp"

#include <array>
#include <numbers>
#include <unordered_map>

#include "core/units.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

using namespace units;

constexpr Powers of_nothing{};
constexpr Powers of_length{1};
constexpr Powers of_area{2};
constexpr Powers of_volume{3};
constexpr Powers of_time{0, 1};
constexpr Powers of_flow{3, -1};
constexpr Powers of_speed{1, -1};
constexpr Powers of_angle{0, 0, 1};

constexpr double gallon = 231 * inch * inch * inch;  // US

struct Spellings {
  std::string_view names;  // folded, with spaces between
  Unit unit;
};

constexpr auto lengths = std::to_array<Spellings>({
    {"in inch inches ins \" '' ” ″", {inch, of_length}},
    {"ft foot feet ' ’ ′", {foot, of_length}},
    {"yd yds yard yards", {3 * foot, of_length}},
    {"mi mile miles", {mile, of_length}},
    {"mm millimeter millimeters millimetre millimetres", {millimeter, of_length}},
    {"cm centimeter centimeters centimetre centimetres", {0.01, of_length}},
    {"m meter meters metre metres", {1, of_length}},
    {"km kilometer kilometers kilometre kilometres", {1000, of_length}},
});

constexpr auto others = std::to_array<Spellings>({
    {"sf", {square_foot, of_area}},
    {"sy", {9 * square_foot, of_area}},
    {"ac acre acres acreage", {acre, of_area}},
    {"ha hectare hectares", {1e4, of_area}},
    {"cf", {cubic_foot, of_volume}},
    {"cy", {27 * cubic_foot, of_volume}},
    {"acft af acreft acrefoot acrefeet", {acre * foot, of_volume}},
    {"acin acrein acreinch acreinches", {acre * inch, of_volume}},
    {"gal gallon gallons", {gallon, of_volume}},
    {"l liter liters litre litres", {0.001, of_volume}},
    {"s sec secs second seconds", {1, of_time}},
    {"min mins minute minutes", {minute, of_time}},
    {"h hr hrs hour hours", {hour, of_time}},
    {"d day days", {day, of_time}},
    {"wk week weeks", {7 * day, of_time}},
    {"yr yrs year years", {365.25 * day, of_time}},
    {"cfs cusec cusecs", {cfs, of_flow}},
    {"cms cumec cumecs m3s", {1, of_flow}},
    {"lps", {0.001, of_flow}},
    {"gpm", {gallon / minute, of_flow}},
    {"mgd", {1e6 * gallon / day, of_flow}},
    {"fps", {foot, of_speed}},
    {"iph", {inch / hour, of_speed}},
    {"% percent pct", {0.01, of_nothing}},
    {"deg degree degrees °", {degree, of_angle}},
    {"rad radian radians", {1, of_angle}},
});

const std::unordered_map<std::string, Unit>& simple_units() {
  static const auto table = [] {
    std::unordered_map<std::string, Unit> units;
    for (const Spellings& row : lengths) {
      const double size = row.unit.size;
      for (const std::string_view view : split(row.names, ' ')) {
        const std::string name(view);
        units[name] = row.unit;
        if (!is_letter(name.front())) continue;
        for (const auto& form : {name + "2", "sq" + name, "square" + name}) units[form] = {size * size, of_area};
        for (const auto& form : {name + "3", "cu" + name, "cubic" + name})
          units[form] = {size * size * size, of_volume};
      }
    }
    for (const Spellings& row : others) {
      for (const std::string_view name : split(row.names, ' ')) units[std::string(name)] = row.unit;
    }
    return units;
  }();
  return table;
}

struct DimensionRow {
  Powers powers;
  NamedUnit us;
  NamedUnit si;
  std::string_view usual;
  bool needs_unit = false;
};

DimensionRow row_of(Dimension dimension) {
  switch (dimension) {
    case Dimension::Number:
      break;
    case Dimension::Fraction:
      return {of_nothing, {"%", 0.01}, {"%", 0.01}, "a fraction or %"};
    case Dimension::Slope:
      return {of_nothing, {}, {}, "a fraction or %"};
    case Dimension::SideSlope:
      return {of_nothing, {}, {}, "horizontal per vertical, as in 3 or 3:1"};
    case Dimension::Angle:
      return {of_angle, {"deg", degree}, {"deg", degree}, "deg"};
    case Dimension::Depth:
    case Dimension::Bore:
      return {of_length, {"in", inch}, {"mm", millimeter}, "in, ft, mm or m"};
    case Dimension::Opening:
      return {of_length, {"in", inch}, {"mm", millimeter}, "in, ft, mm or m", true};
    case Dimension::Span:
      return {of_length, {"ft", foot}, {"m", 1}, "ft, in, m or mm", true};
    case Dimension::Length:
      return {of_length, {"ft", foot}, {"m", 1}, "ft, in, m or mm"};
    case Dimension::Distance:
      return {of_length, {"ft", foot}, {"m", 1}, "mi, km, ft or m", true};
    case Dimension::BasinArea:
      return {of_area, {"ac", acre}, {"ha", 1e4}, "ac, sf, mi2, ha, m2 or km2"};
    case Dimension::Area:
      return {of_area, {"ft2", square_foot}, {"m2", 1}, "sf, ac, m2 or ha"};
    case Dimension::Volume:
      return {of_volume, {"ft3", cubic_foot}, {"m3", 1}, "ft3, ac-ft, gal, m3 or L"};
    case Dimension::Flow:
      return {of_flow, {"cfs", cfs}, {"m3/s", 1}, "cfs, gpm, m3/s or L/s"};
    case Dimension::FlowPerArea:
      return {of_speed, {"cfs/ac", cfs / acre}, {"L/s/ha", 1e-7}, "cfs/ac or L/s/ha", true};
    case Dimension::Rate:
      return {of_speed, {"in/h", inch / hour}, {"mm/h", millimeter / hour}, "in/h or mm/h"};
    case Dimension::Velocity:
      return {of_speed, {"ft/s", foot}, {"m/s", 1}, "ft/s or m/s"};
    case Dimension::WeirCoefficient:
      return {of_nothing, {"", root_foot}, {}, "a plain number, for the file's unit system"};
    case Dimension::TravelTime:
      return {of_time, {"min", minute}, {"min", minute}, "min, h, s or d"};
    case Dimension::Time:
      return {of_time, {"min", minute}, {"min", minute}, "min, h, s or d", true};
    case Dimension::Years:
      return {of_time, {"yr", 365.25 * day}, {"yr", 365.25 * day}, "years"};
    case Dimension::PerTime:
      return {{0, -1}, {"/h", 1 / hour}, {"/h", 1 / hour}, "/h, /min or /d", true};
  }
  return {of_nothing, {}, {}, "a plain number"};
}

}  // namespace

std::optional<Unit> unit_named(std::string_view text) {
  const auto& units = simple_units();
  if (const auto found = units.find(std::string(text)); found != units.end()) return found->second;
  constexpr std::size_t longest = 40;
  if (text.empty() || text.size() > longest) return std::nullopt;

  std::string plain = folded(replaced(" " + lower_case(text), " per ", "/"));
  for (const auto& [from, to] : {std::pair{"²", "2"}, {"³", "3"}, {"^", ""}, {".", ""}, {"·", ""}})
    plain = replaced(plain, from, to);
  const std::vector<std::string_view> parts = split(plain, '/');
  Unit unit;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i == 0 && parts.size() > 1 && (parts[0].empty() || parts[0] == "1")) continue;
    const auto found = units.find(std::string(parts[i]));
    if (found == units.end()) return std::nullopt;
    const int sign = i == 0 ? 1 : -1;
    const Unit& part = found->second;
    unit = {i == 0 ? part.size : unit.size / part.size,
            {unit.powers.length + sign * part.powers.length, unit.powers.time + sign * part.powers.time,
             unit.powers.angle + sign * part.powers.angle}};
  }
  return unit;
}

NamedUnit unit_for(Dimension dimension, UnitSystem system) {
  const DimensionRow row = row_of(dimension);
  return system == UnitSystem::Us ? row.us : row.si;
}

std::optional<double> bare_size(Dimension dimension, UnitSystem system) {
  if (row_of(dimension).needs_unit) return std::nullopt;
  return dimension == Dimension::Fraction ? 1 : unit_for(dimension, system).size;
}

Powers powers_of(Dimension dimension) { return row_of(dimension).powers; }
std::string_view usual_units(Dimension dimension) { return row_of(dimension).usual; }

std::string_view noun_for(const Powers& powers) {
  constexpr auto nouns = std::to_array<std::pair<Powers, std::string_view>>({{of_nothing, "a plain number"},
                                                                             {of_length, "a length"},
                                                                             {of_area, "an area"},
                                                                             {of_volume, "a volume"},
                                                                             {of_time, "a time"},
                                                                             {of_flow, "a flow"},
                                                                             {of_speed, "a rate"},
                                                                             {of_angle, "an angle"},
                                                                             {{0, -1}, "a rate per time"}});
  for (const auto& [known, noun] : nouns) {
    if (known == powers) return noun;
  }
  return "another kind of quantity";
}

}  // namespace stormgraph
