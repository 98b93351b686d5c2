#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_reverse/entry.hpp"

namespace trellis::grader::regex_reverse_entry {

// Mostly a language that is not its own reversal.
Input generate(Random& random, Group group, int number) {
  Expression expression = regex_case(random, group, number);
  for (int tries = group == Group::Small ? 3 : 0; tries > 0 && is_own_reversal(expression.regex);
       --tries)
    expression = regex_case(random, group, number);
  return regex_input(expression);
}

}  // namespace trellis::grader::regex_reverse_entry
