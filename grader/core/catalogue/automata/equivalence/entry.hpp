// Whether two DFAs have one language, or else a shortest word that tells them apart.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::equivalence_entry {

Construction construction();
Input two_dfas(const Nfa& a = {}, const Nfa& b = {});
Dfa dfa_of(const Input& input, std::string_view key);

// parts.cpp
extern const Part languages_part;
extern const Part isomorphic_part;
Witness witness_of(const Input& input);
bool are_isomorphic(const Input& input);
Scalar isomorphic_answer(bool truth);
Finding any_witness(const Input& input, const Answer& expected, const Answer& actual);
Finding shortest_witness(const Input& input, const Answer& expected, const Answer& actual);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::equivalence_entry
