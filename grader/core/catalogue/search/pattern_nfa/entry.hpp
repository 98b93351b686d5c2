// The NFAs of one pattern: its chain of states, and where they may wait or what they may skip.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::pattern_nfa_entry {

Construction construction();

// kinds.cpp, which has a recipe for each kind, in this order
enum class Kind {
  Exact,
  EndsWith,
  Contains,
  ContainsSubsequence,
  SubsequenceSearch,
  AlteredSubsequence,
  Factors,
  Subsequences
};
struct Recipe {
  const char* name;
  Nfa (*build)(WordView pattern, const Word& alphabet);  // null for the one that takes a k too
  const char* language;
  const char* change;  // to the chain
};
// Successive numbers take the kinds in turn.
Field kind_field(int number = 0);
Kind kind_of(const Input& input);
const Recipe& recipe_of(const Input& input);

// entry.cpp
inline constexpr int max_alterations = 1000;
void settle(Input& input);

// parts.cpp, with a part for each kind
extern const Part exact_part;
extern const Part ends_with_part;
extern const Part contains_part;
extern const Part contains_subsequence_part;
extern const Part subsequence_search_part;
extern const Part altered_subsequence_part;
extern const Part factors_part;
extern const Part subsequences_part;
std::vector<const Part*> all_parts();
Automaton automaton_for(const Input& input);
int most_states(const Input& input);
std::string too_many_states(const Input& input, const Automaton& right, const Automaton& given);

Input generate(Random& random, Group group, int number);
std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::pattern_nfa_entry
