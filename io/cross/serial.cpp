#include "tools/parallel.hpp"

// In place of engine/tools/parallel.cpp. A page that is opened from a file cannot share memory between threads, and on
// Windows, oneTBB's workers made sizing vary from run to run.
namespace stormgraph {

void with_threads(int /*threads*/, const std::function<void()>& work) { work(); }

void parallel_if(bool /*is_worthwhile*/, const std::function<void()>& work) { work(); }

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& body) {
  for (std::size_t index = 0; index < count; ++index) body(index);
}

void start_then_finish_in_order(std::size_t count, const std::function<void(std::size_t)>& start,
                                const std::function<void(std::size_t)>& finish) {
  for (std::size_t index = 0; index < count; ++index) {
    start(index);
    finish(index);
  }
}

}  // namespace stormgraph
