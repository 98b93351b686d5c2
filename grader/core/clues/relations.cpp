#include "clues/relations.hpp"
#include "formats/unicode.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

namespace trellis::grader {
namespace {

using Aspect = Relations::Aspect;

// A row of bits is the set of its ones.
std::optional<StateSet> members_or_ones(const Item& item) {
  if (item.number() || item.members()) return item.members();
  const std::string bits = item.text();
  if (bits.empty() || bits.find_first_not_of("01") != npos) return std::nullopt;
  StateSet ones;
  for (int i = 0; i < std::ssize(bits); ++i) {
    if (bits[i] == '1') ones.insert(i);
  }
  return ones;
}

// These complete "every wrong entry …".
Strings amounts_of(const WrongEntry& entry) {
  const auto& [right, own] = entry;
  Strings amounts;
  if (right.number() && own.number()) {
    const int more = *own.number() - *right.number();
    const char* way = more < 0 ? "small" : "large";
    return {fmt::format("is too {} by exactly {}", way, std::abs(more)), "is " + own.text(),
            fmt::format("is too {}", way)};
  }
  const std::optional<StateSet> due = members_or_ones(right);
  const std::optional<StateSet> given = members_or_ones(own);
  if (due && given && *due != *given) {
    const char* members = right.members() ? "members" : "ones";
    if (given->empty()) amounts.push_back(fmt::format("has no {} at all", members));
    if (std::ranges::includes(*due, *given))
      amounts.push_back(fmt::format("only lacks {}, and has none too many", members));
    if (std::ranges::includes(*given, *due))
      amounts.push_back(fmt::format("has all the {} that it should, and more", members));
  }
  if (right.classes() && own.classes() && right.classes()->size() != own.classes()->size())
    amounts.emplace_back(own.classes()->size() < right.classes()->size() ? "has too few classes"
                                                                         : "has too many classes");
  amounts.push_back("is " + (own.truth() ? own.text() : in_quotes(shortened(own.text(), 40))));
  return amounts;
}

// The rows of two tables, side by side as same_table() has them.
struct TableComparison {
  TableComparison(const Table& right, const Table& own) {
    std::map<std::string, const Items*> unmatched;
    for (const Table::Row& row : own.rows) unmatched.emplace(row.label, &row.cells);
    for (std::size_t row = 0; row < right.rows.size(); ++row) {
      const auto& [label, cells] = right.rows[row];
      if (const auto twin = unmatched.extract(label)) {
        compare(row, cells, *twin.mapped());
      } else if (cells != right.other) {
        missing.push_back(row);
      }
    }
    for (const auto& [label, cells] : unmatched) {
      if (right.other) compare(right.rows.size(), *right.other, *cells);
      if (!right.other) ++spare;
    }
  }

  void compare(std::size_t row, const Items& due, const Items& given) {
    if (due.size() != given.size()) has_odd_row = true;
    for (std::size_t column = 0; column < std::min(due.size(), given.size()); ++column) {
      if (due[column] == given[column]) continue;
      wrong.push_back({due[column], given[column]});
      rows.insert(row);
      columns.insert(column);
    }
  }

  std::vector<std::size_t> missing;
  std::size_t spare = 0;
  bool has_odd_row = false;  // with another number of cells
  std::vector<WrongEntry> wrong;
  std::set<std::size_t> rows;  // that have a wrong cell
  std::set<std::size_t> columns;
};

void relate_wrong_places(const Input& input, const Table& right, const TableComparison& found,
                         Relations& relations) {
  const auto add = [&](bool holds, const std::string& clause) {
    relations.add(Aspect::Place, holds, clause);
  };
  const std::size_t row = *found.rows.begin();
  const std::size_t column = *found.columns.begin();
  const bool is_one_row = found.rows.size() == 1 && row < right.rows.size();
  if (found.columns.size() == 1 && right.columns.size() > 1) {
    add(true, fmt::format("only the column {} is wrong", in_quotes(right.columns[column])));
    add(column + 1 == right.columns.size(), "only the last column is wrong");
  }
  if (const Word pattern = input.word_or_empty("pattern"); is_one_row && !pattern.empty()) {
    add(right.rows[row].label == symbol_text(pattern.back()),
        "only the row of the pattern's last symbol is wrong");
    add(right.rows[row].label == symbol_text(pattern[0]),
        "only the row of the pattern's first symbol is wrong");
  }
  add(is_one_row && row == 0, "only the first row is wrong");
  add(is_one_row && row + 1 == right.rows.size(), "only the last row is wrong");
  // Rows that go by symbols or words are in no order that means anything.
  if (right.other || right.rows.empty() || !right.rows[0].label.starts_with('0')) return;
  add(row == 0, "the first row is wrong already");
  add(row > 0 && column > 0 && right.columns.size() > 1,
      "the first row and the first column are right");
  add(found.rows.contains(right.rows.size() - 1) && row > 0 && column == 0 &&
          right.columns.size() > 1,
      "the first row is right, but not the first column");
  add(row > 0, "the first row is right");
}

void relate_tables(const Input& input, const Table& right, const Table& own, Relations& relations) {
  const TableComparison found(right, own);
  const auto add = [&](bool holds, const std::string& clause) {
    relations.add(Aspect::Extent, holds, clause);
  };
  const bool are_cells_right = found.wrong.empty() && !found.has_odd_row;
  const bool only_lacks = are_cells_right && found.spare == 0;
  add(own.rows.empty(), "your table has no rows at all");
  add(only_lacks && found.missing == std::vector{right.rows.size() - 1},
      "just the last row is missing");
  add(only_lacks && !found.missing.empty(), "rows are missing, and those that are there are right");
  add(are_cells_right && found.missing.empty() && found.spare > 0,
      "the rows are right, but there are more than there should be");
  add(own.rows.size() + 1 == right.rows.size() && !right.other, "there is just one row too few");
  add(!found.missing.empty(), "rows are missing");
  add(found.spare > 0, "there are rows that do not belong");
  add(found.has_odd_row, "a row has the wrong number of cells");
  if (found.wrong.empty()) return;
  if (found.missing.empty() && found.spare == 0 && !found.has_odd_row)
    relate_wrong_places(input, right, found, relations);
  relate_entries(found.wrong, "entry", relations);
}

void relate_scalars(const Scalar& right, const Scalar& own, Relations& relations) {
  for (const std::string& amount : amounts_of({right.value, own.value})) {
    relations.add(
        Aspect::Amount, true,
        "yours " + amount + (own.value.truth() ? " where it should be " + right.value.text() : ""));
  }
}

void relate_witnesses(const Witness& right, const Witness& own, bool is_right_backwards,
                      Relations& relations) {
  const auto add = [&](bool holds, const char* clause) {
    relations.add(Aspect::Extent, holds, clause);
  };
  add(!own.word, "you call the automata equivalent, and they are not");
  add(!right.word, "you say that the automata differ, and they do not");
  if (!own.word || !right.word) return;
  add(is_right_backwards, "your word would be right if it were read backwards");
  add(own.word->size() + 1 == right.word->size(), "your word is one symbol too short");
  add(own.word->size() > right.word->size(), "your word is longer than the shortest");
  add(true, "you rightly say that the automata differ, and only the word is wrong");
}

void relate_scripts(const Part& part, const Input& input, const Answer& right, EditScript own,
                    Relations& relations) {
  const auto add = [&](bool holds, const char* clause) {
    relations.add(Aspect::Extent, holds, clause);
  };
  const auto is_right = [&](const EditScript& script) { return !part.judge(input, right, script); };
  const auto steps = [&](Edit edit) { return std::ranges::count(own, edit); };
  add(is_right({own.rbegin(), own.rend()}), "your script would be right if it were read backwards");
  const auto of_a = std::ssize(own) - steps(Edit::Insert) - length(input.word("a"));
  const auto of_b = std::ssize(own) - steps(Edit::Delete) - length(input.word("b"));
  // A script is held to the cost of the expected one, so this tells whether it is sound.
  const bool is_sound = !part.judge(input, own, own);
  for (Edit& edit : own)
    edit = edit == Edit::Insert ? Edit::Delete : edit == Edit::Delete ? Edit::Insert : edit;
  add(is_right(own), "your script would be right with its insertions and deletions exchanged");
  add(is_sound, "your script turns a into b, but not in the cheapest way");
  add(of_a <= 0 && of_b <= 0 && of_a + of_b < 0,
      "your script has too few steps to pass both words");
  add(of_a == 0 && of_b == 0, "your script passes just as many symbols as the words have");
}

}  // namespace

void Relations::add(Aspect aspect, bool holds, const std::string& clause) {
  if (!holds) return;
  auto tally = std::ranges::find(tallies_, clause, &Tally::clause);
  if (tally == tallies_.end()) tally = tallies_.insert(tally, {clause, aspect});
  if (std::exchange(tally->last, answers_) != answers_) ++tally->answers;
}

void Relations::add_if_always(Aspect aspect, const std::string& clause,
                              const std::function<bool()>& holds) {
  const auto tally = std::ranges::find(tallies_, clause, &Tally::clause);
  if ((tally != tallies_.end() ? tally->answers : 0) < answers_ - 1) return;
  add(aspect, holds(), clause);
  const auto added = std::ranges::find(tallies_, clause, &Tally::clause);
  if (added != tallies_.end()) added->is_counted_in_full = false;
}

Strings Relations::common() const {
  std::map<Aspect, std::string> first;
  for (const Tally& tally : tallies_) {
    if (tally.answers == answers_) first.emplace(tally.aspect, tally.clause);
  }
  Strings clauses;
  for (const auto& [aspect, clause] : first) clauses.push_back(clause);
  return clauses;
}

std::pair<std::string, int> Relations::commonest() const {
  std::pair<std::string, int> best;
  for (const Tally& tally : tallies_) {
    if (tally.is_counted_in_full && tally.answers > best.second)
      best = {tally.clause, tally.answers};
  }
  return best;
}

void relate_entries(const std::vector<WrongEntry>& wrong, const std::string& noun,
                    Relations& relations) {
  for (const std::string& amount : amounts_of(wrong.front())) {
    const std::string clause = fmt::format("every wrong {} {}", noun, amount);
    const auto is_so = [&](const WrongEntry& each) {
      return std::ranges::count(amounts_of(each), amount) > 0;
    };
    relations.add(Aspect::Amount, std::ranges::all_of(wrong, is_so), clause);
  }
  relate_first_entry(wrong.front(), noun, relations);
}

void relate_first_entry(const WrongEntry& first, const std::string& noun, Relations& relations) {
  for (const std::string& amount : amounts_of(first))
    relations.add(Aspect::Amount, true, fmt::format("the first wrong {} {}", noun, amount));
}

void relate(const Part& part, const Input& input, const Answer& right, const Answer& own,
            Relations& relations) {
  if (right.index() != own.index()) return;
  if (const auto* scalar = std::get_if<Scalar>(&own))
    return relate_scalars(std::get<Scalar>(right), *scalar, relations);
  if (const auto* table = std::get_if<Table>(&own))
    return relate_tables(input, std::get<Table>(right), *table, relations);
  if (const auto* list = std::get_if<List>(&own))
    return relate_lists(input, std::get<List>(right), *list, relations);
  if (const auto* search = std::get_if<Search>(&own))
    return relate_searches(input, std::get<Search>(right), *search, relations);
  if (const auto* matches = std::get_if<Matches>(&own))
    return relate_searches(input, {{}, std::get<Matches>(right).all}, {{}, matches->all},
                           relations);
  if (const auto* script = std::get_if<EditScript>(&own))
    return relate_scripts(part, input, right, *script, relations);
  if (const auto* witness = std::get_if<Witness>(&own)) {
    return relate_witnesses(
        std::get<Witness>(right), *witness,
        witness->word && !part.judge(input, right, Witness{reversed(*witness->word)}), relations);
  }
  relate_languages(right, own, relations);
}

}  // namespace trellis::grader
