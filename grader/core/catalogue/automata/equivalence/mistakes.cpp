#include <set>
#include <utility>

#include "catalogue/automata/equivalence/entry.hpp"
#include "catalogue/automata/equivalence/pair_search.hpp"

namespace trellis::grader::equivalence_entry {
namespace {

Symptom searching_with(SearchFaults faults) {
  return {&languages_part, [=](const Input& input) {
            const auto [visits, found] = search_pairs(input, faults);
            return found ? Witness{visits.back().word} : Witness{};
          }};
}

// One of the many ways to find a longer witness: below the last symbol first.
Answer depth_first(const Input& input) {
  const Dfa a = dfa_of(input, "a");
  const Dfa b = dfa_of(input, "b");
  std::set<std::pair<State, State>> seen;
  for (std::vector<Visit> stack{{a.start(), b.start(), U""}}; !stack.empty();) {
    const auto [p, q, word] = stack.back();
    stack.pop_back();
    if (a.is_final(p) != b.is_final(q)) return Witness{word};
    if (!seen.emplace(p, q).second) continue;
    for (const Symbol symbol : input.alphabet())
      stack.push_back({a.next(p, symbol), b.next(q, symbol), word + symbol});
  }
  return Witness{};
}

// A search that passes over the start is wrong on the empty word alone, and is named for that.
Finding is_merely_longer(const Input& input, const Answer& expected, const Answer& actual) {
  return witness_of(input).word == U"" ? shortest_witness(input, expected, actual)
                                       : any_witness(input, expected, actual);
}

Answer if_equivalent(const Input& input) { return isomorphic_answer(!witness_of(input).word); }

Answer if_numbered_alike(const Input& input) {
  const Nfa& a = input.automaton("a").nfa;
  const Nfa& b = input.automaton("b").nfa;
  return isomorphic_answer(a.start == b.start && a.finals == b.finals && a.next == b.next);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"one-direction-only",
       "looking only for a word that a accepts and b rejects",
       "Two languages also differ if the second has a word more.",
       {searching_with({.only_a = true})}},
      {"missing-transition-skipped",
       "following a symbol only if both automata have a transition for it",
       "Where one has none it rejects from then on, while the other may still come to accept.",
       {searching_with({.skips_missing = true})}},
      {"empty-word-missed",
       "not comparing the start states",
       "The shortest word of all has no symbol.",
       {searching_with({.skips_start = true})}},
      {"not-shortest",
       "taking the first witness that a search finds",
       "In which order must the pairs be visited, for each to be reached by its shortest word?",
       {{&languages_part, depth_first, is_merely_longer}}},
      {"equivalent-for-isomorphic",
       "taking equivalent automata for isomorphic",
       "A DFA and its minimal DFA have one language, but not the same states.",
       {{&isomorphic_part, if_equivalent}}},
      {"same-numbers-required",
       "comparing the two tables as they stand",
       "Isomorphic automata may number their states differently.",
       {{&isomorphic_part, if_numbered_alike}},
       Mistake::Kind::Guess},
  };
}

}  // namespace trellis::grader::equivalence_entry
