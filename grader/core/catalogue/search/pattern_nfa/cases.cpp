#include <algorithm>

#include "catalogue/search/pattern_nfa/entry.hpp"
#include "catalogue/search/search_cases.hpp"

namespace trellis::grader::pattern_nfa_entry {
namespace {

Word random_pattern(Random& random, Group group, const Word& symbols) {
  if (group == Group::Edge) return random.word(symbols, 1, 3);
  if (group == Group::Large) return random.word(symbols, 7, 9);
  return random.word(symbols, 2, 5);
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  const Word alphabet = random.alphabet(group == Group::Edge ? 1 : 2, 4);
  // Often not all, so that a loop on the pattern's symbols differs from one on the alphabet.
  const Word used = alphabet.substr(0, random.between(1 + length(alphabet) / 3, length(alphabet)));
  const Word pattern = random_pattern(random, group, used);
  Input input{kind_field(number), {"pattern", Pattern{pattern}}, alphabet_field(alphabet)};
  if (kind_of(input) == Kind::AlteredSubsequence) {
    const int k = random.between(group == Group::Edge ? 0 : 1, std::min(2, length(pattern)));
    input = input.with({"k", Number{k, 0, max_alterations}});
  }
  return input.settled_by(settle);
}

}  // namespace trellis::grader::pattern_nfa_entry
