// Reading what the library and the sanitizers say of a fault. It comes mixed with the student's own
// prints, so only a report in its usual form and place is believed.
#pragma once

#include "marking/code_lines.hpp"

namespace trellis::grader {

// Of a program that has aborted: the kind of fault in plain words, such as "an index is out of
// bounds", or "".
std::string fault_at_abort(std::string_view output);

// The standard library's own message is of no use to a student, who is told the fault instead.
std::string without_library_assertion(const std::string& output);

struct TracedFault {
  CodeLine line;
  std::string fault;  // in plain words; "" for an exception, or a plain abort()
};

// From a sanitized run. Nothing if that names no line of the student's.
std::optional<TracedFault> traced_fault(const std::string& output, const Source& source);

}  // namespace trellis::grader
