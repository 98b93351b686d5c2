#include <fmt/format.h>

#include <algorithm>

#include "clues/features.hpp"
#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/automata/reachability.hpp"

namespace trellis::grader {
namespace {

constexpr int most_states_described = 300;

// Whether `holds` for the two ends of some edge.
bool any_epsilon_edge(const Nfa& nfa, const auto& holds) {
  for (State from = 0; from < nfa.size(); ++from) {
    if (std::ranges::any_of(nfa.epsilon[from], [&](State to) { return holds(from, to); }))
      return true;
  }
  return false;
}

bool any_symbol_edge(const Nfa& nfa, const auto& holds) {
  for (State from = 0; from < nfa.size(); ++from) {
    for (const auto& [symbol, targets] : nfa.next[from]) {
      if (std::ranges::any_of(targets, [&](State to) { return holds(from, to); })) return true;
    }
  }
  return false;
}

void add_epsilon_features(const Nfa& nfa, Features& features) {
  const auto add = [&](const char* phrase, const auto& holds) {
    features.add(any_epsilon_edge(nfa, holds), phrase);
  };
  features.add(any_epsilon_edge(nfa, [](State, State) { return true; }), "an ε-edge", "no ε-edge");
  add("an ε-cycle", [&](State from, State to) { return epsilon_closure(nfa, to).contains(from); });
  add("an ε-edge from a state to itself", [](State from, State to) { return from == to; });
  add("two ε-edges in a row", [&](State from, State to) {
    return from != to && std::ranges::any_of(nfa.epsilon[to], [&](State on) { return on != to; });
  });
  add("an ε-edge out of the start state",
      [&](State from, State to) { return from == nfa.start && to != from; });
  add("an ε-edge into a final state",
      [&](State from, State to) { return from != to && nfa.finals.contains(to); });
  add("a state with several ε-edges",
      [&](State from, State) { return nfa.epsilon[from].size() > 1; });
  add("an ε-edge to a state with a lower number", [](State from, State to) { return to < from; });
  features.add(any_symbol_edge(nfa, [&](State, State to) { return !nfa.epsilon[to].empty(); }),
               "an ε-edge after an edge with a symbol");
}

void add_edge_features(const Nfa& nfa, Features& features) {
  const auto add = [&](const char* phrase, const auto& holds) {
    features.add(any_symbol_edge(nfa, holds) || any_epsilon_edge(nfa, holds), phrase);
  };
  add("an edge into the start state", [&](State, State to) { return to == nfa.start; });
  add("an edge out of a final state", [&](State from, State) { return nfa.finals.contains(from); });
  add("an edge from a state to itself", [](State from, State to) { return from == to; });
  bool has_gap = false;
  bool has_choice = false;
  bool has_empty_row = false;
  for (State state = 0; state < nfa.size(); ++state) {
    bool is_empty = true;
    for (const Symbol symbol : nfa.alphabet) {
      const std::size_t targets = successors(nfa, {state}, symbol).size();
      is_empty = is_empty && targets == 0;
      has_gap = has_gap || targets == 0;
      has_choice = has_choice || targets > 1;
    }
    has_empty_row = has_empty_row || is_empty;
  }
  features.add(has_gap, "a missing transition", "no missing transition");
  features.add(has_choice, "a state with several edges on one symbol");
  features.add(has_empty_row, "a state with no edge on any symbol");
}

}  // namespace

void add_features(const Automaton& automaton, Features& features) {
  const Nfa& nfa = automaton.nfa;
  if (nfa.size() > most_states_described) return;
  features.add(nfa.start != 0, "a start state other than 0", "the start state 0");
  add_epsilon_features(nfa, features);
  features.add(nfa.finals.contains(nfa.start), "a start state that is final",
               "a start state that is not final");
  features.add(nfa.finals.empty(), "no final state", "a final state");
  features.add(nfa.finals.size() > 1, "several final states");
  features.add(std::ssize(nfa.finals) == nfa.size(), "none but final states");
  const StateSet reached = reachable_from(nfa, {nfa.start});
  features.add(std::ssize(reached) < nfa.size(), "a state that cannot be reached");
  features.add(useful_states(nfa).size() < reached.size(),
               "a state from which no final one can be reached");
  add_edge_features(nfa, features);
  features.add(nfa.alphabet.size() > 1, "several symbols");
  features.add(nfa.alphabet.size() > 2, "more than two symbols");
  for (const int bound : {1, 2, 8, 16, 31, 32, 63, 64})
    features.add(nfa.size() > bound, "more than " + counted(bound, "state"));
}

void add_features(const Deterministic& dfa, Features& features) {
  add_features(dfa.automaton, features);
  if (dfa.automaton.nfa.size() > most_states_described) return;
  const Dfa useful = useful_part(dfa.dfa());
  features.add(useful_part(minimize(useful)).size() < useful.size(), "two equivalent states");
}

void add_features(const Jumps& jumps, Features& features) {
  const auto add = [&](const char* phrase, bool (*holds)(const Jump&)) {
    features.add(std::ranges::any_of(jumps.automaton.next,
                                     [&](const SymbolTable<Jump>& row) {
                                       return holds(row.other) ||
                                              std::ranges::any_of(row.own, [&](const auto& cell) {
                                                return holds(cell.second);
                                              });
                                     }),
                 phrase);
  };
  features.add(jumps.automaton.start != 0, "a start state other than 0");
  add("a move to the left", [](const Jump& jump) { return jump.move < 0; });
  add("a jump of more than 1", [](const Jump& jump) { return jump.move > 1; });
  add("a missing transition", [](const Jump& jump) { return jump.move == 0; });
}

}  // namespace trellis::grader
