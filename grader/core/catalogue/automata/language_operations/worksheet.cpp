#include <fmt/format.h>

#include "catalogue/automata/language_operations/entry.hpp"
#include "questions/automaton_questions.hpp"
#include "trellis/automata/reachability.hpp"

namespace trellis::grader::language_operations_entry {
namespace {

std::string instructions(const Input& input) {
  return fmt::format("Build an NFA, with or without ε-edges, for the {} of {}. {}",
                     input.choice("operation"),
                     input.has("b") ? "these two languages" : "this language", how_to_write_an_nfa);
}

int states_of_the_result(const Input& input) {
  const Automaton result = result_of(input);
  const bool is_dull =
      repeats_the_input(input, result) || std::ssize(useful_states(result.nfa)) < result.nfa.size();
  return is_dull ? 0 : result.nfa.size();
}

}  // namespace

Worksheet worksheet() {
  std::vector<Question> questions;
  for (const Part* part : all_parts())
    questions.push_back(automaton_question(*part, 1, {.is_no_work = repeats_the_input}));
  return {.instructions = instructions,
          .questions = questions,
          .size = states_of_the_result,
          .size_unit = "states of the result",
          .usual_size = {5, 6},
          .has_kinds = true};
}

}  // namespace trellis::grader::language_operations_entry
