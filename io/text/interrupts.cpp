#include <array>
#include <atomic>
#include <csignal>
#include <mutex>

#include "text/platform.hpp"

namespace stormgraph {
namespace {

#ifdef _WIN32
constexpr std::array interrupts{SIGINT, SIGTERM, SIGBREAK};
#else
constexpr std::array interrupts{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
#endif

/// Signals belong to the whole process.
struct InterruptState {
  std::mutex mutex;
  int holders = 0;
  std::array<void (*)(int), interrupts.size()> handlers_before{};
  std::atomic<int> pending = 0;
};
InterruptState interrupt_state;

void note_interrupt(int signal) { interrupt_state.pending = signal; }

}  // namespace

HeldInterrupts::HeldInterrupts() {
  const std::scoped_lock lock(interrupt_state.mutex);
  if (interrupt_state.holders++ > 0) return;
  for (std::size_t i = 0; i < interrupts.size(); ++i) {
    interrupt_state.handlers_before.at(i) = std::signal(interrupts.at(i), note_interrupt);
    if (interrupt_state.handlers_before.at(i) == SIG_IGN) std::signal(interrupts.at(i), SIG_IGN);  // as under nohup
  }
}

HeldInterrupts::~HeldInterrupts() {
  const std::scoped_lock lock(interrupt_state.mutex);
  if (--interrupt_state.holders > 0) return;
  for (std::size_t i = 0; i < interrupts.size(); ++i) std::signal(interrupts[i], interrupt_state.handlers_before[i]);
  if (const int signal = interrupt_state.pending.exchange(0)) std::raise(signal);
}

bool HeldInterrupts::is_pending() { return interrupt_state.pending != 0; }

}  // namespace stormgraph
