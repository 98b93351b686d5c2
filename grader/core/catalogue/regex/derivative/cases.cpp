#include "catalogue/regex/derivative/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::derivative_entry {

Input generate(Random& random, Group group, int number) {
  const Expression expression = regex_case(random, group, number);
  Word word = word_for(random, expression, random.between(group == Group::Edge ? 0 : 1, 4));
  // An answer need not be simplified, so even the longest one has to be of a modest size.
  Regex longest = expression.regex;
  for (std::size_t i = 0; i < word.size(); ++i) {
    longest = Rules{.second_factor = Rules::Second::Always}.derive(longest, word[i]);
    if (i > 0 && longest.size() > 4000) word.resize(i);
  }
  return regex_and_word(expression, word);
}

}  // namespace trellis::grader::derivative_entry
