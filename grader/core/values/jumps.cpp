#include "values/jumps.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "values/automaton.hpp"

namespace trellis::grader {
namespace {

// With `other` last, and without the cells that hold no transition.
std::map<Symbol, Jump> jumps_by_symbol(const SymbolTable<Jump>& row) {
  std::map<Symbol, Jump> cells = row.own;
  if (row.other.move != 0) cells[other_symbol] = row.other;
  return cells;
}

}  // namespace

Jumps numbered_jumps(JumpAutomaton automaton) {
  Strings names = numbered(blank_nfa({}, automaton.size())).names;
  return {std::move(automaton), std::move(names)};
}

void read_value(const Data& input, const std::string& key, Jumps& jumps) {
  const Data& data = input.at(key);
  data.allow_keys({"start", "final", "table"});
  const Data& table = data.at("table");
  if (table.keys().empty()) table.fail("the table has no rows; give each state one, as '0: {}'");
  for (const Data& name : table.keys()) jumps.names.push_back(name.text());
  std::sort(jumps.names.begin(), jumps.names.end(), natural_less);
  const auto state = [&](const Data& name) { return static_cast<State>(name.choice(jumps.names)); };

  JumpAutomaton& automaton = jumps.automaton;
  automaton.start = state(data.at("start"));
  for (const Data& name : data.at("final").one_or_more()) automaton.finals.insert(state(name));
  for (const std::string& name : jumps.names) {
    const Data& row = table.at(name);
    SymbolTable<Jump>& cells = automaton.next.emplace_back();
    for (std::size_t i = 0; i < row.keys().size(); ++i) {
      const Data& cell = row.values()[i];
      if (cell.is_scalar() || cell.items().size() != 2)
        cell.fail("write a cell as [state, move], such as [2, -1]");
      const Jump jump{state(cell.items()[0]), cell.items()[1].integer(-1, 1'000'000)};
      if (jump.move == 0) cell.fail("there is no move 0; write -1, or 1 or more");
      const Symbol symbol = read_symbol(row.keys()[i]);
      (symbol == other_symbol ? cells.other : cells.own[symbol]) = jump;
    }
  }
}

void write_value(const Jumps& jumps, const std::string& key, Data& input) {
  Data table = Data::map();
  Strings finals;
  for (State state = 0; state < jumps.automaton.size(); ++state) {
    Data row = Data::map();
    for (const auto& [symbol, jump] : jumps_by_symbol(jumps.automaton.next[state])) {
      row.add(symbol_key(symbol), std::vector<Data>{jumps.names[jump.state], jump.move});
    }
    table.add(jumps.names[state], row);
    if (jumps.automaton.finals.contains(state)) finals.push_back(jumps.names[state]);
  }
  input.add(key, Data::map({{"start", jumps.names[jumps.automaton.start]},
                            {"final", finals},
                            {"table", table}}));
}

Figure show_value(const Jumps& jumps, const std::string& /*key*/) {
  const JumpAutomaton& automaton = jumps.automaton;
  const Word columns = symbols_of(jumps) + other_symbol;
  Figure figure{.has_header = true, .rows = {{Cell{}}}};
  for (const Symbol symbol : columns) figure.rows[0].push_back({symbol_text(symbol)});
  for (State state = 0; state < automaton.size(); ++state) {
    figure.rows.push_back({{marked_name(jumps.names[state], state == automaton.start,
                                        automaton.finals.contains(state))}});
    for (const Symbol symbol : columns) {
      const Jump& jump = automaton.next[state][symbol];
      figure.rows.back().push_back(
          {jump.move == 0 ? "-" : fmt::format("({}, {})", jumps.names[jump.state], jump.move)});
    }
  }
  return figure;
}

// Without its last state, whose transitions then lead to the start, or without one cell.
std::vector<Jumps> smaller_values(const Jumps& jumps) {
  const JumpAutomaton& automaton = jumps.automaton;
  std::vector<Jumps> smaller;
  if (const State last = automaton.size() - 1; last != automaton.start) {
    JumpAutomaton fewer = automaton;
    fewer.next.pop_back();
    fewer.finals.erase(last);
    for (SymbolTable<Jump>& row : fewer.next) {
      std::erase_if(row.own, [&](const auto& cell) { return cell.second.state == last; });
      if (row.other.state == last) row.other.state = fewer.start;
    }
    smaller.push_back(numbered_jumps(fewer));
  }
  for (State state = 0; state < automaton.size(); ++state) {
    for (const auto& [symbol, jump] : jumps_by_symbol(automaton.next[state])) {
      SymbolTable<Jump>& row = smaller.emplace_back(jumps).automaton.next[state];
      if (row.own.erase(symbol) == 0) row.other = {};
    }
  }
  return smaller;
}

Word symbols_of(const Jumps& jumps) {
  Word symbols;
  for (const SymbolTable<Jump>& row : jumps.automaton.next) {
    for (const auto& [symbol, jump] : row.own) symbols += symbol;
  }
  return alphabet_of(symbols);
}

}  // namespace trellis::grader
