#include "catalogue/approximate/distance_cases.hpp"

namespace trellis::grader {

Word misspelt(Random& random, Word word, const Word& alphabet, int edits) {
  for (; edits > 0; --edits) {
    const int at = random.between(0, length(word));
    const int dropped = random.below(2);
    word.replace(at, dropped, random.word(alphabet, 1 - dropped, 1));
  }
  return word;
}

Input word_pair_case(Random& random, Group group, int number) {
  const Word alphabet = random.alphabet(2, 5);
  const int longest = group == Group::Large ? 120 : 7;
  const Word a = random.word(alphabet, group == Group::Large ? 80 : 1, longest);
  const Word b = random.word(alphabet, group == Group::Large ? 80 : 1, longest);
  if (group != Group::Edge) {
    return pair_of(a, number % 2 == 0 ? b : misspelt(random, a, alphabet, 1 + length(a) / 3));
  }
  const std::vector<std::pair<Word, Word>> edges{{number == 0 ? U"" : a, U""},
                                                 {U"", b},
                                                 {a, a},
                                                 {a, a + b},
                                                 {a + b, b},
                                                 {a, reversed(a)},
                                                 {a + b, b + a},
                                                 {a, Word(3, '#')},
                                                 {Word(a.size(), 'a'), Word(b.size(), 'a')},
                                                 {U"xy" + a, U"yx" + a},
                                                 {a.substr(0, 1), b},
                                                 {a + U" A", a + U"a"}};
  const auto& [from, to] = edges[number % edges.size()];
  return pair_of(from, to);
}

}  // namespace trellis::grader
