#include "design/chamber_layouts.hpp"

#include <algorithm>
#include <cmath>

#include "core/metrics.hpp"
#include "design/design_variable.hpp"

namespace stormgraph {
namespace {

using Layout = ChamberBed::Layout;

constexpr double most_in_line = 1000;

}  // namespace

ChamberLayouts::Counts ChamberLayouts::rows_allowed(const ChamberBed& bed, const PondToSize& limits) {
  const auto rows_in = [&](double width) { return (width - bed.width_of(0)) / (bed.width_of(1) - bed.width_of(0)); };
  return {std::max(1.0, ceil_to(rows_in(limits.min_width), 1)),
          std::min(most_in_line, floor_to(rows_in(limits.max_width.value_or(never)), 1))};
}

ChamberLayouts::Counts ChamberLayouts::per_row_allowed(const ChamberBed& bed, const PondToSize& limits) {
  const auto chambers_in = [&](double length) { return (length - bed.length_of(0)) / bed.chamber().length; };
  return {std::max(1.0, ceil_to(chambers_in(limits.min_width), 1)),
          std::min(most_in_line, floor_to(chambers_in(limits.max_length.value_or(never)), 1))};
}

bool ChamberLayouts::any_fits(const ChamberBed& bed, const PondToSize& limits) {
  const Counts rows = rows_allowed(bed, limits);
  const Counts per_row = per_row_allowed(bed, limits);
  return rows.fewest <= rows.most && per_row.fewest <= per_row.most;
}

double ChamberLayouts::size_of(const Layout& layout) const {
  return std::sqrt(bed_.capacity_of(layout) / bed_.depth());
}

/// A side without a limit does not grow far beyond the other while that still has room, or one very long row would win
/// for saving a chamber.
bool ChamberLayouts::is_compact(const Layout& layout, const PondToSize& limits) const {
  constexpr double most_elongated = 4;
  const double ratio = bed_.length_of(layout.per_row) / bed_.width_of(layout.rows);
  const bool must_be_long = layout.rows == rows_.most || layout.per_row == per_row_.fewest;
  const bool must_be_wide = layout.per_row == per_row_.most || layout.rows == rows_.fewest;
  return (ratio <= most_elongated || limits.max_length || must_be_long) &&
         (ratio >= 1 / most_elongated || limits.max_width || must_be_wide);
}

ChamberLayouts::ChamberLayouts(const ChamberBed& bed, const PondToSize& limits, Objective objective, double ample)
    : bed_(bed), rows_(rows_allowed(bed, limits)), per_row_(per_row_allowed(bed, limits)) {
  ample = std::max({ample, bed.capacity_of(bed.layout()), 2 * bed.capacity_of({rows_.fewest, per_row_.fewest})});
  std::vector<Layout> fitting;
  for (auto rows = static_cast<int>(rows_.fewest); rows <= rows_.most; ++rows) {
    for (auto per_row = static_cast<int>(per_row_.fewest); per_row <= per_row_.most; ++per_row) {
      const Layout layout{static_cast<double>(rows), static_cast<double>(per_row)};
      if (bed.capacity_of(layout) > ample) break;
      if (layout == bed.layout() || is_compact(layout, limits)) fitting.push_back(layout);
    }
  }
  std::ranges::sort(fitting, std::greater(),
                    [&](const Layout& layout) { return std::pair(bed.capacity_of(layout), layout.per_row); });

  // From the largest down, leaving out those that a search could not tell from the last, or that save no land.
  for (const Layout& layout : fitting) {
    const bool is_given = layout == bed.layout();
    const bool is_alike = !sizes_.empty() && size_of(layout) > sizes_.back() - 1e-6;
    const bool saves_no_land =
        objective == Objective::Footprint && !layouts_.empty() && bed.area_of(layout) >= bed.area_of(layouts_.back());
    if (is_given && is_alike) layouts_.back() = layout;
    if (is_alike || (saves_no_land && !is_given)) continue;
    layouts_.push_back(layout);
    sizes_.push_back(size_of(layout));
  }
  std::ranges::reverse(layouts_);
  std::ranges::reverse(sizes_);
}

bool ChamberLayouts::fills_the_site() const { return layouts_.back() == Layout{rows_.most, per_row_.most}; }

Layout ChamberLayouts::whole(double size) const {
  const auto first = std::ranges::lower_bound(sizes_, size - 1e-9);
  return first == sizes_.end() ? layouts_.back() : layouts_[static_cast<std::size_t>(first - sizes_.begin())];
}

Layout ChamberLayouts::fractional(double size) const {
  // As nearly square as the limits allow.
  const double capacity = size * size * bed_.depth();
  const double area = capacity * bed_.area_of({1, 1}) / bed_.capacity_of({1, 1});
  const double width = std::max(std::sqrt(area), area / bed_.length_of(per_row_.most));
  const double rows =
      std::clamp((width - bed_.width_of(0)) / (bed_.width_of(1) - bed_.width_of(0)), rows_.fewest, rows_.most);
  const double ends = bed_.capacity_of({rows, 0});
  return {rows, std::max(0.01, (capacity - ends) / (bed_.capacity_of({rows, 1}) - ends))};
}

}  // namespace stormgraph
