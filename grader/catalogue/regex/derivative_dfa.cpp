#include <algorithm>

#include <fmt/core.h>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "catalogue/working.hpp"
#include "formats/limits.hpp"
#include "paper/dfa_questions.hpp"

namespace trellis::grader {
namespace {

DerivativeDfa expected(const Input& input) {
  return within_states(
      [&](int most) { return derivative_dfa(input.regex(), input.alphabet(), most); }, 4);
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

Paper paper() {
  return {
      saying(fmt::format("Build the DFA whose states are the derivatives of this regex. Name the "
                         "states as you like, and write "
                         "each one's regex in the last column. The state ∅ may be left out. {} {}",
                         how_to_write_a_dfa, notation)),
      {derivative_dfa_question("derivative_dfa")},
      [](const Input& input) {
        return derivative_dfa(input.expression().regex, input.expression().alphabet).dfa.size();
      },
      "states",
      {4, 6}};
}

Steps steps(const Input& input) {
  const DerivativeDfa result =
      derivative_dfa(input.expression().regex, input.expression().alphabet, 200);
  const Dfa& dfa = result.dfa;
  const auto so_far = [&](int done) {
    Figure figure = growing_dfa(dfa, numbered(as_nfa(dfa)).names, done);
    for (std::size_t row = 0; row < figure.rows.size(); ++row) {
      figure.rows[row].resize(dfa.alphabet().size() + 1);
      figure.rows[row].push_back({row == 0 ? "regex" : regex_phrase(result.labels[row - 1])});
    }
    return SideBySide{figure};
  };
  Steps steps{{"The start",
               {Paragraph{"State 0 is the regex itself. D_a(E) is the derivative of E by a."}},
               so_far(0)}};
  State known = 1;
  for (State row = 0; row < dfa.size(); ++row) {
    Document working{Paragraph{dfa.is_final(row)
                                   ? "It is nullable, so the state is final."
                                   : "It is not nullable, so the state is not final."}};
    for (const Symbol symbol : dfa.alphabet()) {
      const State to = dfa.next(row, symbol);
      working.emplace_back(rules_listing(result.labels[row], symbol,
                                         fmt::format("On {} to {}state {}:", symbol_text(symbol),
                                                     to == known ? "the new " : "", to)));
      if (to == known) ++known;
    }
    steps.push_back({fmt::format("State {}: {}", row, regex_phrase(result.labels[row])), working,
                     so_far(row + 1)});
  }
  return steps;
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
                 .call = call_with_alphabet,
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
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
