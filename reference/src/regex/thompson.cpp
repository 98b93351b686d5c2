// Each node of the regex becomes a part of the NFA, in which the paths from the entry to the exit
// spell just the node's words. No edge of a part leads into its entry or out of its exit. That is
// the induction hypothesis: a path that enters a part has to cross it whole, so parts can be joined
// without looking inside them.
#include "trellis/regex/thompson.hpp"

namespace trellis {
namespace {

// Builds the part for `regex` from `entry` on, which has no edge out yet, and returns its exit.
State add_thompson_part(Nfa& nfa, const Regex& regex, State entry);

// ∅: no path leads to the exit.
State add_empty_set(Nfa& nfa) { return nfa.add_state(); }

// ε:   entry ─ε→ exit
State add_empty_word(Nfa& nfa, State entry) {
  const State exit = nfa.add_state();
  nfa.epsilon[entry] = {exit};
  return exit;
}

// a:   entry ─a→ exit
State add_literal(Nfa& nfa, Symbol symbol, State entry) {
  const State exit = nfa.add_state();
  nfa.next[entry][symbol] = {exit};
  return exit;
}

// E + F:   entry ─ε→ [ E ] ─ε→ exit
//            └────ε→ [ F ] ─ε───┘
//
// Each operand has an entry of its own, so no state gets more than two edges out.
State add_union(Nfa& nfa, const Regex& regex, State entry) {
  const State left_entry = nfa.add_state();
  const State left_exit = add_thompson_part(nfa, regex.left(), left_entry);
  const State right_entry = nfa.add_state();
  const State right_exit = add_thompson_part(nfa, regex.right(), right_entry);
  const State exit = nfa.add_state();
  nfa.epsilon[entry] = {left_entry, right_entry};
  nfa.epsilon[left_exit] = {exit};
  nfa.epsilon[right_exit] = {exit};
  return exit;
}

// EF:   entry [ E ] middle [ F ] exit
//
// The exit of E is the entry of F. No ε-edge has to keep them apart, since no edge of E leaves that
// state and no edge of F returns to it.
State add_concatenation(Nfa& nfa, const Regex& regex, State entry) {
  const State middle = add_thompson_part(nfa, regex.left(), entry);
  return add_thompson_part(nfa, regex.right(), middle);
}

//                 ┌─ε─┐
//                 ↓   │
// E*:   entry ─ε→ [ E ] ─ε→ exit
//         └─────────ε────────┘
//
// The edge back leads out of the exit of E and into its entry. So neither can serve the whole part,
// or the hypothesis would fail for it.
State add_star(Nfa& nfa, const Regex& regex, State entry) {
  const State inner_entry = nfa.add_state();
  const State inner_exit = add_thompson_part(nfa, regex.inside(), inner_entry);
  const State exit = nfa.add_state();
  nfa.epsilon[entry] = {inner_entry, exit};       // a first round, or none
  nfa.epsilon[inner_exit] = {inner_entry, exit};  // another round, or no more
  return exit;
}

State add_thompson_part(Nfa& nfa, const Regex& regex, State entry) {
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
      break;
    case Regex::Kind::Epsilon:
      return add_empty_word(nfa, entry);
    case Regex::Kind::Literal:
      return add_literal(nfa, regex.symbol(), entry);
    case Regex::Kind::Union:
      return add_union(nfa, regex, entry);
    case Regex::Kind::Concat:
      return add_concatenation(nfa, regex, entry);
    case Regex::Kind::Star:
      return add_star(nfa, regex, entry);
  }
  return add_empty_set(nfa);
}

}  // namespace

Nfa thompson(const Regex& regex, const Word& alphabet) {
  Nfa nfa;
  nfa.alphabet = alphabet;
  nfa.start = nfa.add_state();
  nfa.finals = {add_thompson_part(nfa, regex, nfa.start)};
  return nfa;
}

}  // namespace trellis
