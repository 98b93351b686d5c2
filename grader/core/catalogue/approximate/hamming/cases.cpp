#include "catalogue/approximate/hamming/entry.hpp"

namespace trellis::grader::hamming_entry {
namespace {

Input with_replacements(Random& random, const Word& a, const Word& alphabet) {
  Word b = a;
  for (Symbol& symbol : b) {
    if (random.percent(60)) symbol = random.symbol(alphabet);
  }
  return equal_pair(a, b);
}

// Four for each length from 0 up: equal words, words that differ everywhere, any two, and two with
// symbols that are no lower-case letters.
Input edge_case(Random& random, int number) {
  const int size = number / 4;
  const int kind = number % 4;
  const Word alphabet = kind == 3 ? U"aA 0~" : random.alphabet(2, 4);
  const Word a = random.word(alphabet, size, size);
  if (kind == 0) return equal_pair(a, a);
  if (kind == 1) return equal_pair(a, Word(a.size(), '#'));
  return with_replacements(random, a, alphabet);
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  if (group == Group::Edge) return edge_case(random, number);
  const Word alphabet = random.alphabet(2, 4);
  const Word a =
      group == Group::Large ? random.word(alphabet, 1500, 2000) : random.word(alphabet, 3, 12);
  return with_replacements(random, a, alphabet);
}

}  // namespace trellis::grader::hamming_entry
