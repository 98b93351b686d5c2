#include <fmt/core.h>

#include <algorithm>

#include "catalogue/by_hand.hpp"
#include "catalogue/entries.hpp"

namespace trellis::grader {
namespace {

Input pair_of(const Word& a, const Word& b) { return {{"a", a}, {"b", b}}; }

DistanceTable table_of(const Input& input) {
  if ((input.word("a").size() + 1) * (input.word("b").size() + 1) > 1'100'000) {
    throw LimitExceeded("the table would have more than 1,100,000 cells");
  }
  return levenshtein_table(input.word("a"), input.word("b"));
}

EditScript script_of(const Input& input) { return edit_script(input.word("a"), input.word("b")); }

Scalar distance(int number) { return {"the distance", std::to_string(number)}; }

Data solve(const Input& input) {
  const DistanceTable table = table_of(input);
  Strings script;
  for (const Edit edit : script_of(input)) script.push_back(edit_name(edit));
  return Data::map({{"distance", table.back().back()}, {"table", table}, {"script", script}});
}

Word misspelt(Random& random, Word word, const Word& alphabet, int edits) {
  for (; edits > 0; --edits) {
    const int at = random.between(0, length(word));
    const int dropped = random.below(2);
    word.replace(at, dropped, random.word(alphabet, 1 - dropped, 1));
  }
  return word;
}

Input generate(Random& random, Group group, int number) {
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

// Rows and columns go by the length of the prefix and its last symbol, such as "2:R".
Table as_table(const Input& input, const DistanceTable& rows) {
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

void call(const Input& input, Request& request) { request.call(input.word("a"), input.word("b")); }

Answer read_script(const Input& /*input*/, Reply& reply) {
  EditScript script;
  for (const kit::Edit edit : reply.next<std::vector<kit::Edit>>()) {
    if (edit < kit::Edit::Keep || edit > kit::Edit::Delete) {
      throw Malformed(fmt::format("step {} is none of the four kinds of Edit", script.size() + 1));
    }
    script.push_back(static_cast<Edit>(edit));
  }
  return script;
}

// The recurrence, with the places where it goes wrong.
struct Recurrence {
  int row_step = 1;
  int column_step = 1;
  int replacement = 1;
  bool equal_drops_both = true;

  [[nodiscard]] DistanceTable table(const Word& a, const Word& b) const {
    DistanceTable d(a.size() + 1, std::vector<int>(b.size() + 1));
    for (int j = 0; j <= length(b); ++j) d[0][j] = j * row_step;
    for (int i = 1; i <= length(a); ++i) {
      d[i][0] = i * column_step;
      for (int j = 1; j <= length(b); ++j) {
        const bool equal = a[i - 1] == b[j - 1];
        const int paired = d[i - 1][j - 1] + (equal ? 0 : replacement);
        d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, paired});
        if (equal && !equal_drops_both) d[i][j] = d[i - 1][j];
      }
    }
    return d;
  }
};

std::vector<Symptom> filled_by(std::initializer_list<Recurrence> recurrences) {
  std::vector<Symptom> symptoms;
  for (const Recurrence& recurrence : recurrences) {
    const auto table = [=](const Input& in) {
      return recurrence.table(in.word("a"), in.word("b"));
    };
    symptoms.push_back(
        {"levenshtein_table", [=](const Input& in) { return as_table(in, table(in)); }});
    symptoms.push_back({"levenshtein_distance",
                        [=](const Input& in) { return distance(table(in).back().back()); }});
  }
  return symptoms;
}

EditScript backwards(const EditScript& script) { return {script.rbegin(), script.rend()}; }

EditScript swapped(const EditScript& script) {
  EditScript result = script;
  for (Edit& edit : result) {
    if (edit == Edit::Insert || edit == Edit::Delete) {
      edit = edit == Edit::Insert ? Edit::Delete : Edit::Insert;
    }
  }
  return result;
}

// Any optimal script will do, so an answer has this mistake if undoing it leaves one.
template <EditScript (*change)(const EditScript&)>
Symptom script_with() {
  return {"edit_script", [](const Input& input) { return change(script_of(input)); },
          [](const Input& input, const Answer& expected, const Answer& actual) {
            return optimal_script(input, expected, change(std::get<EditScript>(actual)));
          }};
}

}  // namespace

Construction levenshtein_entry() {
  return {
      .id = "levenshtein",
      .signature = pair_of({}, {}),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "levenshtein_table",
                 .title = "the table, a down and b across",
                 .call = call,
                 .read = [](const Input& in, Reply& reply) -> Answer {
                   return as_table(in, reply.next<DistanceTable>());
                 },
                 .expected = [](const Input& in) { return as_table(in, table_of(in)); },
                 .judge = same_table},
                {.function = "levenshtein_distance",
                 .title = "the distance",
                 .call = call,
                 .read = [](const Input&, Reply& reply) -> Answer {
                   return distance(reply.next<int>());
                 },
                 .expected = [](const Input& in) { return distance(table_of(in).back().back()); },
                 .judge = same_scalar,
                 .if_endless =
                     "Plain recursion works out the same pair of prefixes again and again. "
                     "The table has each of them once."},
                {.function = "edit_script",
                 .title = "a cheapest edit script",
                 .call = call,
                 .read = read_script,
                 .expected = script_of,
                 .judge = optimal_script,
                 .if_endless =
                     "Every step back through the table has to leave its cell, also along "
                     "the first row and the first column."}},
      .mistakes =
          {
              {"first-row-zero", "leaving the table's first row or column at 0",
               "Making j symbols out of the empty word is not free, and neither is the reverse.",
               filled_by({{.row_step = 0}, {.column_step = 0}, {.row_step = 0, .column_step = 0}})},
              {"no-replacement", "counting a replacement as two edits",
               "Changing one symbol into another is a single edit, like inserting or deleting one.",
               filled_by({{.replacement = 2}})},
              {"equal-drops-only-a", "dropping only the last symbol of a when both are equal",
               "Two equal symbols are matched with each other, which uses up both. A slide has "
               "this "
               "wrong.",
               filled_by({{.equal_drops_both = false}})},
              {"table-transposed",
               "laying a across and b down",
               "Each row belongs to a prefix of a, and each column to a prefix of b.",
               {{"levenshtein_table",
                 [](const Input& in) {
                   return as_table(in, levenshtein_table(in.word("b"), in.word("a")));
                 }}}},
              {"script-backwards",
               "listing the steps from right to left",
               "Walking back through the table finds the last step first.",
               {script_with<backwards>()}},
              {"insert-delete-swapped",
               "swapping insertions and deletions",
               "The script turns a into b: a step that passes only a symbol of a gets rid of it.",
               {script_with<swapped>()}},
          },
      .paper = levenshtein_paper(),
      .steps = levenshtein_steps};
}

}  // namespace trellis::grader
