#include <algorithm>

#include "catalogue/regex/derivative_dfa/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::derivative_dfa_entry {
namespace {

// With room to spare for a solution that simplifies less than the reference and copies its trees.
bool is_modest(const Expression& expression, int least_states) {
  try {
    const DerivativeDfa result = built_by({}, expression, true, 40);
    return result.dfa.size() >= least_states &&
           std::ranges::all_of(result.labels,
                               [](const Regex& state) { return state.size() <= 300; });
  } catch (const LimitExceeded&) {
    return false;
  }
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  for (;;) {
    const Expression expression = regex_case(random, group, number);
    if (is_modest(expression, group == Group::Large ? 15 : 1)) return regex_input(expression);
  }
}

}  // namespace trellis::grader::derivative_dfa_entry
