#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/automata/epsilon_closure/entry.hpp"
#include "questions/table_question.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader::epsilon_closure_entry {
namespace {

// A state's closure is made of those of the states that its ε-edges lead to. States on one ε-cycle
// would excuse each other, so the first of them answers for all.
Items closure_follows(const Input& input, const Table& own, int row, int /*column*/) {
  const Nfa& nfa = input.automaton().nfa;
  StateSet cycle = epsilon_closure(nfa, row);
  std::erase_if(cycle, [&](State state) { return !epsilon_closure(nfa, state).contains(row); });
  if (*cycle.begin() < row) return own.rows[*cycle.begin()].cells;
  StateSet closure = cycle;
  for (const State from : cycle) {
    for (const State to : nfa.epsilon[from]) {
      if (!cycle.contains(to))
        closure.merge(own.rows[to].cells[0].members().value_or(epsilon_closure(nfa, to)));
    }
  }
  return {set_item(input.automaton(), closure)};
}

// Several closures have to take more than the ε column shows at a glance.
bool has_longer_paths(const Input& input) {
  const Nfa& nfa = input.automaton().nfa;
  int longer = 0;
  for (State state = 0; state < nfa.size(); ++state) {
    StateSet one_step = nfa.epsilon[state];
    one_step.insert(state);
    longer += one_step != epsilon_closure(nfa, state) ? 1 : 0;
  }
  return longer >= 3;
}

}  // namespace

Worksheet worksheet() {
  return {.instructions =
              saying("Write the ε-closure of each state of this NFA, as a set such as {0,1}."),
          .questions = {table_question(
              "closures", closures_part, 1,
              {.key = "closure", .cells = TableForm::Cells::Sets, .follows = closure_follows})},
          .size = automaton_size,
          .size_unit = "states",
          .usual_size = {5, 6},
          .leaves_little_to_luck = has_longer_paths};
}

}  // namespace trellis::grader::epsilon_closure_entry
