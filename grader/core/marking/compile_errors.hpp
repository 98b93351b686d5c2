// Why a submission does not compile, in the student's terms.
#pragma once

#include "formats/document.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {

// A message of the compiler's, short and without the library's inner names.
std::string readable(std::string message);

// The first few errors that point into the student's files, each with its line, or else the
// linker's. Empty if the compiler's output has neither.
Document explain_compile_errors(const std::string& output, const Source& source);

// Whether the compiler's output says that `function` is not the one that was declared.
bool blames_signature(const std::string& output, const std::string& function);

}  // namespace trellis::grader
