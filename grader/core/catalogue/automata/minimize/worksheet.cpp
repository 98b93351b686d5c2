#include "catalogue/automata/minimize/entry.hpp"
#include "questions/automaton_questions.hpp"
#include "questions/rounds_question.hpp"
#include "trellis/automata/refinement.hpp"

namespace trellis::grader::minimize_entry {
namespace {

bool is_no_smaller(const Input& input, const Automaton& given) {
  return given.nfa.size() >= input.automaton().nfa.size();
}

// Something has to be merged, and a round has to split.
int states_to_refine(const Input& input) {
  const std::vector<Partition> rounds = refinement_rounds(dfa_of(input));
  const bool is_dull =
      rounds.size() < 3 || rounds.back().size() + 2 > states_in_use(dfa_of(input)).size();
  return is_dull ? 0 : input.automaton().nfa.size();
}

}  // namespace

Worksheet worksheet() {
  const std::string task =
      "Minimise this DFA. Leave out the states that no word leads to, and let missing transitions "
      "lead to a state named dead. Write each round's classes as {0,1} {2,dead}, until nothing "
      "splits; add lines as you need them. Then write the minimal DFA, with or without its dead "
      "state. ";
  const LanguageTask minimal{
      .kind = AutomatonClass::Dfa, .rule = spare_states, .is_no_work = is_no_smaller};
  return {
      .instructions = saying(task + how_to_write_a_dfa),
      .questions = {rounds_question(rounds_part, 3), automaton_question(minimal_part, 2, minimal)},
      .size = states_to_refine,
      .size_unit = "states",
      .usual_size = {6, 7}};
}

}  // namespace trellis::grader::minimize_entry
