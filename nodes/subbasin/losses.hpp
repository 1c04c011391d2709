#pragma once

#include <string>
#include <variant>
#include <vector>

#include "core/worksheet.hpp"
#include "storm/hyetograph.hpp"
#include "subbasin/hspf/land.hpp"

namespace stormgraph {

inline constexpr int impervious_curve_number = 98;

struct LandArea {
  double area = 0;  // m2
  double curve_number = 0;
  std::string cover;  // what the curve number was looked up from, if it was
  std::string description;

  bool is_impervious() const { return curve_number >= impervious_curve_number; }
};

enum class Moisture { Dry, Average, Wet };  // antecedent conditions I, II and III

/// What is weighted by area: the runoff; the curve numbers; or those of the pervious and of the impervious areas apart.
enum class Weighting { ByRunoff, ByCurveNumber, Split };

struct CurveNumberLoss {
  std::vector<LandArea> areas;
  Weighting weighting = Weighting::ByRunoff;
  Moisture moisture = Moisture::Average;
  double abstraction_ratio = 0.2;  // Ia / S
};

/// Stubchaer's losses: all rain on the connected impervious fraction runs off, and the rest loses up to a rate.
struct RateLoss {
  double area = 0;        // m2
  double impervious = 0;  // fraction
  Curve rate{{{0, 0}}};   // m/s against the antecedent index in m; one point if it does not depend on that
  // Horton's decay: the rate starts each event at initial_factor * rate + initial_extra.
  double initial_factor = 1;
  double initial_extra = 0;  // m/s
  double decay = 0;          // 1/s
};

/// Land with a coefficient this high is taken for roofs and pavement.
inline constexpr double impervious_coefficient = 0.9;

/// The Rational method's losses: a fixed fraction of the rain runs off.
struct CoefficientLoss {
  struct Part {
    double area = 0;  // m2
    double coefficient = 0;
    std::string description;
  };
  std::vector<Part> areas;
  std::optional<double> impervious;  // fraction, if it is given; it does not change the runoff

  /// The sum of C x A, m2.
  double effective_area() const;
};

/// HSPF's lands, whose losses follow from their soil moisture.
struct HspfLoss {
  struct Part {
    double area = 0;  // m2
    Land land;
    std::string name;     // of the named land that it is, or is like
    bool is_own = false;  // the user gave parameters
    std::string description;
  };
  std::vector<Part> areas;
};

using Loss = std::variant<CurveNumberLoss, RateLoss, CoefficientLoss, HspfLoss>;

double area_of(const Loss& loss);
double impervious_area_of(const Loss& loss);

/// Whether a curve number or a coefficient looks like a composite, with impervious area in it that is not counted.
bool may_hide_impervious_area(const Loss& loss);

/// m3 that have run off by each time, if that is in proportion to rain that falls evenly between its points; else
/// empty.
Curve accumulated_excess(const Loss& loss, const Storm& storm);

/// The areas and curve numbers that runoff is computed from, after any weighting and change of moisture.
std::vector<LandArea> effective_areas(const CurveNumberLoss& loss);

/// The volume of rain that runs off in each step of the hyetograph, m3. Adds its columns to `calculations`, if given.
/// Not for an HspfLoss, which needs evaporation too; see run_hspf.
Series rainfall_excess(const Loss& loss, const Hyetograph& rain, Worksheet* calculations = nullptr);

}  // namespace stormgraph
