#include "catalogue/derivation.hpp"
#include "catalogue/approximate/hamming/entry.hpp"
#include "formats/tokens.hpp"

namespace trellis::grader::hamming_entry {

Derivation derivation(const Input& input) {
  const Word& a = input.word("a");
  const Word& b = input.word("b");
  require_few_steps(a.size());
  Figure table{.has_header = true, .rows = {{{"position"}}, {{"a"}}, {{"b"}}}};
  for (std::size_t i = 0; i < a.size(); ++i) {
    table.rows[0].push_back({std::to_string(i + 1)});
    table.rows[1].push_back({symbol_text(a[i])});
    table.rows[2].push_back({symbol_text(b[i]), a[i] != b[i]});
  }
  return {
      {"The two words, side by side",
       {SideBySide{table}, Paragraph{"Each position at which they differ takes one replacement."}},
       {part_figure(positions_part, input), part_figure(distance_part, input)},
       {{positions_part.function}, {distance_part.function}}}};
}

}  // namespace trellis::grader::hamming_entry
