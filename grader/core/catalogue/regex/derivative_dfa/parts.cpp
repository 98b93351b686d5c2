#include "catalogue/regex/derivative_dfa/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "formats/limits.hpp"

namespace trellis::grader::derivative_dfa_entry {
namespace {

Answer read_dfa(const Input& input, Reply& reply) {
  const auto [dfa, regexes] = reply.next<kit::DerivativeDfa>();
  DerivativeDfa answer{
      from_kit(dfa, reply.spelling, input.expression().alphabet, regexes.size(), "regexes"), {}};
  for (const kit::Regex& regex : regexes) answer.labels.push_back(from_kit(regex, reply.spelling));
  return answer;
}

}  // namespace

const Part dfa_part{.function = "derivative_dfa",
                    .title = "the DFA of derivatives",
                    .call = call_with_alphabet,
                    .read = read_dfa,
                    .expected = dfa_of,
                    .judge = same_derivatives,
                    .if_endless =
                        "Print the states as you find them. If they keep growing, a law of "
                        "similarity is missing: E+E, F+E and (E+F)+E must be known again."};

DerivativeDfa dfa_of(const Input& input) {
  return within_states(
      [&](int most) { return derivative_dfa(input.regex(), input.alphabet(), most); }, 4);
}

DerivativeDfa built_by(const Rules& rules, const Expression& expression, bool simplify_start,
                       int max_states) {
  NormalForms forms;
  const auto step = [&](const Regex& state, Symbol symbol) {
    return forms.of(rules.derive(state, symbol));
  };
  return explore<Regex, Regex::ByIdentity>(
      expression.alphabet, simplify_start ? forms.of(expression.regex) : expression.regex, step,
      [](const Regex& state) { return state.nullable(); }, max_states);
}

}  // namespace trellis::grader::derivative_dfa_entry
