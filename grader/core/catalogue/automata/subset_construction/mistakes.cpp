#include <algorithm>

#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/subset_construction/entry.hpp"
#include "formats/limits.hpp"
#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/explore.hpp"

namespace trellis::grader::subset_construction_entry {
namespace {

using Closure = StateSet (*)(const Nfa&, StateSet);

// The construction, with the places where it goes wrong.
struct Variant {
  Closure at_start = epsilon_closure_of_set;
  Closure after_move = epsilon_closure_of_set;
  bool (*is_final)(const Nfa&, const StateSet&) = any_final;
};

SubsetDfa build(const Nfa& nfa, const Variant& variant) {
  const auto step = [&](const StateSet& subset, Symbol symbol) {
    return variant.after_move(nfa, successors(nfa, subset, symbol));
  };
  const auto is_final = [&](const StateSet& subset) { return variant.is_final(nfa, subset); };
  return explore(nfa.alphabet, variant.at_start(nfa, {nfa.start}), step, is_final,
                 limit(Limit::States));
}

Symptom built_with(Variant variant) {
  return {&dfa_part, [=](const Input& input) { return build(input.automaton().nfa, variant); }};
}

StateSet unclosed(const Nfa& /*nfa*/, StateSet states) { return states; }

bool all_final(const Nfa& nfa, const StateSet& states) {
  return std::ranges::includes(nfa.finals, states);
}

bool some_and_all_final(const Nfa& nfa, const StateSet& states) {
  return !states.empty() && all_final(nfa, states);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"start-not-closed",
       "not closing the start state under ε",
       "Before the first symbol is read, where can the NFA be already?",
       {built_with({.at_start = unclosed})}},
      {"move-not-closed",
       "not closing a subset under ε after a move",
       "After reading a symbol, the NFA may go on along ε-edges before it reads the next.",
       {built_with({.after_move = unclosed})}},
      {"epsilon-ignored",
       "ignoring the ε-edges",
       "A subset holds every state in which the NFA can be, and ε-edges cost no symbol.",
       {built_with({.at_start = unclosed, .after_move = unclosed})}},
      {"one-step-closure",
       "following ε-edges for one step only",
       "A state that the closure adds to a subset may have ε-edges of its own.",
       {built_with({.at_start = one_epsilon_step, .after_move = one_epsilon_step})}},
      {"final-if-all",
       "making a subset final only if all its members are",
       "An NFA accepts a word as soon as one of its runs does.",
       {built_with({.is_final = all_final}), built_with({.is_final = some_and_all_final})}},
  };
}

}  // namespace trellis::grader::subset_construction_entry
