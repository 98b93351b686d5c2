// The worksheet of the three trellises.
#pragma once

#include "catalogue/approximate/trellis_parts.hpp"
#include "questions/automaton_questions.hpp"

namespace trellis::grader {

// A FormRule.
template <StateBudget most_states>
std::string too_many_states(const Input& input, const Automaton& /*right*/,
                            const Automaton& given) {
  return excess_states(given, most_states(input));
}

struct TrellisTask {
  const Part* nfa = nullptr;
  const Part* search = nullptr;
  BuildTrellis build = nullptr;
  std::string errors;  // completes "with at most k …"
  StateBudget most_states = nullptr;
  LanguageTask form;  // its rule has the same budget
};
Worksheet trellis_worksheet(const TrellisTask& task);

// A sentence with a space before it, or "" if the text keeps to the alphabet.
std::string note_on_the_text(const Input& input);

}  // namespace trellis::grader
