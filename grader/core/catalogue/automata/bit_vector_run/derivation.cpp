#include <fmt/format.h>

#include <algorithm>

#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/automata/bit_vector_run/entry.hpp"

namespace trellis::grader::bit_vector_run_entry {
namespace {

// The row of each active state, and below them the next vector.
Listing rows_and_their_or(const Strings& names, const BitTable& table, const Bits& active,
                          Symbol symbol) {
  const auto states = static_cast<int>(names.size());
  Strings lines;
  for (State p = 0; p < states; ++p) {
    if (!active[p]) continue;
    const Bits row = next_vector(table, as_bits({p}, states), symbol);
    lines.push_back(fmt::format("{}   the row of {}", bits_text(row), names[p]));
  }
  lines.push_back(bits_text(next_vector(table, active, symbol)) +
                  (lines.empty() ? "   no bit was set" : "   their OR"));
  return listing(lines);
}

}  // namespace

Derivation derivation(const Input& input) {
  const Word& word = input.word("word");
  const Strings& names = input.automaton().names;
  require_few_steps(std::max(word.size(), names.size()));
  const BitTable table = bit_table_of(input);
  const std::vector<Bits> vectors = bit_vectors(table, word);
  const Figure rows = part_figure(table_part, input);
  const Figure run = part_figure(vectors_part, input);
  Derivation steps{
      {"The table",
       {Paragraph{fmt::format(
           "The bits stand for the states {}. A cell has the states to which the symbol "
           "leads, closed under ε. The first vector is the closure of the start.",
           join(names))}},
       {rows, first_rows(run, 1)}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    steps.push_back({reading_title(word, i + 1),
                     {rows_and_their_or(names, table, vectors[i], word[i])},
                     {rows, first_rows(run, i + 2)}});
  }
  return steps;
}

}  // namespace trellis::grader::bit_vector_run_entry
