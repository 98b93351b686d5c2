#include "catalogue/approximate/trellis_cases.hpp"

#include <algorithm>
#include <utility>

#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/search/search_cases.hpp"

namespace trellis::grader {
namespace {

// The text is made of the pattern, misspelt in every way. Its _ is in no alphabet.
Word text_of_misspellings(Random& random, const Word& pattern, int k, const Word& alphabet,
                          int size) {
  Word text;
  while (length(text) < size) {
    Word piece = misspelt(random, pattern, alphabet + U"_", random.between(0, k + 1));
    if (const int at = random.below(2 * length(pattern)); at + 1 < length(piece))
      std::swap(piece[at], piece[at + 1]);
    text += piece;
    text += random.word(alphabet + U"_", 0, 2);
  }
  return text.substr(0, size);
}

}  // namespace

Input trellis_input(const Word& pattern, int k, const Word& alphabet, const Word& text) {
  return Input{{"pattern", Pattern{pattern}},
               {"k", Number{k, 0, 1000}},
               alphabet_field(alphabet),
               {"text", text, Presence::Defaulted}}
      .settled_by(settle_alphabet);
}

Input trellis_case(Random& random, Group group, int number) {
  const bool large = group == Group::Large;
  const Word alphabet = random.alphabet(2, large ? 4 : 3);
  const Word pattern = large                  ? random.word(alphabet, 15, 30)
                       : group == Group::Edge ? random.word(alphabet, 1, 3)
                                              : random.word(alphabet, 3, 5);
  const int k = large                  ? random.between(3, 5)
                : group == Group::Edge ? number % (length(pattern) + 1)
                                       : 1 + number % 3 / 2;
  const int size = large ? 1500 : random.between(group == Group::Edge ? 0 : 6, 14);
  return trellis_input(pattern, k, alphabet,
                       text_of_misspellings(random, pattern, k, alphabet, size));
}

int pattern_length(const Input& input) { return length(input.word("pattern")); }

int most_errors(const Input& input) { return std::min(input.number("k"), pattern_length(input)); }

}  // namespace trellis::grader
