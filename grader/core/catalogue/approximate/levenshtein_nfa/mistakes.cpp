#include "catalogue/approximate/levenshtein_nfa/entry.hpp"
#include "catalogue/approximate/trellis_mistakes.hpp"

namespace trellis::grader::levenshtein_nfa_entry {
namespace {

Trellis without_deletions(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = levenshtein_trellis(pattern, k, alphabet);
  for (StateSet& targets : trellis.nfa.epsilon) targets.clear();
  return trellis;
}

Trellis without_any_insertion(WordView pattern, int k, const Word& alphabet) {
  return without_insertions(levenshtein_trellis(pattern, k, alphabet), 0);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      no_trailing_insertion<levenshtein_trellis>(nfa_part, searching_part),
      {"no-deletion", "having no edges for deletions",
       "A symbol of the pattern may be missing from the text. What does the automaton read for "
       "it?",
       both_by(nfa_part, searching_part, without_deletions)},
      {"no-insertion", "having no edges for insertions",
       "The text may have a symbol too many. It is read, but the pattern gets no further.",
       both_by(nfa_part, searching_part, without_any_insertion)},
      zero_based_ends(searching_part, levenshtein_trellis),
  };
}

}  // namespace trellis::grader::levenshtein_nfa_entry
