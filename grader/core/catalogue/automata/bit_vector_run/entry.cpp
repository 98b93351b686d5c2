#include "catalogue/automata/bit_vector_run/entry.hpp"

#include <algorithm>

#include "catalogue/automata/automaton_cases.hpp"
#include "formats/nfa_program.hpp"

namespace trellis::grader::bit_vector_run_entry {
namespace {

Strings bits_texts(const std::vector<Bits>& vectors) {
  Strings texts;
  for (const Bits& bits : vectors) texts.push_back(bits_text(bits));
  return texts;
}

Data solve(const Input& input) {
  const Automaton& automaton = input.automaton();
  const BitTable table = bit_table_of(input);
  const std::vector<Bits> vectors = bit_vectors(table, input.word("word"));
  Data rows = Data::map();
  for (const Symbol symbol : input.alphabet())
    rows.add(symbol_key(symbol), bits_texts(table.rows.at(symbol)));
  const bool accepted = std::ranges::any_of(
      automaton.nfa.finals, [&](State state) -> bool { return vectors.back()[state]; });
  return Data::map({{"states", automaton.names},
                    {"table", rows},
                    {"vectors", bits_texts(vectors)},
                    {"accepted", accepted}});
}

std::string program(const Input& input) {
  return nfa_program(input.automaton().nfa, bit_table_of(input));
}

}  // namespace

Construction construction() {
  return {.id = "bit-vector-run",
          .signature = {{"automaton", Automaton{}}, {"word", Word{}, Presence::Defaulted}},
          .solve = solve,
          .generate = run_case,
          .parts = {&table_part, &vectors_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation,
          .program = program};
}

}  // namespace trellis::grader::bit_vector_run_entry
