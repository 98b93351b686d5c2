#pragma once

#include <stdexcept>

namespace trellis {

// Thrown by a construction whose result would outgrow its bound. what() names the bound.
struct LimitExceeded : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline constexpr int default_max_states = 1 << 21;

}  // namespace trellis
