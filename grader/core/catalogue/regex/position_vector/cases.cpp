#include "catalogue/regex/position_vector/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::position_vector_entry {

Input generate(Random& random, Group group, int number) {
  Expression expression = regex_case(random, group, number);
  if (group != Group::Large) {
    const int symbols = random.between(group == Group::Edge ? 0 : 1, 6);
    return regex_and_word(expression, word_for(random, expression, symbols));
  }
  // Under a star, marks can last through a long word.
  expression.regex = Regex::star(expression.regex);
  const Word piece = word_for(random, expression, 20);
  Word word;
  while (word.size() < 200) word += piece;
  return regex_and_word(expression, word);
}

}  // namespace trellis::grader::position_vector_entry
