#include "catalogue/approximate/distance_parts.hpp"

#include <fmt/format.h>

#include <cstdint>

#include "formats/limits.hpp"
#include "formats/tokens.hpp"

namespace trellis::grader {

DistanceTable filled_table(const Input& input, FillTable fill) {
  const Word& a = input.word("a");
  const Word& b = input.word("b");
  if ((std::int64_t{length(a)} + 1) * (length(b) + 1) > limit(Limit::Cells)) {
    throw LimitExceeded(past_limit(
        Limit::Cells, fmt::format("the table would have more than {} cells", limit(Limit::Cells))));
  }
  return fill(a, b);
}

int distance_by(const Input& input, FillTable fill) {
  return filled_table(input, fill).back().back();
}

Table distance_table(const Input& input, const DistanceTable& rows) {
  const auto label = [](const Word& word, std::size_t i) {
    const bool has_symbol = i > 0 && i <= word.size();
    return has_symbol ? fmt::format("{}:{}", i, symbol_text(word[i - 1])) : std::to_string(i);
  };
  Table table{"the cell in row {0}, column {1}", {}};
  for (std::size_t j = 0; j <= input.word("b").size(); ++j) {
    table.columns.push_back(label(input.word("b"), j));
  }
  for (const std::vector<int>& row : rows) {
    table.rows.push_back({label(input.word("a"), table.rows.size()), items_from(row)});
  }
  return table;
}

Answer read_distance_table(const Input& input, Reply& reply) {
  return distance_table(input, reply.next<DistanceTable>());
}

}  // namespace trellis::grader
