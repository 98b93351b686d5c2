#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/buczilowski/entry.hpp"
#include "trellis/regex/first_words.hpp"

namespace trellis::grader::buczilowski_entry {
namespace {

// Mostly with a shortest match of several symbols, or every shift would be 1.
Expression lengthened(Random& random, Expression expression, Group group) {
  // The empty word is no match.
  const bool has_no_match =
      first_words(expression.regex, 2).size() < (expression.regex.nullable() ? 2U : 1U);
  int more = has_no_match ? 1 : 0;
  if (group != Group::Edge) more = group == Group::Large ? 10 : random.between(1, 3);
  for (; more > 0; --more) {
    const int size = random.percent(75) ? 1 : 3;
    const Regex factor = random_regex(random, expression.alphabet, size, 0);
    if (has_no_match) {
      expression.regex = Regex::union_of(expression.regex, factor);
    } else {
      expression.regex = random.percent(50) ? Regex::concat(factor, expression.regex)
                                            : Regex::concat(expression.regex, factor);
    }
  }
  return expression;
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  const bool is_large = group == Group::Large;
  const int most_states = is_large ? 40 : 10;
  for (;;) {
    const Expression plain = regex_case(random, is_large ? Group::Small : group, number);
    const Expression expression = lengthened(random, plain, group);
    if (reversed_dfa(expression.regex, expression.alphabet).size() > most_states) continue;
    const int size = is_large ? 2000 : random.between(group == Group::Edge ? 0 : 8, 20);
    return settled(regex_text_input(expression, text_for(random, expression, size)));
  }
}

}  // namespace trellis::grader::buczilowski_entry
