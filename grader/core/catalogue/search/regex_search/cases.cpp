#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/regex_search/entry.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader::regex_search_entry {
namespace {

// Exponentially many ways to match, and as many subsets; and a match from any start stays possible
// until the text is nearly over.
Input large_input(Random& random, int number) {
  const std::vector<Word> openings{U"(a+aa+b)*", U"(a*b*)*", U"(a+b+ab+ba)*"};
  Word regex = openings[number % openings.size()] + U"a";
  for (int i = random.between(24, 26); i > 0; --i) regex += U"(a+b)";
  Word text = random.word(U"ab", 5700, 5700);
  while (text.size() < 5950) text += random.word(U"ab", 26, 40) + U"c";
  return regex_text_input({parse_regex(regex + U"c"), U"abc"}, text);
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  if (group == Group::Large) return large_input(random, number);
  const Expression expression = regex_case(random, group, number);
  const int size = random.between(group == Group::Edge ? 0 : 4, 12);
  return regex_text_input(expression, text_for(random, expression, size));
}

}  // namespace trellis::grader::regex_search_entry
