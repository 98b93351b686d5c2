#include <fmt/format.h>

#include "catalogue/regex/derivative_dfa/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"

namespace trellis::grader::derivative_dfa_entry {
namespace {

// The first `done` rows worked out, with each state's regex in a last column.
Figure dfa_so_far(const DerivativeDfa& result, int done) {
  const Dfa& dfa = result.dfa;
  Figure figure = growing_dfa(dfa, numbered(as_nfa(dfa)).names, done);
  for (std::size_t row = 0; row < figure.rows.size(); ++row) {
    figure.rows[row].resize(dfa.alphabet().size() + 1);
    figure.rows[row].push_back({row == 0 ? "regex" : regex_phrase(result.labels[row - 1])});
  }
  return figure;
}

}  // namespace

Derivation derivation(const Input& input) {
  const DerivativeDfa result = derivative_dfa(input.regex(), input.expression().alphabet, 200);
  const Dfa& dfa = result.dfa;
  Derivation steps{{"The start",
                    {Paragraph{"State 0 is the regex itself. D_a(E) is the derivative of E by a."}},
                    {dfa_so_far(result, 0)}}};
  State known = 1;
  for (State row = 0; row < dfa.size(); ++row) {
    Document reasoning{Paragraph{dfa.is_final(row)
                                     ? "It is nullable, so the state is final."
                                     : "It is not nullable, so the state is not final."}};
    for (const Symbol symbol : dfa.alphabet()) {
      const State to = dfa.next(row, symbol);
      reasoning.emplace_back(rules_listing(result.labels[row], symbol,
                                           fmt::format("On {} to {}state {}:", symbol_text(symbol),
                                                       to == known ? "the new " : "", to)));
      if (to == known) ++known;
    }
    steps.push_back({fmt::format("State {}: {}", row, regex_phrase(result.labels[row])),
                     reasoning,
                     {dfa_so_far(result, row + 1)}});
  }
  return steps;
}

}  // namespace trellis::grader::derivative_dfa_entry
