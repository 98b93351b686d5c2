// The mistakes that more than one of the trellises can have.
#pragma once

#include "catalogue/approximate/trellis_parts.hpp"

namespace trellis::grader {

// What a trellis with a mistake in it makes a trellis_part answer, a trellis_search_part, or both.
Symptom nfa_by(const Part& nfa, BuildTrellis build);
Symptom matches_by(const Part& search, BuildTrellis build);
std::vector<Symptom> both_by(const Part& nfa, const Part& search, BuildTrellis build);

// Without the edges that insert a symbol after `first_position` or more symbols of the pattern.
Trellis without_insertions(Trellis trellis, int first_position);

Mistake zero_based_ends(const Part& search, BuildTrellis build);

template <BuildTrellis build>
Mistake no_trailing_insertion(const Part& nfa, const Part& search) {
  const auto faulty = [](WordView pattern, int k, const Word& alphabet) {
    return without_insertions(build(pattern, k, alphabet), length(pattern));
  };
  return {"no-trailing-insertion", "allowing no insertion after the pattern's last symbol",
          "A symbol too many at the end is one edit too, and that match ends one position later.",
          both_by(nfa, search, faulty)};
}

}  // namespace trellis::grader
