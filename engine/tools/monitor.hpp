#pragma once

#include <exception>
#include <functional>

namespace stormgraph {

struct Canceled : std::exception {
  const char* what() const noexcept override { return "the work was canceled"; }
};

/// How long work tells of its progress and is stopped. Either may be left out.
struct Monitor {
  /// Given the fraction that is done. It may be called from any thread, but by one at a time.
  std::function<void(double)> progress;
  /// Asked often, from several threads at once. Once true, it must stay so.
  std::function<bool()> is_canceled;

  void throw_if_canceled() const {
    if (is_canceled && is_canceled()) throw Canceled();
  }
  void report(double fraction) const {
    throw_if_canceled();
    if (progress) progress(fraction);
  }
  /// For the part of the work that takes the whole from one fraction to another.
  Monitor part(double from, double to) const {
    if (!progress) return *this;
    return {[whole = progress, from, to](double fraction) { whole(from + fraction * (to - from)); }, is_canceled};
  }
  /// For a part of the work, which can be stopped but does not tell how far the whole has come.
  Monitor silent() const { return {nullptr, is_canceled}; }
};

}  // namespace stormgraph
