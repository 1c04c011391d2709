#include "storm/evaporation.hpp"

#include <algorithm>

namespace stormgraph {
namespace {

/// m in one month, spread evenly over its hours, from the start of the run's first month to the end of its last.
Curve accumulated_months(const std::array<double, 12>& monthly, std::chrono::sys_seconds start, double length) {
  using namespace std::chrono;
  const auto seconds_at = [](year_month month) {
    return static_cast<double>(sys_seconds(sys_days(month / 1)).time_since_epoch().count());
  };
  const year_month_day first(floor<days>(start));
  year_month month = first.year() / first.month();
  const double end = static_cast<double>(start.time_since_epoch().count()) + length;
  std::vector<Point> points{{seconds_at(month), 0}};
  while (points.back().x < end) {
    const double depth = monthly.at(static_cast<unsigned>(month.month()) - 1);
    month += months(1);
    points.push_back({seconds_at(month), points.back().y + depth});
  }
  return Curve(std::move(points));
}

}  // namespace

Series Evaporation::in_steps(std::chrono::sys_seconds start, const Clock& clock) const {
  const Curve by_month = recorded.empty() ? accumulated_months(monthly, start, clock.end()) : Curve();
  const Curve& total = recorded.empty() ? by_month : recorded;
  const auto origin = static_cast<double>(start.time_since_epoch().count());
  Series depths(clock.ordinates());
  double before = total(origin);
  for (std::size_t i = 1; i < depths.size(); ++i) {
    const double by_now = std::max(before, total(origin + clock.time(i)));
    depths[i] = by_now - before;
    before = by_now;
  }
  return depths;
}

}  // namespace stormgraph
