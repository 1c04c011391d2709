#include "pond/storage/chamber_bed.hpp"

namespace stormgraph {

double ChamberBed::water_in(const Layout& layout, double water_depth, double filled) const {
  const double in_chambers = layout.rows * layout.per_row * chamber_.volume * filled;
  return in_chambers + stone_.porosity * (area_of(layout) * water_depth - in_chambers);
}

double ChamberBed::volume(double stage) const {
  const double water_depth = stage - bottom_;
  return water_in(layout_, water_depth, chamber_.filling((water_depth - stone_.below) / chamber_.height));
}

double ChamberBed::wetted_area(double stage) const {
  return area_of(layout_) + 2 * (width_of(layout_.rows) + length_of(layout_.per_row)) * (stage - bottom_);
}

std::vector<double> ChamberBed::breaks() const {
  std::vector<double> stages{bottom_};
  for (const Point& row : chamber_.filling.points()) {
    const double stage = bottom_ + stone_.below + row.x * chamber_.height;
    if (stage > bottom_ + 1e-9 && stage < top() - 1e-9) stages.push_back(stage);
  }
  stages.push_back(top());
  return stages;
}

Message ChamberBed::describe() const {
  using measure::bore;
  using measure::length;
  return {
      "{} {} of {} {}{} ({} wide, {} high, {} long; {} in all), in a stone bed {} by {} and {} deep, with {} voids; "
      "stone "
      "{} below, {} above, {} between rows and {} around",
      {measure::number(layout_.rows), layout_.rows == 1 ? "row" : "rows", measure::number(layout_.per_row),
       chamber_.name.empty() ? "" : chamber_.name + " ", layout_.per_row == 1 ? "chamber" : "chambers",
       bore(chamber_.width), bore(chamber_.height), length(chamber_.length),
       measure::volume(layout_.rows * layout_.per_row * chamber_.volume), length(length_of(layout_.per_row)),
       length(width_of(layout_.rows)), length(depth()), measure::fraction(stone_.porosity), bore(stone_.below),
       bore(stone_.above), bore(stone_.spacing), bore(stone_.around)}};
}

ScaledShape ChamberBed::laid_out(const Layout& layout) const {
  return {std::make_shared<ChamberBed>(bottom_, chamber_, layout, stone_),
          {{"rows", measure::number(layout.rows)}, {"per_row", measure::number(layout.per_row)}}};
}

}  // namespace stormgraph
