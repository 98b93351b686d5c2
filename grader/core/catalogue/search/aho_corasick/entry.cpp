#include "catalogue/search/aho_corasick/entry.hpp"

#include "catalogue/answers.hpp"

namespace trellis::grader::aho_corasick_entry {
namespace {

Data solve(const Input& input) {
  require_short_names(input);
  const AhoCorasick machine = machine_of(input);
  Data states = Data::list();
  for (State state = 0; state < std::ssize(machine.trie); ++state) {
    Data edges = Data::map();
    for (const auto& [symbol, child] : machine.trie[state].children)
      edges.add(symbol_key(symbol), word_of(machine.trie, child));
    states.push(Data::map({{"word", word_of(machine.trie, state)},
                           {"goto", edges},
                           {"failure", word_of(machine.trie, machine.failure[state])},
                           {"output", machine.output[state]}}));
  }
  return Data::map(
      {{"states", states}, {"matches", matches_data(ac_search(machine, input.word("text")))}});
}

}  // namespace

Construction construction() {
  return {.id = "aho-corasick",
          .signature = {{"patterns", Patterns{}}, {"text", Word{}, Presence::Defaulted}},
          .solve = solve,
          .generate = generate,
          .parts = {&automaton_part, &matches_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .cost_is_the_lesson = true};
}

}  // namespace trellis::grader::aho_corasick_entry
