// The judges of NFAs. See judges.hpp for what a judge is.
#pragma once

#include "judges/judges.hpp"

namespace trellis::grader {

// Of two automata. It tells the shortest word that the answer misjudges.
Finding same_words(const Input& input, const Answer& expected, const Answer& actual);

// What is wrong with the form of an answer, such as its size, as a sentence; or "".
using FormRule = std::string (*)(const Input& input, const Automaton& right,
                                 const Automaton& given);

template <FormRule rule>
Finding same_words_and(const Input& input, const Answer& expected, const Answer& actual) {
  if (Finding finding = same_words(input, expected, actual)) return finding;
  const std::string fault = rule(input, automaton_of(expected), automaton_of(actual));
  return fault.empty() ? Finding{} : Difference{"The language is right. " + fault};
}

// For a FormRule.
std::string excess_states(const Automaton& given, int most);
std::string no_more_states(const Input& input, const Automaton& right, const Automaton& given);

// The same states, start, final states and edges.
Finding same_cells(const Input& input, const Answer& expected, const Answer& actual);

// Of two trellises: for each level, the final states up to it accept the same words.
Finding same_levels(const Input& input, const Answer& expected, const Answer& actual);
// The same for the final states of just that level.
Finding same_exact_levels(const Input& input, const Answer& expected, const Answer& actual);

}  // namespace trellis::grader
