// The input of the three trellises, which differ only in their edges.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

Input trellis_input(const Word& pattern = {}, int k = 0, const Word& alphabet = {},
                    const Word& text = {});
Input trellis_case(Random& random, Group group, int number);

int pattern_length(const Input& input);
// k, or the pattern's length if that is less: no match needs more errors.
int most_errors(const Input& input);

}  // namespace trellis::grader
