#include <fmt/format.h>
#include "catalogue/automata/product_construction/entry.hpp"
#include "questions/automaton_questions.hpp"

namespace trellis::grader::product_construction_entry {
namespace {

std::string instructions(const Input& input) {
  static const Strings words{"that both automata accept",
                             "that at least one of the two automata accepts",
                             "that the first automaton accepts and the second rejects"};
  return fmt::format(
      "Build a DFA for the words {}, by running the two side by side. Name each state as a pair, "
      "such as ({},{}), "
      "and leave out the pairs that are never reached. {}",
      words[static_cast<int>(operation_of(input))],
      input.automaton("a").names[input.automaton("a").nfa.start],
      input.automaton("b").names[input.automaton("b").nfa.start], how_to_write_a_dfa);
}

int pairs_in_reach(const Input& input) {
  const Automaton result = right_product(input);
  const bool is_dull = result.nfa.finals.empty() ||
                       std::ssize(result.nfa.finals) == result.nfa.size() ||
                       repeats_the_input(input, result);
  return is_dull ? 0 : result.nfa.size();
}

}  // namespace

Worksheet worksheet() {
  return {.instructions = instructions,
          .questions = {with_pairs_as_names(automaton_question(
              product_part, 1, {.kind = AutomatonClass::Dfa, .is_no_work = repeats_the_input}))},
          .size = pairs_in_reach,
          .size_unit = "pairs in reach",
          .usual_size = {5, 6},
          .has_kinds = true};
}

}  // namespace trellis::grader::product_construction_entry
