#include "catalogue/automata/lazy_dfa/entry.hpp"

#include "catalogue/automata/automaton_parts.hpp"

namespace trellis::grader::lazy_dfa_entry {
namespace {

Data solve(const Input& input) {
  const LazyRun run = run_of(input);
  return Data::map(
      {{"ends", run.ends}, {"subsets", state_sets_data(input.automaton(), run.built)}});
}

}  // namespace

Input lazy_input(const Nfa& nfa, const Word& text, int capacity) {
  return {{"automaton", numbered(nfa)},
          {"text", text},
          {"cache", Number{capacity, 1, 1'000'000}, Presence::Defaulted}};
}

Construction construction() {
  return {.id = "lazy-dfa",
          .signature = lazy_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&subsets_part, &ends_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::lazy_dfa_entry
