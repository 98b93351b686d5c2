#include <utility>

#include "catalogue/search/pattern_nfa/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"

namespace trellis::grader::pattern_nfa_entry {
namespace {

// `change` makes the mistake in the right automaton of each of `parts`.
std::vector<Symptom> in_each(const std::vector<const Part*>& parts,
                             Nfa (*change)(const Input&, Nfa)) {
  const Model model = [=](const Input& input) {
    return numbered(change(input, automaton_for(input).nfa));
  };
  std::vector<Symptom> symptoms;
  symptoms.reserve(parts.size());
  for (const Part* part : parts) symptoms.push_back({part, model});
  return symptoms;
}

Nfa without_first_in_loop(const Input& input, Nfa nfa) {
  return without_loops(std::move(nfa), 0, input.word("pattern").substr(0, 1));
}

Nfa without_final_loop(const Input& input, Nfa nfa) {
  return without_loops(std::move(nfa), length(input.word("pattern")), input.alphabet());
}

Nfa always_waiting(const Input& input, Nfa nfa) {
  for (State state = 0; state + 1 < nfa.size(); ++state)
    nfa.add_edges(state, input.alphabet(), state);
  return nfa;
}

Nfa with_own_symbols_only(const Input& input, Nfa nfa) {
  Word others = input.alphabet();
  std::erase_if(others,
                [&](Symbol symbol) { return input.word("pattern").find(symbol) != Word::npos; });
  for (State state = 0; state < nfa.size(); ++state) nfa = without_loops(nfa, state, others);
  return nfa;
}

Nfa with_final_start(const Input& /*input*/, Nfa nfa) {
  nfa.finals.insert(nfa.start);
  return nfa;
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"start-loop-omits-first", "leaving the pattern's first symbol out of the start's loop",
       "That symbol may also belong to a false beginning. An NFA can have both edges.",
       in_each({&ends_with_part, &contains_part}, without_first_in_loop)},
      {"no-final-loop", "stopping in the final state",
       "A word that contains the pattern may go on after it.",
       in_each({&contains_part, &contains_subsequence_part}, without_final_loop)},
      {"waits-on-everything", "letting a state wait on the symbol that it wants",
       "In the search NFA an inner state takes its symbol as soon as that comes.",
       in_each({&subsequence_search_part}, always_waiting)},
      {"loops-on-pattern-only", "looping on the pattern's own symbols only",
       "Σ is the whole alphabet, which may have symbols that the pattern lacks.",
       in_each({&ends_with_part, &contains_part, &contains_subsequence_part,
                &subsequence_search_part, &altered_subsequence_part},
               with_own_symbols_only)},
      {"empty-word-accepted", "accepting the empty word",
       "Only the non-empty parts count. Can your start reach a final state by ε-edges alone?",
       in_each({&factors_part, &subsequences_part}, with_final_start)},
  };
}

}  // namespace trellis::grader::pattern_nfa_entry
