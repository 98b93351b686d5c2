#include "catalogue/automata/epsilon_closure/entry.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader::epsilon_closure_entry {
namespace {

void call_for_each_state(const Input& input, Request& request) {
  for (State state = 0; state < input.automaton().nfa.size(); ++state) {
    request.call(input.automaton(), state);
  }
}

Answer read_closures(const Input& input, Reply& reply) {
  return closure_table(input, [&](const Nfa& nfa, State state) {
    auto closure = reply.next<StateSet>();
    require_states(closure, nfa.size(), "the closure of state " + std::to_string(state));
    return closure;
  });
}

Answer right_closures(const Input& input) { return closure_table(input, epsilon_closure); }

}  // namespace

const Part closures_part{.function = "epsilon_closure",
                         .title = "closures",
                         .call = call_for_each_state,
                         .read = read_closures,
                         .expected = right_closures,
                         .judge = same_table,
                         .if_endless =
                             "ε-edges may form a cycle. What happens when your search comes to a "
                             "state that it has seen already?"};

Table closure_table(const Input& input, const std::function<StateSet(const Nfa&, State)>& closure) {
  const Automaton& automaton = input.automaton();
  Table table{"the closure of state {0}", {"closure"}};
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    table.rows.push_back(
        {automaton.names[state], {set_item(automaton, closure(automaton.nfa, state))}});
  }
  return table;
}

}  // namespace trellis::grader::epsilon_closure_entry
