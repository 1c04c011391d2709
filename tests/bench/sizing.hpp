#pragma once

namespace stormgraph::bench {

/// `earlier` is another build of stormgraph to compare with, or null.
void time_sizing(const char* earlier);

}  // namespace stormgraph::bench
