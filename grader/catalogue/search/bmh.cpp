#include "trellis/search/bmh.hpp"

#include <fmt/core.h>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "catalogue/working.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

// SHIFT(A, J) for a symbol that is a mismatch there.
using Shift = int (*)(WordView pattern, Symbol symbol, int matched);

Data row_data(const std::vector<int>& row) {
  Data cells = Data::list();
  for (const int shift : row) cells.push(shift == would_match ? Data() : Data(shift));
  return cells;
}

Data solve(const Input& input) {
  const BmhTable table = bmh_shifts(input.word("pattern"));
  Data shift = Data::map();
  for (const auto& [symbol, row] : table.own) shift.add(symbol_key(symbol), row_data(row));
  shift.add("other", row_data(table.other));
  const SearchRun run = bmh_search(input.word("pattern"), input.word("text"));
  return Data::map({{"shift", shift}, {"windows", run.windows}, {"ends", run.ends}});
}

Table as_table(const Input& input, const BmhTable& shifts) {
  const auto texts = [](const std::vector<int>& row) {
    Strings cells;
    for (const int shift : row) cells.push_back(std::to_string(shift));
    return cells;
  };
  Table table{"SHIFT({0}, {1})", {}};
  for (int j = 0; j < length(input.word("pattern")); ++j)
    table.columns.push_back(std::to_string(j));
  for (const auto& [symbol, row] : shifts.own)
    table.rows.push_back({symbol_text(symbol), texts(row)});
  if (!shifts.other.empty()) table.other = texts(shifts.other);
  return table;
}

Answer read_table(const Input& input, Reply& reply) {
  BmhTable shifts;
  for (const auto& [c, row] : reply.next<std::map<char, std::vector<int>>>()) {
    shifts.own[reply.spelling.read(c)] = row;
  }
  return as_table(input, shifts);
}

// The least K, or else the greatest. If the symbol is not in the uncompared part, `absent`.
int shift_to(WordView pattern, Symbol symbol, int matched, bool least, int absent) {
  const WordView uncompared = pattern.substr(0, pattern.size() - matched - 1);
  const std::size_t at = least ? uncompared.rfind(symbol) : uncompared.find(symbol);
  return at == WordView::npos ? absent : static_cast<int>(uncompared.size() - at);
}

int right_shift(WordView pattern, Symbol symbol, int matched) {
  return shift_to(pattern, symbol, matched, true, length(pattern) - matched);
}

int greatest_shift(WordView pattern, Symbol symbol, int matched) {
  return shift_to(pattern, symbol, matched, false, length(pattern) - matched);
}

int whole_if_absent(WordView pattern, Symbol symbol, int matched) {
  return shift_to(pattern, symbol, matched, true, length(pattern));
}

ShiftRule rule_of(Shift shift) {
  return [=](WordView pattern, WordView text, int window, int matched) {
    return matched == length(pattern) ? 1 : shift(pattern, text[window - 1 - matched], matched);
  };
}

std::vector<Symptom> with_shift(Shift shift) {
  const auto table = [=](const Input& input) {
    const Word& pattern = input.word("pattern");
    BmhTable shifts = bmh_shifts(pattern);
    for (auto& [symbol, row] : shifts.own) {
      for (int j = 0; j < length(pattern); ++j) {
        if (row[j] != would_match) row[j] = shift(pattern, symbol, j);
      }
    }
    return as_table(input, shifts);
  };
  return {{"bmh_shifts", table}, shifting_by("bmh_search", rule_of(shift))};
}

Paper paper() {
  const auto shift = [](const Input& input, const std::vector<Answer>& tables,
                        int window) -> std::optional<int> {
    const int matched = matched_at(input, window);
    if (matched == length(input.word("pattern"))) return 1;
    return number_at(tables[0], symbol_text(input.word("text")[window - 1 - matched]), matched);
  };
  return {saying(std::string("Write the table SHIFT(A, J), with A down, J across, and - where A "
                             "would match. Then search the text "
                             "for the pattern with BMH. ") +
                 how_to_write_a_search),
          {table_question("shift table", "bmh_shifts", 2,
                          {.key = "shift", .layout = TableForm::Layout::Grid, .nothing = "0"}),
           search_question("bmh_search", 3, false, shift)},
          [](const Input& in) {
            return windows_of(as_search(bmh_search(in.word("pattern"), in.word("text"))));
          },
          "windows",
          {5, 7}};
}

Steps steps(const Input& input) {
  const BmhTable shifts = bmh_shifts(input.word("pattern"));
  return sliding_steps("bmh", input, bmh_search(input.word("pattern"), input.word("text")),
                       "SHIFT(A, J) brings the nearest A of the uncompared part under the A that "
                       "failed after J matches. If there "
                       "is none, the pattern moves right past it, by P − J.",
                       [&](int window, int matched, Figure& table) -> std::string {
                         if (matched == length(input.word("pattern")))
                           return "After a match the window moves by 1.";
                         const Symbol symbol = input.word("text")[window - 1 - matched];
                         table = with_cell_marked(table, symbol_text(symbol), matched);
                         return fmt::format("The window moves by SHIFT({}, {}) = {}.",
                                            symbol_text(symbol), matched, shifts[symbol][matched]);
                       });
}

}  // namespace

Construction bmh_entry() {
  const Part search = search_part("bmh_search", bmh_search);
  return {
      .id = "bmh",
      .signature = search_input(),
      .solve = solve,
      .generate = search_case,
      .parts = {{.function = "bmh_shifts",
                 .title = "SHIFT(A, J), with 0 where A would match",
                 .uses = {"pattern"},
                 .read = read_table,
                 .expected =
                     [](const Input& in) { return as_table(in, bmh_shifts(in.word("pattern"))); },
                 .judge = same_table},
                search},
      .mistakes =
          {
              {"leftmost-occurrence", "shifting to a symbol's leftmost occurrence",
               "Of several K that fit, a larger one jumps over a window that may match.",
               with_shift(greatest_shift)},
              {"absent-shifts-whole-pattern", "shifting by the whole pattern past an absent symbol",
               "The pattern only has to clear the symbol that failed, and that one lies J places "
               "before the window's end.",
               with_shift(whole_if_absent)},
              last_window_skipped(search),
              overlaps_missed(search.function, rule_of(right_shift)),
              zero_based_positions(search),
              starts_reported(search),
          },
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
