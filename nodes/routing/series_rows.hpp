#pragma once

#include <algorithm>
#include <span>

#include "core/series.hpp"

namespace stormgraph {

// A network is solved a time at a time, but its series are kept a node at a time. Going to each of thousands of series
// in every step would miss the cache each time, so values pass through a block of rows. docs/performance.md gives the
// gain.

inline constexpr std::size_t rows_in_block = 16;
inline constexpr std::size_t columns_ahead = 6;

/// Asks the processor for a block's worth of a series that will soon be wanted.
inline void prefetch_rows([[maybe_unused]] const Series& series, [[maybe_unused]] std::size_t first) {
#if defined(__GNUC__)
  constexpr std::size_t in_cache_line = 8;
  for (std::size_t row = first; row <= first + rows_in_block && row < series.size(); row += in_cache_line)
    __builtin_prefetch(&series[row]);
#endif
}

/// Fills series of one length, a row at a time. A series that is all zeros stays empty.
class RowWriter {
 public:
  RowWriter(std::size_t columns, std::size_t length)
      : length_(length), block_(rows_in_block * columns), columns_(columns) {}

  /// The first `width` columns, which the caller fills. The rest are zeros, and the width may only grow.
  std::span<double> next_row(std::size_t width) {
    if (filled_ == rows_in_block) flush();
    used_ = width;
    return std::span(block_).subspan(filled_++ * columns_.size(), width);
  }

  std::vector<Series> finish() {
    flush();
    return std::move(columns_);
  }

 private:
  void flush() {
    const std::size_t width = columns_.size();
    for (std::size_t column = 0; column < used_; ++column) {
      if (column + columns_ahead < used_) prefetch_rows(columns_[column + columns_ahead], written_);
      Series& series = columns_[column];
      for (std::size_t row = 0; row < filled_ && series.empty(); ++row) {
        if (block_[row * width + column] != 0) series.resize(length_);
      }
      for (std::size_t row = 0; row < filled_ && !series.empty(); ++row)
        series[written_ + row] = block_[row * width + column];
    }
    written_ += filled_;
    filled_ = 0;
  }

  std::size_t length_;
  Series block_;
  std::vector<Series> columns_;
  std::size_t used_ = 0;  // columns
  std::size_t written_ = 0;
  std::size_t filled_ = 0;
};

/// Reads series of one length, two rows at a time. An empty series is all zeros. They must outlive it.
class RowReader {
 public:
  explicit RowReader(std::vector<const Series*> columns)
      : columns_(std::move(columns)), block_((rows_in_block + 1) * columns_.size()) {
    load(0);
  }

  /// The row at an ordinate, and then the next.
  std::span<const double> rows_from(std::size_t ordinate) {
    if (ordinate < first_ || ordinate >= first_ + rows_in_block) load(ordinate);
    return std::span(block_).subspan((ordinate - first_) * columns_.size(), 2 * columns_.size());
  }

 private:
  void load(std::size_t first) {
    first_ = first;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      if (column + columns_ahead < columns_.size()) prefetch_rows(*columns_[column + columns_ahead], first);
      const Series& series = *columns_[column];
      for (std::size_t row = 0; row <= rows_in_block && first + row < series.size(); ++row)
        block_[row * columns_.size() + column] = series[first + row];
    }
  }

  std::vector<const Series*> columns_;
  Series block_;
  std::size_t first_ = 0;
};

}  // namespace stormgraph
