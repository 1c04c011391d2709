#pragma once

#include "model/water_years.hpp"
#include "network/results.hpp"
#include "tools/distributions.hpp"

namespace stormgraph {

struct FrequencyOptions {
  FrequencyMethod method = FrequencyMethod::Gumbel;
  double min_coverage = usual_coverage;  // the fraction of a year that must have data
};

/// Annual maxima and the distribution fitted to them.
struct FittedMaxima {
  Dimension dimension = Dimension::Number;
  double datum = 0;  // what was taken off before fitting, and is added back in all of these
  std::vector<double> maxima;
  std::vector<double> times;  // s, at which each occurred; empty for a table
  std::vector<Quantile> quantiles;

  Quantile quantile(FrequencyMethod method, double return_period) const;
};

struct RainOfDuration {
  double duration = 0;  // s
  double maximum = 0;   // m, in the whole record
  FittedMaxima fitted;
};

struct RationalCoefficients {
  double duration = 0;              // s, of the rain that they are for
  double area = 0;                  // m2
  std::vector<double> intensities;  // m/s, by return period
  std::vector<double> coefficients;
};

struct FrequencyStudy {
  FrequencyMethod method = FrequencyMethod::Gumbel;
  std::vector<WaterYear> years;  // those that count
  std::vector<WaterYear> left_out;
  FittedMaxima flow;                   // or the column of a table
  std::optional<FittedMaxima> runoff;  // the maximum volume in 24 hours
  std::optional<FittedMaxima> stage;
  std::vector<RainOfDuration> rain;
  std::optional<RationalCoefficients> rational;
  std::vector<Point> flow_duration;  // the fraction of the time, and the flow that is exceeded for it
  std::vector<Warning> warnings;
};

/// Whether a run is long enough for a study at all.
bool spans_years(const Scenario& scenario, const Storm& storm);

/// `result` must have the node's series. Throws Refusal if too few years count.
FrequencyStudy study_record(const Scenario& scenario, const StormResult& result, std::size_t node,
                            const FrequencyOptions& options);

/// `years` may be empty. Throws Refusal if there are too few.
FrequencyStudy study_maxima(std::vector<double> maxima, std::vector<WaterYear> years, FrequencyMethod method);

}  // namespace stormgraph
