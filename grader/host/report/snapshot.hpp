// Results in full, to be read back: what a regrade reuses, and what shards hand to `merge`. They
// are CBOR, since what students' code prints need not be UTF-8.
#pragma once

#include "report/class_result.hpp"

namespace trellis::grader {

std::string snapshot(const TaskResult& result);
std::string snapshot(const ClassResult& result);

// Nothing if the bytes are damaged, or of another format.
std::optional<TaskResult> restored_task(std::string_view bytes);
std::optional<ClassResult> restored_class(std::string_view bytes);

}  // namespace trellis::grader
