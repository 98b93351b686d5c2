#pragma once

#include <string>
#include "trellis/automata/bit_vector.hpp"

namespace trellis::grader {

// A C++ program with the table of `nfa` written out as code. It takes words as its arguments, or
// else as the lines of its input, and prints "accepted" or "rejected" for each.
std::string nfa_program(const Nfa& nfa, const BitTable& table);

}  // namespace trellis::grader
