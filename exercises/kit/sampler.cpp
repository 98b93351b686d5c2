// Linked into a program that has run into a limit, to see where its time goes. Every so many steps
// it writes the addresses of the calls that are under way, from the innermost outward, and then a
// 0.
//
// A clock would give other samples on each run, and so other feedback. A step is one stretch of
// code without a branch, which the compiler marks. The C library has no such marks, so the linker
// leads its costly functions through here, and they count by their bytes.
#include <unistd.h>
#include <unwind.h>

#include <array>
#include <cstdlib>
#include <limits>

#include "wire.hpp"

namespace kit::harness {

void on_step() asm("__sanitizer_cov_trace_pc");

namespace {

constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();
std::int64_t steps_left = never;
std::int64_t steps_per_sample = 0;
int samples = 0;

struct Calls {
  std::array<std::uint64_t, 64> addresses{};
  std::size_t count = 0;
};

_Unwind_Reason_Code add_call(_Unwind_Context* context, void* found) {
  auto& calls = *static_cast<Calls*>(found);
  const std::uint64_t address = _Unwind_GetIP(context);
  if (address == 0 || calls.count + 1 == calls.addresses.size()) return _URC_END_OF_STACK;
  // The address to return to lies after the call, and may belong to the next line.
  calls.addresses[calls.count++] = address - 1;
  return _URC_NO_REASON;
}

[[gnu::noinline]] void take_samples() {
  std::int64_t left = std::exchange(steps_left, never);
  Calls calls;
  _Unwind_Backtrace(add_call, &calls);
  while (left <= 0) {
    const std::size_t bytes = (calls.count + 1) * sizeof calls.addresses[0];
    if (write(wire::samples_descriptor, calls.addresses.data(), bytes) < 0 ||
        ++samples == wire::most_samples)
      _exit(0);
    // Uneven, so that the samples do not fall in step with a loop.
    left += steps_per_sample + samples * samples % 997;
  }
  steps_left = left;
}

void spend(std::size_t steps) {
  steps_left -= static_cast<std::int64_t>(steps);
  if (steps_left <= 0) take_samples();
}

void spend_on_bytes(std::size_t bytes) { spend(4 + bytes / 16); }

[[gnu::constructor(101)]] void start_sampling() {
  // The unwinder sets itself up when it is first used, which it may not do within malloc().
  Calls calls;
  _Unwind_Backtrace(add_call, &calls);
  const char* steps = std::getenv("STEPS_PER_SAMPLE");
  if (steps != nullptr) steps_left = steps_per_sample = std::strtoll(steps, nullptr, 10);
}

}  // namespace

void on_step() { spend(1); }

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" {

void* __real_malloc(std::size_t bytes);
void* __wrap_malloc(std::size_t bytes) {
  spend(25);
  return __real_malloc(bytes);
}

void* __real_memcpy(void* to, const void* from, std::size_t bytes);
void* __wrap_memcpy(void* to, const void* from, std::size_t bytes) {
  spend_on_bytes(bytes);
  return __real_memcpy(to, from, bytes);
}

void* __real_memmove(void* to, const void* from, std::size_t bytes);
void* __wrap_memmove(void* to, const void* from, std::size_t bytes) {
  spend_on_bytes(bytes);
  return __real_memmove(to, from, bytes);
}

void* __real_memset(void* to, int byte, std::size_t bytes);
void* __wrap_memset(void* to, int byte, std::size_t bytes) {
  spend_on_bytes(bytes);
  return __real_memset(to, byte, bytes);
}

// It costs only as much as the two have in common.
int __real_memcmp(const void* a, const void* b, std::size_t bytes);
int __wrap_memcmp(const void* a, const void* b, std::size_t bytes) {
  constexpr std::size_t piece = 1024;
  int order = 0;
  for (std::size_t at = 0; at < bytes && order == 0; at += piece) {
    const std::size_t size = std::min(piece, bytes - at);
    order = __real_memcmp(static_cast<const char*>(a) + at, static_cast<const char*>(b) + at, size);
    spend_on_bytes(order == 0 ? size : 0);
  }
  return order;
}

}  // extern "C"
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

}  // namespace kit::harness
