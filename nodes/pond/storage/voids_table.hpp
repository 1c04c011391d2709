#pragma once

#include <algorithm>

#include "pond/storage/stage_tables.hpp"

namespace stormgraph {

/// Contour areas around layers of stone or soil, each partly open to water. Infiltration has the whole of each area.
class VoidsTable final : public Shape {
 public:
  /// `voids` has the open fraction between each row and the next.
  VoidsTable(const Curve& areas, bool conic, std::vector<double> voids)
      : areas_(areas), outline_(areas, conic), voids_(std::move(voids)), volumes_{0} {
    for (std::size_t layer = 0; layer < voids_.size(); ++layer)
      volumes_.push_back(volumes_.back() + volume_within(layer, areas_.points()[layer + 1].x));
  }

  double bottom() const override { return outline_.bottom(); }
  double top() const override { return outline_.top(); }
  std::vector<double> breaks() const override { return outline_.breaks(); }
  bool has_outline() const override { return false; }
  double floor_area() const override { return outline_.floor_area(); }
  double roof_area() const override { return outline_.roof_area(); }
  double plan_area(double stage) const override { return outline_.plan_area(stage); }
  double section_width(double stage) const override { return outline_.section_width(stage); }

  double volume(double stage) const override {
    const std::size_t layer = areas_.segment(stage);
    return volumes_[layer] + volume_within(layer, stage);
  }
  double surface_area(double stage) const override {
    return voids_[areas_.segment(stage)] * outline_.surface_area(stage);
  }

  Message describe() const override {
    const auto [least, most] = std::ranges::minmax(voids_);
    return outline_.describe() +
           Message{", with voids of {} to {}", {measure::fraction(least), measure::fraction(most)}};
  }

 private:
  double volume_within(std::size_t layer, double stage) const {
    return voids_[layer] * (outline_.volume(stage) - outline_.volume(areas_.points()[layer].x));
  }

  Curve areas_;
  AreaTable outline_;
  std::vector<double> voids_;
  std::vector<double> volumes_;  // m3 up to each row
};

}  // namespace stormgraph
