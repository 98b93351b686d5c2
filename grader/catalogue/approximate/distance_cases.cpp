#include "catalogue/approximate/distance_cases.hpp"

#include <fmt/core.h>
#include <algorithm>
#include "formats/limits.hpp"
#include "formats/tokens.hpp"

namespace trellis::grader {

Word misspelt(Random& random, Word word, const Word& alphabet, int edits) {
  for (; edits > 0; --edits) {
    const int at = random.between(0, length(word));
    const int dropped = random.below(2);
    word.replace(at, dropped, random.word(alphabet, 1 - dropped, 1));
  }
  return word;
}

Input word_pair_case(Random& random, Group group, int number) {
  const Word alphabet = random.alphabet(2, 5);
  const int longest = group == Group::Large ? 120 : 7;
  const Word a = random.word(alphabet, group == Group::Large ? 80 : 1, longest);
  const Word b = random.word(alphabet, group == Group::Large ? 80 : 1, longest);
  if (group != Group::Edge) {
    return pair_of(a, number % 2 == 0 ? b : misspelt(random, a, alphabet, 1 + length(a) / 3));
  }
  const std::vector<std::pair<Word, Word>> edges{{number == 0 ? U"" : a, U""},
                                                 {U"", b},
                                                 {a, a},
                                                 {a, a + b},
                                                 {a + b, b},
                                                 {a, reversed(a)},
                                                 {a + b, b + a},
                                                 {a, Word(3, '#')},
                                                 {Word(a.size(), 'a'), Word(b.size(), 'a')},
                                                 {U"xy" + a, U"yx" + a},
                                                 {a.substr(0, 1), b},
                                                 {a + U" A", a + U"a"}};
  const auto& [from, to] = edges[number % edges.size()];
  return pair_of(from, to);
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
    table.rows.push_back({label(input.word("a"), table.rows.size()), {}});
    for (const int cell : row) table.rows.back().cells.push_back(std::to_string(cell));
  }
  return table;
}

std::string distance_follows(const Asked& asked) {
  const Marking& table = asked.earlier[0];
  return table.is_sound() ? std::get<Table>(*table.answer).rows.back().cells.back() : "";
}

// Students who see two equal symbols often just copy the diagonal. In a right table that is the
// minimum too, so after a slip either way is carried.
Strings levenshtein_cell(const Input& input, const Table& own, int row, int column) {
  const auto at = [&](int i, int j) { return whole_number(own.rows[i].cells[j]); };
  if (row == 0 || column == 0) {
    const std::optional<int> before =
        row + column == 0 ? std::nullopt : at(std::max(row - 1, 0), std::max(column - 1, 0));
    return before ? Strings{std::to_string(*before + 1)} : Strings{};
  }
  const auto above = at(row - 1, column);
  const auto left = at(row, column - 1);
  const auto diagonal = at(row - 1, column - 1);
  if (!above || !left || !diagonal) return {};
  const bool equal = input.word("a")[row - 1] == input.word("b")[column - 1];
  Strings values{std::to_string(std::min({*above + 1, *left + 1, *diagonal + (equal ? 0 : 1)}))};
  if (equal) values.push_back(std::to_string(*diagonal));
  return values;
}

void require_small_table(const Input& input) {
  if ((input.word("a").size() + 1) * (input.word("b").size() + 1) >
      static_cast<std::size_t>(limit(Limit::Cells)))
    throw LimitExceeded(past_limit(
        Limit::Cells, fmt::format("the table would have more than {} cells", limit(Limit::Cells))));
}

Answer read_distance_table(const Input& input, Reply& reply) {
  return distance_table(input, reply.next<DistanceTable>());
}

}  // namespace trellis::grader
