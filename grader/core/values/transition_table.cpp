// From lines of text to rows and columns, and back.
#include "values/transition_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

// The symbols that a heading stands for: one, a list such as a,b or a range such as 0-9.
Word symbols_under(const std::string& heading) {
  if (heading.starts_with("on ")) return symbols_under(heading.substr(3));
  if (heading.starts_with("δ(q,") && heading.ends_with(')'))
    return symbols_under(items_of(heading).back());
  if (means_epsilon(heading)) return {epsilon_column};
  if (lower_case(heading) == "other") return {other_symbol};
  if (is_among(lower_case(heading), {"regex", "derivative", "set", "subset", "meaning"}))
    return {regex_column};
  Word word = to_word(is_quoted(heading) ? unquoted(heading)
                                         : replace_all(replace_all(heading, "...", "-"), "..", "-"),
                      {});
  if (word.size() <= 1) return word;
  if (word.size() == 5 && word.front() == '[' && word.back() == ']') word = word.substr(1, 3);
  Word symbols;
  if (word.size() == 3 && WordView(U"-–…").find(word[1]) != Word::npos && word[0] < word[2] &&
      word[2] - word[0] < 100) {
    for (Symbol symbol = word[0]; symbol <= word[2]; ++symbol) symbols += symbol;
    return symbols;
  }
  for (const Token& item : cut(to_utf8(word), ",", false)) {
    const Word one = to_word(item.text, {});
    if (one.size() != 1) return {};
    symbols += one;
  }
  return symbols;
}

bool is_heading(const std::string& text) { return !symbols_under(text).empty(); }

// "Task 3" would pass for a corner and the column 3.
bool reads_as_title(const Header& header) {
  const Strings columns = header.columns();
  const std::string corner = lower_case(header.corner());
  return columns.size() == 1 && corner.size() > 2 && !corner.starts_with("state") &&
         corner != "delta" &&
         (std::isdigit(static_cast<unsigned char>(columns[0][0])) != 0 ||
          std::isupper(static_cast<unsigned char>(columns[0][0])) != 0);
}

// A line above the header is a title, unless it looks like a header gone wrong: then a row would be
// taken for the header, and the automaton misread.
void require_title(const Line& line, const AnswerSheet& sheet) {
  const Strings cells = cells_of(line.text);
  const auto stray =
      std::find_if_not(cells.begin() + (cells.empty() ? 0 : 1), cells.end(), is_heading);
  const auto headings = std::ranges::count_if(cells, is_heading);
  const bool has_corner =
      !cells.empty() &&
      (cells[0].empty() || is_among(lower_case(cells[0]), {"δ", "q", "state", "delta"}));
  if (stray != cells.end() && headings > 0 && (has_corner || 2 * headings >= std::ssize(cells))) {
    throw InputError(
        sheet.at(line.number),
        fmt::format("if this is the header, {} is no symbol; if it is a title, put # before it",
                    in_quotes(*stray)));
  }
}

// A spreadsheet may have made a capital of a symbol.
Word task_symbols_under(const std::string& heading, const std::optional<Word>& alphabet) {
  const Word symbols = symbols_under(heading);
  const Word lowered = symbols_under(lower_case(heading));
  const bool is_capital = alphabet && symbols.find_first_of(*alphabet) == Word::npos &&
                          lowered.find_first_not_of(*alphabet) == Word::npos;
  return is_capital ? lowered : symbols;
}

bool is_foreign(const Word& symbols, const Word& alphabet) {
  return symbols.find_first_not_of(alphabet + Word{other_symbol, epsilon_column, regex_column}) !=
         Word::npos;
}

// A corner such as S looks like a symbol. It is none if the task lacks it, or, with no task, if the
// rows are too short for one more column.
Header with_true_corner(const Header& header, const std::vector<Line>& lines, std::size_t at,
                        const std::optional<Word>& alphabet) {
  const Strings headings = header.columns();
  if (!header.corner().empty() || headings.size() < 2 || cells_of(lines[at].text).front().empty())
    return header;
  const auto is_short = [&](const Line& line) {
    return std::ranges::count_if(cells_of(line.text), [](const std::string& cell) {
             return cell.empty() || !without_marks(cell).name.empty();
           }) <= std::ssize(headings);
  };
  const bool is_corner =
      alphabet ? is_foreign(task_symbols_under(headings[0], alphabet), *alphabet)
               : !lines[at].text.starts_with(' ') &&
                     std::all_of(lines.begin() + static_cast<long>(at) + 1, lines.end(), is_short);
  return is_corner ? header.with_first_as_corner() : header;
}

// Leaves the titles in the sheet, and moves the lines below the header into `body`.
Header take_header(AnswerSheet& sheet, const std::optional<Word>& alphabet, std::vector<Line>& body,
                   TransitionTable& table) {
  for (auto line = sheet.lines.begin(); line != sheet.lines.end(); ++line) {
    const std::optional<Header> found = Header::of(*line, is_heading);
    if (!found) require_title(*line, sheet);
    if (!found || reads_as_title(*found)) continue;
    Word all;
    for (const std::string& heading : found->columns()) all += symbols_under(heading);
    if (alphabet_of(all).size() != all.size()) {
      throw InputError(sheet.at(line->number),
                       "this should be the header, with each symbol once; add a line such as 'δ  a "
                       " b' above the rows");
    }
    Header header = with_true_corner(*found, sheet.lines, line - sheet.lines.begin(), alphabet);
    for (const std::string& heading : header.columns()) {
      table.columns += task_symbols_under(heading, alphabet);
      if (alphabet && is_foreign(table.columns, *alphabet)) {
        throw InputError(sheet.at(line->number),
                         fmt::format("the column {} is not in the alphabet {}", in_quotes(heading),
                                     alphabet_text(*alphabet)));
      }
    }
    body.assign(line + 1, sheet.lines.end());
    sheet.lines.erase(line, sheet.lines.end());
    return header;
  }
  throw InputError(sheet.at(sheet.lines.front().number),
                   "no table begins here or below; it needs a header such as 'δ  a  b', and a row "
                   "for each state");
}

bool is_plain_word(const std::string& item) {
  return item.size() >= 3 && std::all_of(item.begin(), item.end() - 1,
                                         [](unsigned char c) { return std::isalpha(c) != 0; });
}

// Puts prose below the table back into the sheet. As a row, such a line would be a state that no
// cell leads to, so leaving it out cannot change the language.
void put_back_remarks(const Header& header, std::vector<Line>& body, AnswerSheet& sheet) {
  std::map<std::string, int> mentions;
  for (const Line& line : body) {
    for (const std::string& item : items_of(line.text)) ++mentions[item];
  }
  bool in_prose = false;
  std::erase_if(body, [&, first = body.empty() ? 0 : body.front().number](const Line& line) {
    const Strings items = items_of(line.text);
    const bool is_unused = !items.empty() && line.number != first && mentions[items[0]] == 1 &&
                           std::isalpha(static_cast<unsigned char>(items[0][0])) != 0;
    const bool has_words = std::ranges::any_of(items, is_plain_word);
    const bool has_no_cells = header.is_delimited() && items.size() > 1 &&
                              line.text.find_first_of("\t|;,\"") == std::string::npos;
    in_prose =
        (has_words && has_no_cells) ||
        (is_unused && (((in_prose || line.after_gap) && has_words) || speaks_of_marks(items[0])));
    if (in_prose && std::ranges::any_of(items, speaks_of_marks)) {
      throw InputError(sheet.at(line.number),
                       "write the start and the final states as 'start: 0' and 'final: 1 2', or "
                       "mark their rows");
    }
    if (in_prose) sheet.lines.push_back(line);
    return in_prose;
  });
}

// "3F" is the final state 3 if it follows a number or a set, or if the cells speak of 3 and not 3F.
void settle_trailing_f(TransitionTable& table) {
  std::set<std::string> mentioned;
  for (const TransitionRow& row : table.rows) {
    for (const auto& [column, cell] : row.cells) {
      for (const std::string& item : items_of(cell)) mentioned.insert(item);
    }
  }
  for (TransitionRow& row : table.rows) {
    if (row.name.size() < 2 || !row.name.ends_with('F') || mentioned.contains(row.name)) continue;
    const std::string stem = row.name.substr(0, row.name.size() - 1);
    if (!mentioned.contains(stem) && stem.find_last_of("0123456789}") != stem.size() - 1) continue;
    row.name = stem;
    row.final = true;
  }
}

// The rows that a `start:` or `final:` line names.
std::vector<std::size_t> rows_named(const AnswerSheet& sheet, const std::string& key,
                                    const TransitionTable& table) {
  std::vector<std::size_t> rows;
  const std::optional<Entry> entry = sheet.entry(key);
  if (!entry || means_nothing(entry->text)) return rows;
  const auto find = [&](const std::string& name) {
    return std::ranges::find_if(table.rows, [&](const TransitionRow& row) {
      return unquoted(row.name) == unquoted(name) || row.name + "." == name;
    });
  };
  for (const Token& token : cut(entry->text, ",; \t", true)) {
    if (token.text == "and") continue;
    for (const std::string& name :
         find(token.text) != table.rows.end() ? Strings{token.text} : items_of(token.text)) {
      if (find(name) == table.rows.end())
        throw InputError(entry->place, in_quotes(name) + " has no row in the table");
      rows.push_back(find(name) - table.rows.begin());
    }
  }
  return rows;
}

void settle_marks(TransitionTable& table, std::set<std::size_t> starts, AnswerSheet& sheet) {
  settle_trailing_f(table);
  EntryKeys keys = transition_table_keys();
  keys.push_back({"f"});  // an entry only where the sheet allows it, since F may name a subset
  for (const EntryKey& key : keys) {
    for (const std::size_t row : rows_named(sheet, key.name, table)) {
      if (key.name.starts_with("start") || key.name == "initial") {
        starts.insert(row);
      } else {
        table.rows[row].final = true;
      }
    }
  }
  if (starts.size() > 1) {
    throw InputError(sheet.at(table.rows[*starts.rbegin()].line),
                     fmt::format("this is a second start state, after line {}; mark just one",
                                 table.rows[*starts.begin()].line));
  }
  if (starts.empty())
    sheet.notes.emplace_back("No row is marked with →, so the first is the start.");
  table.start = starts.empty() ? 0 : *starts.begin();
}

std::string heading_of(Symbol column) {
  if (column == epsilon_column) return "ε";
  if (column == regex_column) return "regex";
  return column == other_symbol ? "other" : quoted_if_needed(symbol_key(column));
}

}  // namespace

EntryKeys transition_table_keys() {
  EntryKeys keys;
  for (const char* name : {"start", "start state", "initial", "final", "finals", "final state",
                           "final states", "accepting"})
    keys.push_back({.name = name, .needs_colon = true});
  return keys;
}

TransitionTable read_transition_table(AnswerSheet& sheet, const std::optional<Word>& alphabet) {
  TransitionTable table;
  if (sheet.lines.empty()) return table;
  std::vector<Line> body;
  const Header header = take_header(sheet, alphabet, body, table);
  put_back_remarks(header, body, sheet);
  const Strings headings = header.columns();
  const bool f_is_a_name = std::ranges::any_of(body, [](const Line& line) {
    const Strings items =
        items_of(without_marks(line.text.substr(0, line.text.find('F') + 1)).name);
    return items.size() == 1 && without_marks(items[0]).name == "F";
  });

  std::set<std::size_t> starts;
  for (const Line& line : body) {
    if (without_marks(join(items_of(line.text), "")).name.empty())
      continue;  // as in the blank form
    const GridRow cells = header.row(line, sheet, f_is_a_name);
    const Marked marked = without_marks(cells.label);
    if (marked.name.empty())
      throw InputError(sheet.at(line.number), "this row has no name; begin it with its state");
    if (marked.name.starts_with('?')) {
      throw InputError(sheet.at(line.number),
                       "a → or ∅ has become ? here; save the file as UTF-8, or type -> and -");
    }
    if (marked.start) starts.insert(table.rows.size());
    TransitionRow& row =
        table.rows.emplace_back(TransitionRow{line.number, marked.name, marked.final});
    for (std::size_t i = 0; i < headings.size(); ++i) {
      for (const Symbol symbol : task_symbols_under(headings[i], alphabet))
        row.cells[symbol] = cells.cells[i];
    }
  }
  if (!table.rows.empty()) settle_marks(table, starts, sheet);
  return table;
}

std::string table_text(const TransitionTable& table, TableStyle style) {
  std::vector<Strings> rows{{"δ"}};
  for (const Symbol column : table.columns) rows[0].push_back(heading_of(column));
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const TransitionRow& row = table.rows[i];
    const std::string label = marked_name(row.name, i == table.start, row.final);
    rows.push_back({style == TableStyle::Aligned ? label : trimmed(label)});
    for (const Symbol column : table.columns) rows.back().push_back(row.cell(column));
  }
  return table_text(rows, style);
}

}  // namespace trellis::grader
