#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace stormgraph {

/// Linear equations with one unknown for each vertex of a graph, and coefficients only along its edges.
///
/// They are solved by Gaussian elimination in order of minimum degree (Tinney and Walker 1967), which fills in nothing
/// for a tree and little for a few rings. There is no pivoting, so each diagonal entry must outweigh the rest of its
/// column, as it does in a water balance. docs/performance.md says why this is not a library's.
class SparseSystem {
 public:
  SparseSystem(std::size_t size, std::span<const std::pair<std::size_t, std::size_t>> edges);

  /// The place of a coefficient among them all. That of a diagonal entry is its row.
  std::size_t slot(std::size_t row, std::size_t column) const;
  std::size_t slots() const { return factors_.size(); }

  void factor(std::span<const double> coefficients);
  /// Replaces the right-hand side with the solution.
  void solve(std::span<double> values) const;

 private:
  /// A neighbor that is left when the pivot is eliminated. Its coefficient in the pivot's row is at `slot`, and the
  /// pivot's in its row comes next.
  struct Entry {
    std::size_t pivot;
    std::size_t other;
    std::size_t slot;
    std::size_t first_update = 0;
    std::size_t last_update = 0;
  };

  /// What eliminating a pivot does to one coefficient.
  struct Update {
    std::size_t changed;
    std::size_t in_pivot_row;
  };

  std::size_t size_;
  std::vector<Entry> entries_;                        // in order of elimination
  std::vector<std::vector<std::size_t>> entries_of_;  // by pivot
  std::vector<Update> updates_;
  std::vector<double> factors_;
};

}  // namespace stormgraph
