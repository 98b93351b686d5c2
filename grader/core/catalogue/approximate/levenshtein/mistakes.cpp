#include <algorithm>

#include "catalogue/approximate/distance_parts.hpp"
#include "catalogue/approximate/levenshtein/entry.hpp"

namespace trellis::grader::levenshtein_entry {
namespace {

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
        {&table_part, [=](const Input& in) { return distance_table(in, table(in)); }});
    symptoms.push_back(
        {&distance_part, [=](const Input& in) { return as_distance(table(in).back().back()); }});
  }
  return symptoms;
}

Answer transposed_table(const Input& input) {
  return distance_table(input, levenshtein_table(input.word("b"), input.word("a")));
}

EditScript backwards(const EditScript& script) { return {script.rbegin(), script.rend()}; }

EditScript inserts_and_deletes_swapped(const EditScript& script) {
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
  return {&script_part, [](const Input& input) { return change(script_of(input)); },
          [](const Input& input, const Answer& expected, const Answer& actual) {
            return optimal_script(input, expected, change(std::get<EditScript>(actual)));
          }};
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"first-row-zero", "leaving the table's first row or column at 0",
       "Making j symbols out of the empty word is not free, and neither is the reverse.",
       filled_by({{.row_step = 0}, {.column_step = 0}, {.row_step = 0, .column_step = 0}})},
      {"no-replacement", "counting a replacement as two edits",
       "Changing one symbol into another is a single edit, like inserting or deleting one.",
       filled_by({{.replacement = 2}})},
      {"equal-drops-only-a", "dropping only the last symbol of a when both are equal",
       "Two equal symbols are matched with each other, which uses up both. A slide has "
       "this wrong.",
       filled_by({{.equal_drops_both = false}})},
      {"table-transposed",
       "laying a across and b down",
       "Each row belongs to a prefix of a, and each column to a prefix of b.",
       {{&table_part, transposed_table}},
       Mistake::Kind::Convention},
      {"script-backwards",
       "listing the steps from right to left",
       "Walking back through the table finds the last step first.",
       {script_with<backwards>()},
       Mistake::Kind::Convention},
      {"insert-delete-swapped",
       "swapping insertions and deletions",
       "The script turns a into b: a step that passes only a symbol of a gets rid of it.",
       {script_with<inserts_and_deletes_swapped>()},
       Mistake::Kind::Convention},
  };
}

}  // namespace trellis::grader::levenshtein_entry
