// The inputs of jump-automaton: a text, and either a `machine` or an `engine` with what it seeks.
#pragma once

#include "catalogue/catalogue.hpp"

namespace trellis::grader {

Input jump_signature();
Input jump_case(Random& random, Group group, int number);

Jumps jumps_of(const Input& input);

}  // namespace trellis::grader
