#include <algorithm>
#include "catalogue/automata/minimize/entry.hpp"
#include "questions/automaton_questions.hpp"
#include "questions/rounds_question.hpp"
#include "trellis/automata/refinement.hpp"

namespace trellis::grader::minimize_entry {
namespace {

bool is_no_smaller(const Input& input, const Automaton& given) {
  return given.nfa.size() >= input.automaton().nfa.size();
}

// A state for each class of the student's own last round. Where a slip has left unlike states in
// one class, either its first or its last member may stand for it.
std::vector<Automaton> by_own_classes(const Asked& asked) {
  const auto* own = asked.own<Table>(rounds_part);
  if (own == nullptr || asked.marking_of(rounds_part).credit() >= 1) return {};
  const Partition last = rounds_in(*own).back();
  const std::vector<StateSet> classes(last.begin(), last.end());
  const auto class_of = [&](State state) {
    return static_cast<State>(
        std::ranges::find_if(classes, [&](const StateSet& each) { return each.contains(state); }) -
        classes.begin());
  };
  const Dfa dfa = dfa_of(asked.input);
  std::vector<Automaton> merged;
  for (const bool by_first : {true, false}) {
    // One more state takes those that the student has in no class.
    Nfa nfa = blank_nfa(dfa.alphabet(), static_cast<int>(classes.size()) + 1);
    nfa.start = class_of(dfa.start());
    for (State state = 0; state < std::ssize(classes); ++state) {
      const auto first = classes[state].upper_bound(nowhere);
      const State member =
          by_first && first != classes[state].end() ? *first : *classes[state].rbegin();
      if (dfa.is_final(member)) nfa.finals.insert(state);
      for (const Symbol symbol : dfa.alphabet())
        nfa.next[state][symbol] = {class_of(dfa.next(member, symbol))};
    }
    merged.push_back(numbered(nfa));
  }
  return merged;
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
  const std::string rounds =
      "Leave out the states that no word leads to, and let missing transitions "
      "lead to a state named dead. Write each round's classes as {0,1} {2,dead}, until nothing "
      "splits; add lines as you need them.";
  const std::string table =
      std::string("the minimal DFA, with or without its dead state. ") + how_to_write_a_dfa;
  const LanguageTask minimal{.kind = AutomatonClass::Dfa,
                             .rule = spare_states,
                             .is_no_work = is_no_smaller,
                             .follows = by_own_classes};
  return {
      .instructions = saying("Minimise this DFA. " + rounds + " Then write " + table),
      .questions = {rounds_question(rounds_part, 3), automaton_question(minimal_part, 2, minimal)},
      .size = states_to_refine,
      .size_unit = "states",
      .usual_size = {6, 7},
      .instructions_for_one = {
          {"rounds", "Find the classes of equivalent states in this DFA. " + rounds},
          {"automaton", "Minimise this DFA, and write " + table}}};
}

}  // namespace trellis::grader::minimize_entry
