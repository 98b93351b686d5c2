#pragma once

#include <filesystem>
#include <functional>
#include "system/descriptor.hpp"

namespace trellis::grader {

// Holds `file` locked until the descriptor goes, or its process dies. If it has to wait for another
// holder, it first calls `on_waiting`. Where the file system has no locks, it does without.
Descriptor locked(const std::filesystem::path& file, bool exclusively,
                  const std::function<void()>& on_waiting);

}  // namespace trellis::grader
