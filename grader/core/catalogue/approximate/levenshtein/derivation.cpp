#include <fmt/format.h>

#include "catalogue/approximate/distance_steps.hpp"
#include "catalogue/approximate/levenshtein/entry.hpp"
#include "formats/tokens.hpp"

namespace trellis::grader::levenshtein_entry {
namespace {

Step row_step(const Input& input, const DistanceTable& d, Figure table, int i) {
  const Word& a = input.word("a");
  const Word& b = input.word("b");
  Strings lines{fmt::format("column 0: {}, since that many symbols must be deleted", i)};
  for (int j = 1; j <= length(b); ++j) {
    const bool equal = a[i - 1] == b[j - 1];
    lines.push_back(fmt::format("{} {} {}: min(above {} + 1, left {} + 1, diagonal {} + {}) = {}",
                                symbol_text(a[i - 1]), equal ? "=" : "≠", symbol_text(b[j - 1]),
                                d[i - 1][j], d[i][j - 1], d[i - 1][j - 1], equal ? 0 : 1, d[i][j]));
  }
  table.rows.resize(i + 2);
  table.mark(i + 1, 0);
  return {"The row for " + word_text(a.substr(0, i)), {listing(lines)}, {table}};
}

Step path_step(const Input& input, int distance, Figure table) {
  int i = 0;
  int j = 0;
  table.mark(1, 1);
  for (const Edit edit : script_of(input)) {
    i += edit == Edit::Insert ? 0 : 1;
    j += edit == Edit::Delete ? 0 : 1;
    table.mark(i + 1, j + 1);
  }
  return {"The path",
          {Paragraph{fmt::format("The last cell is the distance, {}. From there, go back "
                                 "each time to a cell that gave the minimum. Read "
                                 "forward, a step down deletes, a step right inserts, and "
                                 "a diagonal one keeps or replaces.",
                                 distance)}},
          {table, part_figure(script_part, input)}};
}

}  // namespace

Derivation derivation(const Input& input) {
  require_few_steps(input.size());
  const DistanceTable d = levenshtein_table(input.word("a"), input.word("b"));
  const Figure table = part_figure(table_part, input);
  Derivation steps{first_row_step(table)};
  for (int i = 1; i < std::ssize(d); ++i) steps.push_back(row_step(input, d, table, i));
  steps.back().yields = {
      {.function = distance_part.function, .line = d.size() > 1 ? length(input.word("b")) : -1}};
  steps.push_back(path_step(input, d.back().back(), table));
  return steps;
}

}  // namespace trellis::grader::levenshtein_entry
