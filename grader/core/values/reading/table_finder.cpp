// Parting the rows of a transition table from the other lines of a sheet.
#include <fmt/format.h>

#include <algorithm>

#include "formats/marks.hpp"
#include "formats/pieces.hpp"
#include "values/reading/automaton_forms.hpp"
#include "values/reading/declarations.hpp"
#include "values/reading/table_fit.hpp"

namespace trellis::grader {
namespace {

// If a line looks like a header gone wrong, this is the heading at fault. Otherwise a row would be
// taken for the header, and the automaton misread.
std::optional<std::string> stray_heading(const Line& line) {
  const Strings cells = cells_of(line.text);
  const auto stray =
      std::find_if_not(cells.begin() + (cells.empty() ? 0 : 1), cells.end(), is_heading);
  const auto headings = std::ranges::count_if(cells, is_heading);
  const bool has_corner =
      !cells.empty() &&
      (cells[0].empty() || is_among(lower_case(cells[0]), {"δ", "q", "state", "delta"}));
  if (stray != cells.end() && headings > 0 && (has_corner || 2 * headings >= std::ssize(cells)))
    return *stray;
  return std::nullopt;
}

void refuse_stray_heading(const Line& line, const AnswerSheet& sheet) {
  if (const auto stray = opens_declaration(line.text) ? std::nullopt : stray_heading(line)) {
    throw NoAutomaton(
        sheet.at(line.number),
        fmt::format("if this is the header, {} is no symbol; if it is a title, put # before it",
                    in_quotes(*stray)));
  }
}

void refuse_grammar(const Line& line, const AnswerSheet& sheet) {
  const Pieces pieces = pieces_of(replace_all(line.text, "::=", "->"));
  const auto is_bar = [](const Piece& piece) { return piece.kind == Piece::Kind::Bar; };
  if (has_kind(pieces, 0, Piece::Kind::Name) && has_kind(pieces, 1, Piece::Kind::Arrow) &&
      std::ranges::any_of(pieces, is_bar))
    throw NoAutomaton(
        sheet.at(line.number),
        "this is a rule of a grammar, which is not read; hand in a table or a list of transitions");
}

// Parts the rows from the prose and the declarations among and below them. As a row, such a line
// would be a state that no cell leads to, so leaving it out cannot change the language.
class RowSorter {
 public:
  RowSorter(const Header& header, const std::vector<Line>& body, const AnswerSheet& sheet)
      : header_(header), sheet_(sheet), headings_(header.columns()) {
    for (const Line& line : body) {
      const std::optional<GridRow> row = row_if_it_fits(header, line, sheet);
      if (!row) continue;
      // Two lines of prose may have a word in common.
      if (line.after_gap && is_word(line.text) && std::ranges::count(row->cells, "") > 0 &&
          header.is_aligned())
        continue;
      labels_.add(row->label);
      for (const std::string& cell : row->cells) {
        for (const std::string& item : items_of(cell)) targets_[folded(item)].insert(line.number);
      }
    }
  }

  bool is_row(const Line& line, bool is_first) {
    line_ = line.number;
    const bool is_apart = in_prose_ || (line.after_gap && !is_first);
    in_prose_ =
        opens_declaration(line.text, [&](const std::string& name) { return is_target(name); }) ||
        is_prose(line, is_first, is_apart);
    return !in_prose_;
  }

 private:
  // Of a cell in another line than the one at hand.
  [[nodiscard]] bool is_target(const std::string& name) const {
    const auto lines = targets_.find(folded(name));
    return lines != targets_.end() && (lines->second.size() > 1 || !lines->second.contains(line_));
  }

  [[nodiscard]] bool is_no_state(const std::string& item) const {
    return !labels_.has(item) && !is_target(item);
  }

  [[nodiscard]] bool is_prose(const Line& line, bool is_first, bool is_apart) const {
    const Strings items = items_of(line.text);
    if (items.empty()) return false;
    if (!header_.parts(line))
      return items.size() > 1 || (is_apart && !is_target(without_any_marks(items[0]).name));
    if (is_first) return false;
    const std::optional<GridRow> row = row_if_it_fits(header_, line, sheet_);
    const bool has_equals = line.text.find('=') != npos;
    if (!row) {
      const auto is_strange = [&](const std::string& item) {
        return is_word(item) && is_no_state(item);
      };
      const bool has_prose = std::ranges::count_if(items, is_strange) >= (is_apart ? 1 : 2);
      return (has_prose && !line.text.starts_with('|')) || (is_apart && has_equals) ||
             (speaks_of_marks(items[0]) && !is_target(items[0]));
    }
    // All of "Q_F = {q}" would pass for the name of a row without transitions.
    if (has_equals && std::ranges::all_of(row->cells, &std::string::empty) && !is_target(items[0]))
      return true;
    return only_looks_like_a_row(*row, items, is_apart);
  }

  [[nodiscard]] bool only_looks_like_a_row(const GridRow& row, const Strings& items,
                                           bool is_apart) const {
    const auto is_keyword = [&](const std::string& word) {
      return speaks_of_marks(word) && is_no_state(word);
    };
    bool has_sense = false;
    for (std::size_t i = 0; i < headings_.size(); ++i) {
      if (!is_heading(headings_[i]) || symbols_under(headings_[i])[0] == regex_column) continue;
      if (std::ranges::any_of(items_of(row.cells[i]), is_keyword)) return true;
      has_sense = has_sense || labels_.has(row.cells[i]);
    }
    const Marked marked = without_marks(row.label);
    const Strings own = items_of(without_any_marks(row.label).name);
    const bool is_used =
        marked.start || is_target(marked.name) || (!own.empty() && is_target(own[0]));
    if (is_used && (has_sense || !is_apart)) return false;
    const bool has_no_name =
        own.empty() || (own.size() <= 2 && (speaks_of_marks(own[0]) || means_state(own[0])));
    return (speaks_of_marks(items[0]) && has_no_name) ||
           (is_apart && std::ranges::any_of(items, is_word));
  }

  const Header& header_;
  const AnswerSheet& sheet_;
  Strings headings_;
  Vocabulary labels_;
  std::map<std::string, std::set<int>> targets_;  // the lines whose cells name each
  bool in_prose_ = false;
  int line_ = 0;
};

bool names_a_state_f(const Line& line) {
  const Strings items = items_of(without_marks(line.text.substr(0, line.text.find('F') + 1)).name);
  return items.size() == 1 && without_marks(items[0]).name == "F";
}

void refuse_second_table(const Header& header, const std::vector<Line>& body,
                         const AnswerSheet& sheet) {
  for (const Line& line : body) {
    const std::optional<Header> again =
        line.after_gap && &line != &body.front() ? Header::of(line, is_heading) : std::nullopt;
    const bool has_corner_of_one = again && (again->corner() == header.corner() ||
                                             is_word(again->corner()) || again->corner() == "δ");
    if (has_corner_of_one && again->columns() == header.columns() &&
        (line.text.starts_with('|') || again->corner() == header.corner()))
      throw InputError(sheet.at(line.number), "a second table begins here; keep one of the two");
  }
}

// Its corner is a state to which cells lead, and which has no other row.
void refuse_row_as_header(const Header& header, const Grid& grid, const AnswerSheet& sheet) {
  const std::string corner = without_marks(header.corner()).name;
  const auto leads_there = [&](const GridRow& row) {
    return std::ranges::count(row.cells, corner) > 0;
  };
  const auto is_its_row = [&](const GridRow& row) { return row.label.find(corner) != npos; };
  if (means_nothing(corner) || std::ranges::none_of(grid.rows, leads_there) ||
      std::ranges::any_of(grid.rows, is_its_row))
    return;
  throw InputError(
      sheet.at(grid.line),
      "this should be the header, but it is a row; add a line such as 'δ  a  b' above the rows");
}

}  // namespace

Grid take_grid(AnswerSheet& sheet, const KnownSymbols& alphabet) {
  const std::optional<FoundHeader> found = find_header(sheet, alphabet);
  if (!found) {
    for (const Line& line : sheet.lines) {
      refuse_grammar(line, sheet);
      refuse_stray_heading(line, sheet);
    }
    throw NoAutomaton(sheet.at(sheet.lines.front().number),
                      "no table, list of transitions or drawing begins here or below; a table "
                      "needs a header such as 'δ  a  b' and a row for each state");
  }
  const auto& [header, at] = *found;
  const auto top = sheet.lines.begin() + static_cast<long>(at);
  const bool may_be_a_row = !is_word(header.corner()) && !is_among(header.corner(), {"δ", "Q"}) &&
                            !header.corner().empty();
  if (at > 0 && may_be_a_row && !top->after_gap) refuse_stray_heading(top[-1], sheet);

  if (top + 1 == sheet.lines.end()) refuse_grammar(*top, sheet);
  Grid grid{top->number, header.columns(), {}};
  std::vector<Line> body(top + 1, sheet.lines.end());
  sheet.lines.erase(top, sheet.lines.end());
  refuse_second_table(header, body, sheet);
  // The blank form has rows without a name.
  std::erase_if(body, [](const Line& line) {
    const bool is_of_the_empty_set = line.text.find("{}") != line.text.rfind("{}");
    return !is_of_the_empty_set && without_marks(join(items_of(line.text), "")).name.empty();
  });
  RowSorter sorter(header, body, sheet);
  std::vector<Line> rows;
  for (const Line& line : body)
    (sorter.is_row(line, rows.empty()) ? rows : sheet.lines).push_back(line);
  const bool f_is_a_name = std::ranges::any_of(rows, names_a_state_f);
  for (const Line& line : rows) grid.rows.push_back(header.row(line, sheet, f_is_a_name));
  refuse_row_as_header(header, grid, sheet);
  if (!is_transposed(grid, alphabet)) return grid;
  sheet.note(grid.line, "this table is read with its states across and its symbols down.");
  return transposed(grid);
}

}  // namespace trellis::grader
