// Some words that are in the language of a regex or an automaton, and some that are not.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::words_in_language_entry {

Construction construction();
Input words_input(const Regex& regex, const Word& alphabet, int min_length);

// parts.cpp
extern const Part in_part;
extern const Part out_part;
// Minimal and complete. Throws LimitExceeded.
Dfa dfa_for(const Input& input);
// The first words that are long enough, by length and then by the alphabet: as many as are asked
// for, if there are.
std::vector<Word> first_fitting(const Input& input, bool are_in);
List words_list(const std::vector<Word>& words);
// For each of the words, what is wrong with it, as in "is too short"; or "".
Strings faults_in(const Input& input, const List& words, bool are_in);

Input generate(Random& random, Group group, int number);
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::words_in_language_entry
