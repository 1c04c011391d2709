#pragma once

namespace stormgraph::bench {

/// Times whole runs of the program and prints a table. `swmm` is the path of runswmm, or null.
void time_processes(const char* swmm);
void time_linked_ponds(const char* swmm);

}  // namespace stormgraph::bench
