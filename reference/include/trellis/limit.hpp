#pragma once

#include <stdexcept>
#include <string>

namespace trellis {

// Thrown by a construction whose result would outgrow its bound. what() names the bound.
struct LimitExceeded : std::runtime_error {
  // Those that the caller has set.
  enum class Bound { Other, States, Brackets, Repeats };

  explicit LimitExceeded(const std::string& cause, Bound met = Bound::Other)
      : runtime_error(cause), bound(met) {}
  Bound bound;
};

inline constexpr int default_max_states = 1 << 21;

}  // namespace trellis
