// The Hamming distance: at how many positions two equally long words differ.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::hamming_entry {

Construction construction();

// entry.cpp
Input equal_pair(const Word& a = {}, const Word& b = {});

// parts.cpp
extern const Part positions_part;
extern const Part distance_part;
std::vector<int> positions_of(const Input& input);
List positions_list(const std::vector<int>& positions);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::hamming_entry
