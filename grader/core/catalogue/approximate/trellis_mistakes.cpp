#include "catalogue/approximate/trellis_mistakes.hpp"

namespace trellis::grader {

Symptom nfa_by(const Part& nfa, BuildTrellis build) {
  return {&nfa, [=](const Input& in) { return trellis_for(in, build); }};
}

Symptom matches_by(const Part& search, BuildTrellis build) {
  return {&search, [=](const Input& in) { return distances_list(trellis_matches(in, build)); }};
}

std::vector<Symptom> both_by(const Part& nfa, const Part& search, BuildTrellis build) {
  return {nfa_by(nfa, build), matches_by(search, build)};
}

// An insertion is an edge that keeps the position. So is the loop of state 0, which stays.
Trellis without_insertions(Trellis trellis, int first_position) {
  for (State from = 1; from < trellis.nfa.size(); ++from) {
    const int position = trellis.position[from];
    if (position < first_position) continue;
    for (auto& [symbol, targets] : trellis.nfa.next[from])
      std::erase_if(targets, [&](State to) { return trellis.position[to] == position; });
  }
  return trellis;
}

Mistake zero_based_ends(const Part& search, BuildTrellis build) {
  const auto one_lower = [=](const Input& input) {
    EndDistances lowered;
    for (const auto& [end, distance] : trellis_matches(input, build)) lowered[end - 1] = distance;
    return distances_list(lowered);
  };
  return {
      "zero-based-positions",
      "reporting indices that count from 0",
      "A position is the number of symbols up to and including the last one: ab in cab ends at 3.",
      {{&search, one_lower}},
      Mistake::Kind::Convention};
}

}  // namespace trellis::grader
