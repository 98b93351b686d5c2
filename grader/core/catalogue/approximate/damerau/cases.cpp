#include <utility>

#include "catalogue/approximate/damerau/entry.hpp"
#include "catalogue/approximate/distance_cases.hpp"

namespace trellis::grader::damerau_entry {

// Mostly with neighbours swapped, and often with a symbol put between them afterwards.
Input generate(Random& random, Group group, int number) {
  Input pair = word_pair_case(random, group, number);
  const Word& a = pair.word("a");
  if (group == Group::Edge || number % 4 == 0 || a.size() < 2) return pair;
  Word b = a;
  for (int swaps = 1 + length(a) / 8; swaps > 0; --swaps) {
    const int at = random.below(length(b) - 1);
    std::swap(b[at], b[at + 1]);
    if (random.percent(50)) b.insert(at + 1, random.word(U"xy", 1, 1));
  }
  b = misspelt(random, b, alphabet_of(a), random.below(2)).substr(0, 120);
  return random.percent(50) ? pair_of(a, b) : pair_of(b, a);
}

}  // namespace trellis::grader::damerau_entry
