// The same values with other symbols.
#pragma once

#include "values/input.hpp"

namespace trellis::grader {

// Nothing if that would be no value of its kind, as when two symbols of an automaton become one.
std::optional<Value> relettered(const Value& value, const Letters& letters);

}  // namespace trellis::grader
