#include <fmt/format.h>

#include "catalogue/search/pattern_nfa/entry.hpp"
#include "questions/automaton_questions.hpp"

namespace trellis::grader::pattern_nfa_entry {
namespace {

std::string instructions(const Input& input) {
  return fmt::format("Build an NFA for {}. Use at most {} states, with or without ε-edges. {}",
                     recipe_of(input).language, most_states(input), how_to_write_an_nfa);
}

// The bare chain would make a dull task.
int states_to_draw(const Input& input) {
  return kind_of(input) == Kind::Exact ? 0 : automaton_for(input).nfa.size();
}

}  // namespace

Worksheet worksheet() {
  std::vector<Question> questions;
  for (const Part* part : all_parts())
    questions.push_back(automaton_question(*part, 1, {.rule = too_many_states}));
  return {.instructions = instructions,
          .questions = questions,
          .size = states_to_draw,
          .size_unit = "states",
          .usual_size = {5, 9},
          .has_kinds = true};
}

}  // namespace trellis::grader::pattern_nfa_entry
