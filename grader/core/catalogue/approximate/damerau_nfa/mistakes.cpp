#include "catalogue/approximate/damerau_nfa/entry.hpp"
#include "catalogue/approximate/trellis_mistakes.hpp"

namespace trellis::grader::damerau_nfa_entry {
namespace {

// The states of a level are numbered in a row, so `from + 2` is two to the right on the same one.
Trellis with_free_swaps(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = levenshtein_trellis(pattern, k, alphabet);
  for (State from = 0; from < std::ssize(trellis.position); ++from) {
    const int j = trellis.position[from];
    if (j + 1 >= length(pattern)) continue;
    const State half = trellis.nfa.add_state();
    trellis.level.push_back(0);
    trellis.nfa.next[from][pattern[j + 1]].insert(half);
    trellis.nfa.next[half][pattern[j]] = {from + 2};
  }
  return trellis;
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"no-transposition", "counting a swap of neighbours as two edits",
       "That is Levenshtein's trellis. Here two symbols in swapped order lead just one level "
       "down.",
       both_by(nfa_part, searching_part, levenshtein_trellis)},
      {"transposition-free", "letting a swap cost nothing",
       "It is an edit like the others, so it leads one level down.",
       both_by(nfa_part, searching_part, with_free_swaps)},
      no_trailing_insertion<damerau_trellis>(nfa_part, searching_part),
      zero_based_ends(searching_part, damerau_trellis),
  };
}

}  // namespace trellis::grader::damerau_nfa_entry
