// A state is of use if the start leads to it and it leads to a final state. Both are the same
// search of the graph, once along the edges and once against them.
#include "trellis/automata/reachability.hpp"

#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/language_operations.hpp"

namespace trellis {

// What an edge reads does not matter here. Make each an ε-edge, and this is the ε-closure.
StateSet reachable_from(const Nfa& nfa, StateSet states) {
  Nfa silent = nfa;
  for (State state = 0; state < nfa.size(); ++state) {
    for (auto& [symbol, targets] : silent.next[state]) silent.epsilon[state].merge(targets);
  }
  return epsilon_closure_of_set(silent, std::move(states));
}

StateSet useful_states(const Nfa& nfa) {
  StateSet useful = reachable_from(nfa, {nfa.start});
  // A state leads to a final one exactly if a final one leads to it against the edges.
  const StateSet lead_to_a_final = reachable_from(reversal(nfa), nfa.finals);
  std::erase_if(useful, [&](State state) { return !lead_to_a_final.contains(state); });
  return useful;
}

Dfa useful_part(const Dfa& dfa) {
  const StateSet useful = useful_states(as_nfa(dfa));
  Dfa result(dfa.alphabet());
  std::map<State, State> number;
  for (const State state : useful) number[state] = result.add_state(dfa.is_final(state));
  // If any state is useful, the start is. The DFA of the empty language still needs a start.
  const State start = useful.empty() ? result.add_state(false) : number.at(dfa.start());
  result.set_start(start);
  for (const auto& [state, own] : number) {
    for (const Symbol symbol : dfa.alphabet()) {
      const auto to = number.find(dfa.next(state, symbol));
      if (to != number.end()) result.set_next(own, symbol, to->second);
    }
  }
  return result;
}

}  // namespace trellis
