#include <fmt/format.h>

#include "catalogue/approximate/damerau/entry.hpp"
#include "catalogue/approximate/distance_parts.hpp"
#include "catalogue/approximate/distance_steps.hpp"
#include "trellis/distance/damerau.hpp"

namespace trellis::grader::damerau_entry {
namespace {

Step row_step(const Input& input, const DistanceTable& d, const Figure& table, int i) {
  const Word& a = input.word("a");
  const Word& b = input.word("b");
  Strings lines{fmt::format("column 0: {}", i)};
  for (int j = 1; j <= length(b); ++j) {
    lines.push_back(fmt::format(
        "column {}: min(above {} + 1, left {} + 1, diagonal {} + {}{}) = {}", j, d[i - 1][j],
        d[i][j - 1], d[i - 1][j - 1], a[i - 1] == b[j - 1] ? 0 : 1,
        is_swap(a, b, i, j) ? fmt::format(", two back {} + 1 for a swap", d[i - 2][j - 2]) : "",
        d[i][j]));
  }
  return {"The row for " + word_text(a.substr(0, i)), {listing(lines)}, {first_rows(table, i + 1)}};
}

Step unrestricted_step(const Input& input, int restricted) {
  const DistanceTable d = filled_table(input, damerau_table);
  return {
      "Without the restriction",
      {Paragraph{fmt::format("The restricted distance is {}. For the true one, a swap may also go "
                             "back to the last row and the last column with the two symbols, "
                             "and pays 1 more for each symbol between. That gives {}.",
                             restricted, d.back().back())}},
      {figure_named("the table of true distances", distance_table(input, d))}};
}

}  // namespace

Derivation derivation(const Input& input) {
  require_few_steps(input.size());
  const DistanceTable d = restricted_table(input.word("a"), input.word("b"));
  const Figure table = part_figure(table_part, input);
  Derivation steps{first_row_step(table)};
  for (int i = 1; i < std::ssize(d); ++i) steps.push_back(row_step(input, d, table, i));
  steps.push_back(unrestricted_step(input, d.back().back()));
  steps.back().yields = {{distance_part.function}};
  return steps;
}

}  // namespace trellis::grader::damerau_entry
