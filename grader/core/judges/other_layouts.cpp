#include "judges/other_layouts.hpp"

#include <algorithm>

namespace trellis::grader {

std::vector<Answer> with_first_row(const Answer& right, const Answer& answer) {
  const auto* own = std::get_if<Table>(&answer);
  if (own == nullptr) return {};
  Table table = std::get<Table>(right);
  if (table.other || table.rows.empty() || table.rows[0].label != "0" ||
      table.columns.size() != 1 || own->rows.size() + 1 < table.rows.size())
    return {};
  // On a sheet the last row is still there, but blank.
  if (own->rows.size() >= table.rows.size() && own->rows.back().cells != Items(1)) return {};
  for (std::size_t i = 1; i < table.rows.size(); ++i) table.rows[i].cells = own->rows[i - 1].cells;
  return {table};
}

std::vector<Answer> read_backwards(const Answer& right, const Answer& answer) {
  if (const auto* given = std::get_if<List>(&answer);
      given != nullptr && !std::get<List>(right).entry.empty()) {
    List list = *given;
    std::reverse(list.items.begin(), list.items.end());
    return {list};
  }
  const auto* given = std::get_if<Table>(&answer);
  if (given == nullptr) return {};
  Table table = *given;
  const auto turn = [&](Items& cells) {
    std::reverse(cells.begin(), cells.end());
    if (cells.size() != 1 || cells[0].number()) return;
    const std::string bits = cells[0].text();
    if (bits.find_first_not_of("01") == npos) cells[0] = std::string(bits.rbegin(), bits.rend());
  };
  for (Table::Row& row : table.rows) turn(row.cells);
  if (table.other) turn(*table.other);
  return {table};
}

std::vector<Answer> with_dead_state_added(const Answer& right, const Answer& answer) {
  const auto* given = std::get_if<Table>(&answer);
  if (given == nullptr || given->rows.empty() || given->rows[0].cells.empty() ||
      !given->rows[0].cells[0].classes())
    return {};
  // A round is right if it is the right one without the dead state. Rounds that then repeat may
  // have been written once.
  const auto without_dead = [](const Table::Row& row) {
    std::set<StateSet> classes;
    const std::set<StateSet> with_dead = row.cells[0].classes().value();
    for (StateSet members : with_dead) {
      members.erase(nowhere);
      if (!members.empty()) classes.insert(members);
    }
    return classes;
  };
  const auto& due = std::get<Table>(right);
  Table table = due;
  table.rows.clear();
  for (const Table::Row& row : given->rows) {
    const std::size_t before = table.rows.size();
    for (const Table::Row& each : due.rows) {
      if (without_dead(each) == row.cells[0].classes()) table.rows.push_back(each);
    }
    if (table.rows.size() == before) table.rows.push_back(row);
  }
  return {table};
}

}  // namespace trellis::grader
