#include "catalogue/regex/automaton_to_regex/entry.hpp"
#include "trellis/regex/state_elimination.hpp"

namespace trellis::grader::automaton_to_regex_entry {
namespace {

// Each is the regex of a damaged automaton, so it is known in whichever order the states were taken
// out.
Symptom damaged_by(const std::function<void(Nfa&)>& damage) {
  return {&regex_part, [=](const Input& input) {
            Nfa nfa = input.automaton().nfa;
            damage(nfa);
            return eliminate_states(nfa);
          }};
}

Symptom without_edges(bool (*is_lost)(const Nfa&, State from, State to)) {
  return damaged_by([=](Nfa& nfa) {
    for (State from = 0; from < nfa.size(); ++from) {
      for (auto& cell : nfa.next[from])
        std::erase_if(cell.second, [&](State to) { return is_lost(nfa, from, to); });
    }
  });
}

Symptom with_one_final(bool is_first) {
  return damaged_by([=](Nfa& nfa) {
    if (!nfa.finals.empty()) nfa.finals = {is_first ? *nfa.finals.begin() : *nfa.finals.rbegin()};
  });
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {{"loops-left-out",
           "leaving out the loops on the states",
           "A path through a state may go round its loop any number of times before it leaves.",
           {without_edges([](const Nfa&, State from, State to) { return from == to; })}},
          {"one-final-only",
           "describing the paths to just one of the final states",
           "Give every final state an ε-edge to one new exit, before any state is taken out.",
           {with_one_final(true), with_one_final(false)}},
          {"ends-at-first-final",
           "letting no path go on from a final state",
           "A word may pass through a final state, and come to one again later.",
           {without_edges([](const Nfa& nfa, State from, State to) {
             return nfa.finals.contains(from) && from != to;
           })}},
          {"no-return-to-start",
           "leaving out the paths that come back to the start state",
           "Put a new entry before the start state, and then take that out like any other.",
           {without_edges([](const Nfa& nfa, State from, State to) {
             return to == nfa.start && from != to;
           })}}};
}

}  // namespace trellis::grader::automaton_to_regex_entry
