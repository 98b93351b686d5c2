// An answer as a set of entries, to tell how far it is from another without reading a sheet.
#pragma once

#include "values/answer.hpp"

namespace trellis::grader {

// One for each cell, item, window or match. A regex, a word or a script is a single entry.
std::set<std::string> entries_of(const Answer& answer);

// How many entries have to be changed, added or taken out to make one of the other.
int entries_apart(const Answer& a, const Answer& b);

}  // namespace trellis::grader
