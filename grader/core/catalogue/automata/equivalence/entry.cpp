#include "catalogue/automata/equivalence/entry.hpp"

namespace trellis::grader::equivalence_entry {
namespace {

Data solve(const Input& input) {
  const std::optional<Word> word = witness_of(input).word;
  return Data::map(
      {{"equivalent", !word},
       {"witness", word ? Data(spelt_out(*word, input.alphabet())) : Data()},
       {"isomorphic", isomorphic_part.is_about(input) ? Data(are_isomorphic(input)) : Data()}});
}

}  // namespace

Input two_dfas(const Nfa& a, const Nfa& b) {
  return {{"a", Deterministic{numbered(a)}}, {"b", Deterministic{numbered(b)}}};
}

Dfa dfa_of(const Input& input, std::string_view key) { return input.get<Deterministic>(key).dfa(); }

Construction construction() {
  return {.id = "equivalence",
          .signature = two_dfas(),
          .solve = solve,
          .generate = generate,
          .parts = {&languages_part, &isomorphic_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::equivalence_entry
