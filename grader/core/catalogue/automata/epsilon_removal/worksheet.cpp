#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/automata/epsilon_removal/entry.hpp"
#include "questions/automaton_questions.hpp"

namespace trellis::grader::epsilon_removal_entry {

Worksheet worksheet() {
  const Variants variants{
      .of = textbook_variants,
      .name = "the textbooks' variant that also takes the closure after each move"};
  return {.instructions =
              saying("Remove the ε-edges of this NFA, and keep its states. Put * before each "
                     "state that is final now. Write several states as {1,2}, and - for none."),
          .questions = {cells_question(removal_part, 1, variants)},
          .size = automaton_size,
          .size_unit = "states",
          .usual_size = {4, 5}};
}

}  // namespace trellis::grader::epsilon_removal_entry
