#include <algorithm>

#include "catalogue/by_hand.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/regex_cases.hpp"

namespace trellis::grader {
namespace {

DerivativeDfa expected(const Input& input) {
  return derivative_dfa(input.expression().regex, input.expression().alphabet, 1 << 14);
}

Data solve(const Input& input) {
  const auto [dfa, regexes] = expected(input);
  Data rows = Data::list();
  for (State state = 0; state < dfa.size(); ++state) {
    Data next = Data::map();
    for (const Symbol symbol : dfa.alphabet())
      next.add(symbol_key(symbol), dfa.next(state, symbol));
    rows.push(Data::map(
        {{"regex", regex_data(regexes[state])}, {"next", next}, {"final", dfa.is_final(state)}}));
  }
  return Data::map({{"states", dfa.size()}, {"rows", rows}});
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

Input generate(Random& random, Group group, int number) {
  for (;;) {
    const Expression expression = regex_case(random, group, number);
    if (is_modest(expression, group == Group::Large ? 15 : 1)) return {{"regex", expression}};
  }
}

void call(const Input& input, Request& request) {
  request.call(input.expression(), input.expression().alphabet);
}

Answer read(const Input& input, Reply& reply) {
  const auto [dfa, regexes] = reply.next<kit::DerivativeDfa>();
  DerivativeDfa answer{
      from_kit(dfa, reply.spelling, input.expression().alphabet, regexes.size(), "regexes"), {}};
  for (const kit::Regex& regex : regexes) answer.labels.push_back(from_kit(regex, reply.spelling));
  return answer;
}

// A student may or may not simplify the start state, and under a wrong rule that shows.
std::vector<Symptom> symptoms_with(const Rules& rules, bool (*is_final)(State, const Regex&)) {
  std::vector<Symptom> symptoms;
  for (const bool simplify_start : {true, false}) {
    symptoms.push_back({"derivative_dfa", [=](const Input& input) {
                          DerivativeDfa result =
                              built_by(rules, input.expression(), simplify_start, 2000);
                          for (State state = 0; state < result.dfa.size(); ++state) {
                            result.dfa.set_final(state, is_final(state, result.labels[state]));
                          }
                          return result;
                        }});
  }
  return symptoms;
}

std::vector<Symptom> symptoms(const Rules& rules) {
  return symptoms_with(rules, [](State, const Regex& regex) { return regex.nullable(); });
}

}  // namespace

Construction derivative_dfa_entry() {
  return {
      .id = "derivative-dfa",
      .signature = {{"regex", Expression{}}},
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "derivative_dfa",
                 .title = "the DFA of derivatives",
                 .call = call,
                 .read = read,
                 .expected = expected,
                 .judge = same_derivatives,
                 .if_endless = "Print the states as you find them. If they keep growing, a law of "
                               "similarity is missing: E+E, F+E and (E+F)+E must be known again."}},
      .mistakes =
          {
              nullable_concat_forgotten(symptoms),
              star_not_repeated(symptoms),
              {"final-only-epsilon", "making a state final only if its regex is ε",
               "A state is final if nothing more has to be read, even where more could be.",
               symptoms_with(
                   {},
                   [](State, const Regex& regex) { return regex.kind() == Regex::Kind::Epsilon; })},
              {"start-never-final", "never making the start state final",
               "The start state is a derivative too, by the empty word. Does it get the same test?",
               symptoms_with({}, [](State state,
                                    const Regex& regex) { return state > 0 && regex.nullable(); })},
          },
      .regex_keys = {"regex"},
      .paper = derivative_dfa_paper(),
      .steps = derivative_dfa_steps};
}

}  // namespace trellis::grader
