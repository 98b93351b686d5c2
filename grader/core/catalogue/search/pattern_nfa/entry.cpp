#include "catalogue/search/pattern_nfa/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/search/search_cases.hpp"

namespace trellis::grader::pattern_nfa_entry {
namespace {

Input signature() {
  return Input{kind_field(),
               {"pattern", Pattern{}},
               alphabet_field(),
               {"k", Number{0, 0, max_alterations}, Presence::Optional}}
      .settled_by(settle);
}

Data solve(const Input& input) { return automaton_data(automaton_for(input)); }

}  // namespace

void settle(Input& input) {
  settle_alphabet(input);
  if (input.has("k") == (kind_of(input) == Kind::AlteredSubsequence)) return;
  throw Objection{"k", input.has("k") ? "only altered-subsequence has a k; leave it out"
                                      : "say how many symbols may be altered with 'k'"};
}

Construction construction() {
  return {.id = "pattern-nfa",
          .signature = signature(),
          .solve = solve,
          .generate = generate,
          .parts = all_parts(),
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::pattern_nfa_entry
