#include "routing/sparse_system.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace stormgraph {

SparseSystem::SparseSystem(std::size_t size, std::span<const std::pair<std::size_t, std::size_t>> edges)
    : size_(size), entries_of_(size) {
  std::vector<std::set<std::size_t>> neighbors(size);
  for (const auto& [a, b] : edges) {
    neighbors[a].insert(b);
    neighbors[b].insert(a);
  }
  std::set<std::pair<std::size_t, std::size_t>> by_degree;
  for (std::size_t vertex = 0; vertex < size; ++vertex) by_degree.emplace(neighbors[vertex].size(), vertex);
  while (!by_degree.empty()) {
    const std::size_t pivot = by_degree.extract(by_degree.begin()).value().second;
    for (const std::size_t other : neighbors[pivot]) {
      entries_of_[pivot].push_back(entries_.size());
      entries_.push_back({pivot, other, size + 2 * entries_.size()});
      by_degree.erase({neighbors[other].size(), other});
      neighbors[other].insert(neighbors[pivot].begin(), neighbors[pivot].end());
      neighbors[other].erase(other);
      neighbors[other].erase(pivot);
      by_degree.emplace(neighbors[other].size(), other);
    }
  }
  for (Entry& entry : entries_) {
    entry.first_update = updates_.size();
    for (const std::size_t column : entries_of_[entry.pivot])
      updates_.push_back({slot(entry.other, entries_[column].other), entries_[column].slot});
    entry.last_update = updates_.size();
  }
  factors_.resize(size + 2 * entries_.size());
}

std::size_t SparseSystem::slot(std::size_t row, std::size_t column) const {
  if (row == column) return row;
  for (const std::size_t index : entries_of_[row]) {
    if (entries_[index].other == column) return entries_[index].slot;
  }
  for (const std::size_t index : entries_of_[column]) {
    if (entries_[index].other == row) return entries_[index].slot + 1;
  }
  throw std::logic_error("a coefficient lies on no edge");
}

void SparseSystem::factor(std::span<const double> coefficients) {
  std::ranges::copy(coefficients, factors_.begin());
  for (const Entry& entry : entries_) {
    const double multiplier = factors_[entry.slot + 1] /= factors_[entry.pivot];
    for (std::size_t i = entry.first_update; i < entry.last_update; ++i)
      factors_[updates_[i].changed] -= multiplier * factors_[updates_[i].in_pivot_row];
  }
  for (std::size_t row = 0; row < size_; ++row) factors_[row] = 1 / factors_[row];
}

void SparseSystem::solve(std::span<double> values) const {
  for (const Entry& entry : entries_) values[entry.other] -= factors_[entry.slot + 1] * values[entry.pivot];
  for (std::size_t row = 0; row < size_; ++row) values[row] *= factors_[row];
  for (std::size_t i = entries_.size(); i-- > 0;) {
    const Entry& entry = entries_[i];
    values[entry.pivot] -= factors_[entry.pivot] * factors_[entry.slot] * values[entry.other];
  }
}

}  // namespace stormgraph
