// Reading what a crashing program and the sanitizers say.
#pragma once

#include "formats/document.hpp"
#include "formats/phrases.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {

// The kind of fault in plain words, such as "an index is out of bounds", or "".
std::string fault_in(std::string_view output);

// The standard library's own message is of no use to a student, who is told fault_in() instead.
std::string without_library_assertion(const std::string& output);

// The kind of fault and the student's own line, from a sanitized run. Empty if that names none.
// Nothing else of `output` is passed on, and what `already_said` holds is not said again.
Document explain_fault(const std::string& output, const Source& source,
                       const std::string& already_said);

// "12 | the line's text", or "" if there is no such line.
std::string quoted_line(const Source& source, int line);

}  // namespace trellis::grader
