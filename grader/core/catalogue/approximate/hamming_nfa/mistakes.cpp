#include "catalogue/approximate/hamming_nfa/entry.hpp"
#include "catalogue/approximate/trellis_mistakes.hpp"
#include "catalogue/search/search_mistakes.hpp"

namespace trellis::grader::hamming_nfa_entry {
namespace {

template <BuildTrellis build>
Trellis without_start_loop(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = build(pattern, k, alphabet);
  trellis.nfa = without_loops(trellis.nfa, 0, alphabet);
  return trellis;
}

template <BuildTrellis build>
Trellis final_only_at_k(WordView pattern, int k, const Word& alphabet) {
  Trellis trellis = build(pattern, k, alphabet);
  std::erase_if(trellis.nfa.finals, [&](State state) { return trellis.level[state] < k; });
  return trellis;
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"no-start-loop",
       "leaving out the loop on the start",
       "A match may begin anywhere in the text.",
       {nfa_by(nfa_part, without_start_loop<hamming_trellis>),
        nfa_by(improved_part, without_start_loop<improved_hamming_trellis>)}},
      {"exactly-k",
       "asking for exactly k errors",
       "A match with fewer errors is a match too, so every level ends in a final state.",
       {nfa_by(nfa_part, final_only_at_k<hamming_trellis>),
        nfa_by(improved_part, final_only_at_k<improved_hamming_trellis>),
        matches_by(searching_part, final_only_at_k<improved_hamming_trellis>)}},
      {"improved-uses-sigma",
       "letting the pattern's own symbol lead down in the improved form",
       "Then a symbol that matches can be counted as an error.",
       {nfa_by(improved_part, hamming_trellis)}},
      zero_based_ends(searching_part, hamming_trellis),
  };
}

}  // namespace trellis::grader::hamming_nfa_entry
