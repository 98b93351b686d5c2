#include "catalogue/regex/derivative_dfa/entry.hpp"

#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::derivative_dfa_entry {
namespace {

Data solve(const Input& input) {
  const auto [dfa, regexes] = dfa_of(input);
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

}  // namespace

Construction construction() {
  return {.id = "derivative-dfa",
          .signature = regex_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&dfa_part},
          .mistakes = mistakes(),
          .regex_keys = {"regex"},
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::derivative_dfa_entry
