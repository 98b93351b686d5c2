#include "trellis/distance/damerau.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "formats/tokens.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

using Fill = DistanceTable (*)(WordView a, WordView b);

DistanceTable filled(const Input& input, Fill fill) {
  require_small_table(input);
  return fill(input.word("a"), input.word("b"));
}

int distance_by(const Input& input, Fill fill) { return filled(input, fill).back().back(); }

Symptom table_by(Fill fill) {
  return {"restricted_table",
          [=](const Input& in) { return distance_table(in, filled(in, fill)); }};
}

Symptom true_distance_by(Fill fill) {
  return {"damerau_distance",
          [=](const Input& in) { return number_named("the distance", distance_by(in, fill)); }};
}

Data solve(const Input& input) {
  const DistanceTable table = filled(input, restricted_table);
  return Data::map({{"distance", distance_by(input, damerau_table)},
                    {"restricted", table.back().back()},
                    {"table", table}});
}

// Mostly with neighbours swapped, and often with a symbol put between them afterwards.
Input generate(Random& random, Group group, int number) {
  Input pair = word_pair_case(random, group, number);
  const Word& a = pair.word("a");
  if (group == Group::Edge || number % 4 == 0 || a.size() < 2) return pair;
  Word b = a;
  for (int swaps = 1 + length(a) / 8; swaps > 0; --swaps) {
    const int at = random.below(length(b) - 1);
    std::swap(b[at], b[at + 1]);
    if (random.percent(50)) b.insert(at + 1, random.word(U"xy", 1, 1));
  }
  b = misspelt(random, b, alphabet_of(a), random.below(2)).substr(0, 120);
  return random.percent(50) ? pair_of(a, b) : pair_of(b, a);
}

bool is_swap(WordView a, WordView b, int i, int j) {
  return i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
}

template <int cost, bool checks_both>
DistanceTable with_swaps(WordView a, WordView b) {
  DistanceTable d = levenshtein_table(a, b);
  for (int i = 1; i <= length(a); ++i) {
    for (int j = 1; j <= length(b); ++j) {
      d[i][j] = std::min(
          {d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (checks_both ? is_swap(a, b, i, j) : i > 1 && j > 1 && a[i - 1] == b[j - 2])
        d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + cost);
    }
  }
  return d;
}

Strings cell_follows(const Input& input, const Table& own, int row, int column) {
  Strings values = levenshtein_cell(input, own, row, column);
  if (values.empty() || !is_swap(input.word("a"), input.word("b"), row, column)) return values;
  const std::optional<int> before = whole_number(own.rows[row - 2].cells[column - 2]);
  return before ? Strings{std::to_string(std::min(*before + 1, std::stoi(values[0])))} : Strings{};
}

Steps steps(const Input& input) {
  require_few_steps(input.size());
  const Word& a = input.word("a");
  const Word& b = input.word("b");
  const DistanceTable d = restricted_table(a, b);
  const Figure table = part_figure("damerau", 0, input);
  Steps steps{{"The first row",
               {Paragraph{"From the empty word, j symbols of b take j insertions."}},
               {first_rows(table, 1)}}};
  for (int i = 1; i <= length(a); ++i) {
    Strings lines{fmt::format("column 0: {}", i)};
    for (int j = 1; j <= length(b); ++j) {
      lines.push_back(fmt::format(
          "column {}: min(above {} + 1, left {} + 1, diagonal {} + {}{}) = {}", j, d[i - 1][j],
          d[i][j - 1], d[i - 1][j - 1], a[i - 1] == b[j - 1] ? 0 : 1,
          is_swap(a, b, i, j) ? fmt::format(", two back {} + 1 for a swap", d[i - 2][j - 2]) : "",
          d[i][j]));
    }
    steps.push_back(
        {"The row for " + word_text(a.substr(0, i)), {listing(lines)}, {first_rows(table, i + 1)}});
  }
  steps.push_back(
      {"Without the restriction",
       {Paragraph{fmt::format("The restricted distance is {}. For the true one, a swap may also go "
                              "back to the last row and the last column with the two symbols, "
                              "and pays 1 more for each symbol between. That gives {}.",
                              d.back().back(), distance_by(input, damerau_table))}},
       {figure_named("the table of true distances", distance_table(input, damerau_table(a, b)))}});
  return steps;
}

// Where the words differ in length, the true distance is also below the restricted one.
int symbols_with_a_swap(const Input& input) {
  const int restricted = distance_by(input, restricted_table);
  const bool is_telling = input.word("a").size() == input.word("b").size() ||
                          distance_by(input, damerau_table) < restricted;
  return is_telling && restricted < distance_by(input, levenshtein_table) ? input.size() : 0;
}

}  // namespace

Construction damerau_entry() {
  return {
      .id = "damerau",
      .signature = pair_of({}, {}),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "restricted_table",
                 .title = "the restricted distances, a down and b across",
                 .read = read_distance_table,
                 .expected = table_by(restricted_table).model,
                 .judge = same_table},
                {.function = "damerau_distance",
                 .title = "the true distance",
                 .read = read_number,
                 .expected = true_distance_by(damerau_table).model,
                 .judge = same_scalar,
                 .if_slow = "Trying edit after edit takes exponential time. A table has each pair "
                            "of prefixes once."}},
      .mistakes =
          {
              {"no-transposition",
               "counting a swap of neighbours as two edits",
               "That is Levenshtein's distance. Here ab and ba are one edit apart.",
               {table_by(levenshtein_table), true_distance_by(levenshtein_table)}},
              {"transposition-free",
               "letting a swap cost nothing",
               "It is an edit like the others.",
               {table_by(with_swaps<0, true>)}},
              {"transposition-half-checked",
               "checking just one of the two swapped symbols",
               "Each of the last two symbols of a has to be the other one of b.",
               {table_by(with_swaps<1, false>)}},
              {"restricted-for-true",
               "giving the restricted distance",
               "After a swap, a symbol may still be put between the two: ca, ac, abc.",
               {true_distance_by(restricted_table)}},
          },
      .paper =
          {saying("Fill in the table of restricted Damerau distances, with a down and b across. "
                  "Then write the true distance, for which a symbol may be edited twice."),
           {table_question(
                "table", "restricted_table", 4,
                {.key = "table", .layout = TableForm::Layout::Matrix, .follows = cell_follows}),
            scalar_question("distance", "damerau_distance", 1)},
           symbols_with_a_swap,
           "symbols in both words",
           {9, 12}},
      .steps = steps};
}

}  // namespace trellis::grader
