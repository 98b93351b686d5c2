#pragma once

#include <cstddef>
#include <functional>

namespace trellis::grader {

// Calls `work` for 0 .. count - 1 on up to `jobs` threads. After an exception it begins no more,
// and rethrows that at the end.
void in_parallel(std::size_t count, int jobs, const std::function<void(std::size_t)>& work);

}  // namespace trellis::grader
