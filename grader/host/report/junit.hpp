#pragma once

#include "report/class_result.hpp"

namespace trellis::grader {

// A test suite for each student, with a test case for each task. A fault of the grader's is an
// error, and any other lost mark a failure.
std::string junit_xml(const ClassResult& result);

}  // namespace trellis::grader
