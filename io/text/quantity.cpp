#include "text/quantity.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include <fmt/core.h>

#include "core/units.hpp"
#include "text/read_double.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

// Beyond this no real quantity lies, and products of several could overflow.
constexpr double largest_number = 1e15;

[[noreturn]] void not_a_number(std::string_view text) {
  if (trimmed(text).empty()) throw QuantityError("a number is missing; fill in the blank");
  throw QuantityError(
      fmt::format("{} is not a number; write one such as 2.5, with a unit after it if need be", in_quotes(text)));
}

bool is_grouped(std::string_view whole, char separator) {
  const std::vector<std::string_view> groups = split(whole, separator);
  if (groups[0].empty() || groups[0].size() > 3 || groups[0].front() == '0') return false;
  return std::all_of(groups.begin() + 1, groups.end(),
                     [](std::string_view group) { return group.size() == 3 && is_all_digits(group); });
}

/// The same digits with a decimal point and no separators.
std::string without_separators(std::string_view digits, Comma comma) {
  const char decimal = comma == Comma::Decimal ? ',' : '.';
  const std::string_view whole = digits.substr(0, digits.find(decimal));
  std::string plain(whole);
  for (const char separator : {comma == Comma::Decimal ? '.' : ',', ' '}) {
    if (whole.find(separator) == std::string_view::npos) continue;
    if (!is_grouped(whole, separator)) {
      throw QuantityError(
          comma == Comma::Decimal
              ? fmt::format("{} does not fit the decimal commas around it; use one kind of decimal mark",
                            in_quotes(digits))
              : fmt::format("cannot read {}; write decimals with a point, and thousands without a separator",
                            in_quotes(digits)));
    }
    if (comma == Comma::Uncertain && separator == ',' && whole == digits && digits.find(',') == digits.rfind(',')) {
      throw QuantityError(fmt::format("{} could be {} or {}; write the one you mean", digits, replaced(digits, ",", ""),
                                      replaced(digits, ",", ".")));
    }
    std::erase(plain, separator);
  }
  return whole == digits ? plain : plain + "." + std::string(digits.substr(whole.size() + 1));
}

/// Takes numbers off the front of a text.
class NumberScanner {
 public:
  NumberScanner(std::string_view text, Comma comma) : whole_(text), rest_(text), comma_(comma) {}

  std::string_view rest() const { return rest_; }

  double number() {
    const double sign = skip("-") || skip("–") ? -1 : 1;
    if (sign > 0) skip("+");
    if (const std::optional<double> part = fraction()) return sign * *part;
    const std::string_view before = rest_;
    const double value = decimal();
    const std::string_view after = rest_;
    if (is_all_digits(before.substr(0, before.size() - after.size()))) {
      if (!skip(" ")) skip("-");
      if (const std::optional<double> part = fraction(); part && *part < 1) return sign * (value + *part);
    }
    rest_ = after;
    return sign * value;
  }

 private:
  bool skip(std::string_view prefix) {
    if (!rest_.starts_with(prefix)) return false;
    rest_.remove_prefix(prefix.size());
    return true;
  }

  std::size_t digits_from(std::size_t start) const {
    while (start < rest_.size() && is_digit(rest_[start])) ++start;
    return start;
  }

  double convert(std::string_view digits) const {
    double value = 0;
    const auto [end, error] = read_double(digits.data(), digits.data() + digits.size(), value);
    if (error == std::errc::invalid_argument || end != digits.data() + digits.size()) not_a_number(whole_);
    if (error != std::errc() || value > largest_number)
      throw QuantityError(fmt::format("{} is too large to be realistic; check it", in_quotes(whole_)));
    return value;
  }

  std::optional<double> fraction() {
    if (!rest_.empty() && static_cast<unsigned char>(rest_.front()) >= 0x80) {
      constexpr std::array<std::string_view, 7> eighths{"⅛", "¼", "⅜", "½", "⅝", "¾", "⅞"};
      for (std::size_t i = 0; i < eighths.size(); ++i) {
        if (skip(eighths.at(i))) return static_cast<double>(i + 1) / 8;
      }
    }
    const std::size_t slash = digits_from(0);
    if (slash == 0 || slash >= rest_.size() || rest_[slash] != '/') return std::nullopt;
    const std::size_t end = digits_from(slash + 1);
    if (end == slash + 1) return std::nullopt;
    const double denominator = convert(rest_.substr(slash + 1, end - slash - 1));
    if (denominator == 0) not_a_number(whole_);
    const double value = convert(rest_.substr(0, slash)) / denominator;
    rest_.remove_prefix(end);
    return value;
  }

  double decimal() {
    std::size_t end = 0;
    bool separated = comma_ == Comma::Decimal;
    for (; end < rest_.size(); ++end) {
      const char c = rest_[end];
      const bool spaces_thousands =
          c == ' ' && digits_from(end + 1) == end + 4 && !rest_.substr(end + 4).starts_with('/');
      if (c == ',' || spaces_thousands) {
        separated = true;
      } else if (!is_digit(c) && c != '.') {
        break;
      }
    }
    const std::size_t mantissa_end = end;
    if (end > 0 && end + 1 < rest_.size() && (rest_[end] == 'e' || rest_[end] == 'E')) {
      const std::size_t first = end + (rest_[end + 1] == '-' || rest_[end + 1] == '+' ? 2 : 1);
      if (digits_from(first) > first) end = digits_from(first);
    }
    const std::string_view digits = rest_.substr(0, end);
    rest_.remove_prefix(end);
    if (!separated) return convert(digits);
    return convert(without_separators(digits.substr(0, mantissa_end), comma_) +
                   std::string(digits.substr(mantissa_end)));
  }

  std::string_view whole_;
  std::string_view rest_;
  Comma comma_;
};

/// "5 ft 6 in" or "1 h 30 min", after the first number.
std::optional<Quantity> two_part_quantity(double first, std::string_view rest, Comma comma) {
  const std::size_t second_start = rest.find_first_of("0123456789");
  if (second_start == std::string_view::npos) return std::nullopt;
  const std::optional<Unit> larger = unit_named(trimmed(replaced(rest.substr(0, second_start), "-", "")));
  if (!larger || first < 0 || (larger->powers != Powers{1} && larger->powers != Powers{0, 1})) return std::nullopt;
  NumberScanner scanner(rest.substr(second_start), comma);
  const double second = scanner.number();
  const std::optional<Unit> smaller = unit_named(trimmed(scanner.rest()));
  if (!smaller || smaller->powers != larger->powers || second * smaller->size >= larger->size) return std::nullopt;
  return Quantity{first * larger->size / smaller->size + second, smaller, std::string(scanner.rest())};
}

double plain_number(std::string_view text, Comma comma) {
  const Quantity quantity = read_quantity(text, comma);
  if (quantity.unit) not_a_number(text);
  return quantity.number;
}

/// "3:1", "3H:1V" or "1V:3H".
double read_side_slope(std::string_view text, Comma comma) {
  const std::string plain = replaced(lower_case(text), " ", "");
  std::vector<std::string_view> sides = split(plain, ':');
  if (sides.size() != 2) not_a_number(text);
  if (sides[0].ends_with('v') && sides[1].ends_with('h')) std::swap(sides[0], sides[1]);
  const bool labeled = sides[0].ends_with('h') && sides[1].ends_with('v');
  const double run = plain_number(sides[0].substr(0, sides[0].size() - (labeled ? 1 : 0)), comma);
  const double rise = plain_number(sides[1].substr(0, sides[1].size() - (labeled ? 1 : 0)), comma);
  if (!(rise > 0) || (!labeled && rise != 1)) {
    throw QuantityError(
        fmt::format("{} could be read either way; write horizontal to vertical as 3:1 or 3H:1V", in_quotes(text)));
  }
  return run / rise;
}

/// "1:30" or "1:30:15", from hours down.
double read_clock_time(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, ':');
  double seconds = 0;
  double size = units::hour;
  for (const std::string_view part : parts) {
    const bool is_first = size == units::hour;
    if (parts.size() > 3 || !is_all_digits(part) || (!is_first && (part.size() != 2 || part.front() > '5')))
      not_a_number(text);
    seconds += plain_number(part, Comma::Thousands) * size;
    size /= 60;
  }
  return seconds;
}

}  // namespace

Quantity read_quantity(std::string_view text, Comma comma) {
  text = trimmed(text);
  NumberScanner scanner(text, comma);
  const double number = scanner.number() + 0.0;  // never -0
  const std::string_view rest = scanner.rest();
  if (rest.empty()) return {number};
  if (const std::optional<Unit> unit = unit_named(trimmed(rest))) return {number, unit, std::string(rest)};
  if (std::optional<Quantity> sum = two_part_quantity(number, rest, comma)) return *sum;
  if (trimmed(rest).empty() || is_digit(trimmed(rest).front())) not_a_number(text);
  throw QuantityError(fmt::format("unknown unit {}", in_quotes(trimmed(rest))));
}

std::optional<Unit> read_scaled_unit(std::string_view text) {
  if (const std::optional<Unit> unit = unit_named(text)) return unit;
  if (text.empty() || !is_digit(text.front())) return std::nullopt;
  try {
    const Quantity quantity = read_quantity(text, Comma::Thousands);
    if (quantity.unit && quantity.number > 0) return Unit{quantity.number * quantity.unit->size, quantity.unit->powers};
  } catch (const QuantityError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

double read_measure(std::string_view text, Dimension dimension, const Notation& notation) {
  if (contains(text, ":")) {
    if (dimension == Dimension::SideSlope) return read_side_slope(text, notation.comma);
    if (dimension == Dimension::Time) return read_clock_time(trimmed(text));
  }
  if (dimension == Dimension::SideSlope && trimmed(text).starts_with("1/"))
    throw QuantityError(
        fmt::format("{} could be read either way; write horizontal to vertical as 3:1 or 0.5:1", in_quotes(text)));
  Quantity quantity;
  try {
    quantity = read_quantity(text, notation.comma);
  } catch (const QuantityError& error) {
    if (contains(error.what(), ";")) throw;
    throw QuantityError(fmt::format("{}; use {}", error.what(), usual_units(dimension)));
  }

  if (const std::optional<Unit> unit = quantity.unit ? quantity.unit : notation.bare_unit) {
    const bool takes_no_unit =
        dimension == Dimension::Number || dimension == Dimension::SideSlope || dimension == Dimension::WeirCoefficient;
    if (takes_no_unit)
      throw QuantityError(fmt::format("{} takes no unit; use {}", in_quotes(trimmed(text)), usual_units(dimension)));
    if (unit->powers == powers_of(dimension)) return quantity.number * unit->size;
    throw QuantityError(fmt::format("{} is {}, but {} is needed; use {}", in_quotes(trimmed(text)),
                                    noun_for(unit->powers), noun_for(powers_of(dimension)), usual_units(dimension)));
  }
  if (const std::optional<double> size = bare_size(dimension, notation.system)) return quantity.number * *size;
  if (quantity.number == 0) return 0;
  throw QuantityError(fmt::format("{} needs a unit: {}", trimmed(text), usual_units(dimension)));
}

}  // namespace stormgraph
