#include "report/structure_drawing.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "pond/outlets/culvert.hpp"
#include "pond/outlets/drop_inlet.hpp"
#include "pond/outlets/orifice.hpp"
#include "pond/outlets/v_notch.hpp"
#include "pond/outlets/weir.hpp"
#include "report/html.hpp"

namespace stormgraph {
namespace {

constexpr double wall_left = 92;
constexpr double wall_top = 12;
constexpr double wall_height = 140;
constexpr std::size_t outlets_abreast = 4;

/// Where an outlet is drawn, in pixels.
struct OutletSpot {
  double x = 0;
  double invert = 0;
  double scale = 0;  // per meter
};

/// An opening is drawn to the vertical scale, a riser as a standpipe, a weir as a notch up to the top, and any other
/// outlet as an arrow.
std::string opening_path(const Outlet& outlet, const OutletSpot& spot) {
  constexpr double half = 22;
  const GravityOutlet* gravity = outlet.gravity();
  const std::optional<double> crown = gravity != nullptr ? gravity->crown() : std::nullopt;
  if (dynamic_cast<const VNotch*>(gravity) != nullptr)
    return fmt::format("M{:.1f} {}L{:.1f} {:.1f}L{:.1f} {}", spot.x - half, wall_top, spot.x, spot.invert,
                       spot.x + half, wall_top);
  if (dynamic_cast<const DropInlet*>(gravity) != nullptr)
    return fmt::format("M{:.1f} {}V{:.1f}h{}V{}", spot.x - half, wall_top + wall_height, spot.invert, 2 * half,
                       wall_top + wall_height);
  if (gravity != nullptr && gravity->is_crest() && !crown)
    return fmt::format("M{:.1f} {}V{:.1f}h{}V{}", spot.x - half, wall_top, spot.invert, 2 * half, wall_top);
  if (gravity == nullptr || !crown) return fmt::format("M{:.1f} {:.1f}l-7 -10h14z", spot.x, spot.invert);
  const double height =
      std::clamp((*crown - gravity->invert()) * spot.scale, 3.0, std::max(3.0, spot.invert - wall_top));
  const OrificeSize* orifice = gravity->orifice_size();
  const auto* culvert = dynamic_cast<const Culvert*>(gravity);
  Opening opening{1, 1, false};
  if (orifice != nullptr) opening = orifice->opening;
  if (const WeirSize* notch = gravity->weir_size()) opening = {notch->length, *crown - notch->crest};
  if (culvert != nullptr) opening = culvert->size().opening;
  const double across = std::min(half, height * opening.width / opening.height / 2);
  if (opening.round) {
    return fmt::format("M{0:.1f} {1:.1f}a{2:.1f} {3:.1f} 0 0 0 0 -{4:.1f}a{2:.1f} {3:.1f} 0 0 0 0 {4:.1f}", spot.x,
                       spot.invert, across, height / 2, height);
  }
  return fmt::format("M{:.1f} {:.1f}v{:.1f}h{:.1f}v{:.1f}z", spot.x - across, spot.invert, -height, 2 * across, height);
}

std::string outlets_figure(const Pond& pond, std::span<const Outlet* const> outlets, const Formatter& format) {
  const double floor = pond.storage.bottom();
  const double top = pond.storage.top();
  double low = floor;
  for (const Outlet* outlet : outlets)
    low = std::min(low, std::max(outlet->elevation().value_or(floor), 2 * floor - top));
  const double scale = wall_height / (top - low);
  const auto y_of = [&](double level) { return wall_top + (top - std::clamp(level, low, top)) * scale; };
  constexpr double bay = 150;
  const double width = bay * static_cast<double>(outlets.size());
  std::string svg = fmt::format(R"(<path d="M{0} {1}h{2}v{3}H{0}z" fill="#e9e9e9" stroke="#000"/>)", wall_left,
                                wall_top, width, wall_height);
  svg +=
      fmt::format(R"(<path d="M{} {:.1f}h{}" stroke="#000" stroke-dasharray="6 3"/>)", wall_left, y_of(floor), width);
  svg += svg_text(wall_left - 5, y_of(top) + 4, "Top " + format.number(measure::length(top)), "end") +
         svg_text(wall_left - 5, y_of(floor) + 4, "Floor " + format.number(measure::length(floor)), "end");
  double left = wall_left;
  for (const Outlet* outlet : outlets) {
    const double level = outlet->elevation().value_or(floor);
    const OutletSpot spot{left + 36, y_of(level), scale};
    const double line = left + 72;
    svg += fmt::format(R"(<path d="{}" fill="#fff" stroke="#000" stroke-width="1.3"/>)", opening_path(*outlet, spot));
    svg +=
        fmt::format(R"(<path d="M{:.1f} {:.1f}H{:.1f}m-7 3l6 -6m-3 3V{:.1f}m-3 3l6 -6" fill="none" stroke="#1f4e79"/>)",
                    spot.x, spot.invert, line + 4, y_of(floor));
    const double label = std::max(wall_top + 12, spot.invert - 3);
    svg += svg_text(line + 6, label, "El. " + format.number(measure::length(level)));
    if (std::abs(level - floor) > 1e-6) {
      const double middle = level < floor ? y_of(floor) - 4 : (spot.invert + y_of(floor)) / 2 + 4;
      svg += svg_text(line + 6, std::abs(middle - label) < 12 ? label - 12 : middle,
                      format.quantity(measure::length(level - floor)), "start", R"(fill="#1f4e79")");
    }
    const std::string size = format.sentence(outlet->describe());
    svg += svg_text(left + 10, wall_top + wall_height + 14, shortened(outlet->name, 22), "start",
                    R"(font-weight="bold")") +
           svg_text(left + 10, wall_top + wall_height + 27, shortened(size.substr(0, size.find(", ")), 26));
    left += bay;
  }
  return svg_figure(full_width, wall_top + wall_height + 36, svg,
                    fmt::format("Outlet structure, with elevations in {} and heights above the floor. Heights are to "
                                "scale; widths and spacing are not.",
                                format.unit(Dimension::Length)));
}

}  // namespace

std::string structure_drawing(const Pond& pond, const Formatter& format) {
  std::vector<const Outlet*> outlets;
  for (const Outlet& outlet : pond.outlets) {
    if (outlet.elevation()) outlets.push_back(&outlet);
  }
  std::ranges::stable_sort(outlets, {}, &Outlet::elevation);
  std::string html;
  for (std::size_t first = 0; first < outlets.size(); first += outlets_abreast)
    html += outlets_figure(pond, std::span(outlets).subspan(first, std::min(outlets_abreast, outlets.size() - first)),
                           format);
  return html;
}

}  // namespace stormgraph
