#include "catalogue/search/kmp/entry.hpp"
#include "catalogue/search/search_cases.hpp"

namespace trellis::grader::kmp_entry {
namespace {

// Nearly every window agrees with the pattern for a third of a million symbols, from either side.
Input large_input(Random& random) {
  const Word letters = random.alphabet(2, 2);
  const int half = random.between(340'000, 360'000);
  Word text(2'000'000, letters[0]);
  text[text.size() - 1 - half - random.below(1000)] = letters[1];
  return search_input(Word(half, letters[0]) + letters[1] + Word(half, letters[0]), text);
}

// `word`, filled up to `size` symbols with prefixes of `source` and some noise.
Word with_prefixes(Random& random, Word word, const Word& source, const Word& alphabet, int size) {
  while (length(word) < size) {
    word += random.percent(65) ? source.substr(0, random.between(1, length(source)))
                               : random.word(alphabet, 1, 1);
  }
  return word.substr(0, size);
}

}  // namespace

// Often a pattern that is made of its own prefixes, since that gives borders within borders.
Input generate(Random& random, Group group, int number) {
  if (group == Group::Large) return large_input(random);
  if (group == Group::Edge || number % 3 == 0) return search_case(random, group, number);
  const Word alphabet = random.alphabet(2, 3);
  const Word beginning = random.word(alphabet, 1, 3);
  const int pattern_size = random.between(4, 9);
  const Word pattern = with_prefixes(random, beginning, beginning, alphabet, pattern_size);
  const int text_size = random.between(10, 24);
  return search_input(pattern, with_prefixes(random, U"", pattern, alphabet, text_size));
}

}  // namespace trellis::grader::kmp_entry
