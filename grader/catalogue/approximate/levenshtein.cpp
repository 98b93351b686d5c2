#include <fmt/core.h>

#include <algorithm>

#include "catalogue/approximate/distance_cases.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

DistanceTable table_of(const Input& input) {
  require_small_table(input);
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
        {"levenshtein_table", [=](const Input& in) { return distance_table(in, table(in)); }});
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
  return {"The row for " + word_text(a.substr(0, i)), {Listing{"", join(lines, "\n")}}, {table}};
}

Paper paper() {
  return {
      saying(
          "Fill in the table of Levenshtein distances, with a down and b across. Write the "
          "distance, and a cheapest script "
          "that turns a into b from left to right, in the words keep, replace, insert and delete."),
      {table_question(
           "table", "levenshtein_table", 4,
           {.key = "table", .layout = TableForm::Layout::Matrix, .follows = levenshtein_cell}),
       scalar_question("distance", "levenshtein_distance", 0.5, distance_follows),
       script_question("edit_script", 1.5)},
      [](const Input& input) {
        const int difference = length(input.word("a")) - length(input.word("b"));
        return std::abs(difference) > 2 ? 0 : input.size();
      },
      "symbols in both words",
      {10, 12}};
}

Steps steps(const Input& input) {
  require_few_steps(input.size());
  const DistanceTable d = levenshtein_table(input.word("a"), input.word("b"));
  Figure table = part_figure("levenshtein", 0, input);
  Steps steps{{"The first row",
               {Paragraph{"From the empty word, j symbols of b take j insertions."}},
               {table}}};
  steps[0].state[0].rows.resize(2);
  for (int i = 1; i < std::ssize(d); ++i) steps.push_back(row_step(input, d, table, i));

  int i = 0;
  int j = 0;
  table.mark(1, 1);
  for (const Edit edit : edit_script(input.word("a"), input.word("b"))) {
    i += edit == Edit::Insert ? 0 : 1;
    j += edit == Edit::Delete ? 0 : 1;
    table.mark(i + 1, j + 1);
  }
  steps.push_back({"The path",
                   {Paragraph{fmt::format("The last cell is the distance, {}. From there, go back "
                                          "each time to a cell that gave the minimum. Read "
                                          "forward, a step down deletes, a step right inserts, and "
                                          "a diagonal one keeps or replaces.",
                                          d.back().back())}},
                   {table, part_figure("levenshtein", 2, input)}});
  return steps;
}

}  // namespace

Construction levenshtein_entry() {
  return {
      .id = "levenshtein",
      .signature = pair_of({}, {}),
      .solve = solve,
      .generate = word_pair_case,
      .parts = {{.function = "levenshtein_table",
                 .title = "the table, a down and b across",
                 .read = read_distance_table,
                 .expected = [](const Input& in) { return distance_table(in, table_of(in)); },
                 .judge = same_table},
                {.function = "levenshtein_distance",
                 .title = "the distance",
                 .read = read_number,
                 .expected = [](const Input& in) { return distance(table_of(in).back().back()); },
                 .judge = same_scalar,
                 .if_endless =
                     "Plain recursion works out the same pair of prefixes again and again. "
                     "The table has each of them once."},
                {.function = "edit_script",
                 .title = "a cheapest edit script",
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
                   return distance_table(in, levenshtein_table(in.word("b"), in.word("a")));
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
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
