#pragma once

#include "report/body.hpp"

namespace stormgraph {

/// Storage and discharge at round stages, and at the floor, the top and each outlet.
Worksheet round_rating(const Pond& pond, const Storm& storm, const Formatter& format);

/// The peak flow of each outlet in each storm, and which of them governs.
Grid governing_table(const ReportBody& body, std::size_t node);

/// A row for each manhole, in the storm that raises it highest.
Grid manhole_table(const ReportBody& body);

}  // namespace stormgraph
