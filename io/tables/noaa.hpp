#pragma once

#include <optional>
#include <vector>

#include "core/curve.hpp"
#include "tables/file_reading.hpp"
#include "text/quantity.hpp"
#include "text/source.hpp"

namespace stormgraph {

/// The fraction of a depth above which its rounding gets a warning.
inline constexpr double coarse_rounding = 0.02;

enum class NoaaEstimate { Mean, Upper, Lower };

struct NoaaRequest {
  double return_period = 0;  // years
  NoaaEstimate estimate = NoaaEstimate::Mean;
  std::optional<Unit> unit;  // of depth or intensity, for a file that states none
};

struct DepthDuration {
  Curve depths;    // m against s
  Curve rounding;  // m by which each printed figure may be out
  FileReading summary;
};

/// One return period of a NOAA Atlas 14 point precipitation frequency download. Throws InputError.
DepthDuration read_noaa(const SharedSource& source, const NoaaRequest& request);

}  // namespace stormgraph
