// What the cells of a transition table mean.
#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "values/transition_table.hpp"

namespace trellis::grader {
namespace {

std::string plain_name(const std::string& typed) { return to_utf8(to_word(unquoted(typed), {})); }

// The same for {0,1} and "1 0".
std::set<std::string> members(const std::string& text) {
  const Strings items = means_nothing(text) ? Strings{} : items_of(text);
  return {items.begin(), items.end()};
}

class Resolver {
 public:
  Resolver(const TransitionTable& table, const AnswerSheet& sheet) : sheet_(sheet) {
    for (const TransitionRow& row : table.rows) {
      if (!number_.emplace(plain_name(row.name), 0).second) {
        throw InputError(sheet.at(row.line),
                         fmt::format("duplicate row {}; keep one of the two", in_quotes(row.name)));
      }
      if (row.name.starts_with('(') && row.name.ends_with(')') && members(row.name).size() == 1) {
        throw InputError(sheet.at(row.line),
                         "if these brackets mark a final state, write * before its name instead; "
                         "else leave them out");
      }
      names_.push_back(plain_name(row.name));
    }
    std::sort(names_.begin(), names_.end(), natural_less);
    for (State state = 0; state < std::ssize(names_); ++state) number_[names_[state]] = state;
    for (const TransitionRow& row : table.rows) {
      if (!is_quoted(row.name)) by_members_.emplace(members(row.name), state_of(row));
    }
  }

  [[nodiscard]] const Strings& names() const { return names_; }
  [[nodiscard]] State state_of(const TransitionRow& row) const {
    return number_.at(plain_name(row.name));
  }

  [[nodiscard]] StateSet targets(const std::string& cell, int line) const {
    if (is_quoted(cell)) {
      // Quotes that hold no name are a spreadsheet's.
      const auto exact = number_.find(plain_name(cell));
      return exact != number_.end() ? StateSet{exact->second} : targets(unquoted(cell), line);
    }
    StateSet listed;
    std::string undefined;
    for (const std::string& item : members(cell)) {
      const auto entry = number_.find(plain_name(item));
      if (entry == number_.end()) undefined = item;
      if (entry != number_.end()) listed.insert(entry->second);
    }
    const auto [first, last] = by_members_.equal_range(members(cell));
    StateSet named;
    for (auto entry = first; entry != last; ++entry) named.insert(entry->second);
    if (named.empty() && !undefined.empty()) {
      throw InputError(sheet_.at(line),
                       fmt::format("undefined state {}; give it a row, even one that leads nowhere",
                                   in_quotes(undefined)));
    }
    if (named.empty()) return listed;
    if (named.size() > 1 || (undefined.empty() && !listed.empty() && listed != named)) {
      throw InputError(sheet_.at(line),
                       fmt::format("{} may be the row of that name, or a list of other rows; "
                                   "rename one, or put the name in double quotes",
                                   in_quotes(cell)));
    }
    return named;
  }

 private:
  const AnswerSheet& sheet_;
  Strings names_;
  std::map<std::string, State> number_;
  std::multimap<std::set<std::string>, State> by_members_;
};

// Each with the line that first names it.
using Missing = std::map<std::string, int>;

bool note_if_few(const Missing& missing, AnswerSheet& sheet) {
  constexpr std::size_t most = 2;
  if (missing.size() > most) return false;
  for (const auto& [name, line] : missing) {
    sheet.notes.emplace_back(
        InputError(sheet.at(line),
                   fmt::format("the state {} has no row, so it is taken to have no transitions.",
                               in_quotes(name)))
            .what());
  }
  return true;
}

}  // namespace

void add_missing_rows(TransitionTable& table, AnswerSheet& sheet) {
  std::set<std::string> names;
  std::set<std::set<std::string>> named_sets;
  for (const TransitionRow& row : table.rows) {
    names.insert(plain_name(row.name));
    named_sets.insert(members(row.name));
  }
  // It may be several states that are written together, or a name in other letters.
  const auto is_doubtful = [&](const std::string& name) {
    const auto is_a_name = [&](char each) { return names.contains({each}); };
    const auto is_alike = [&](const std::string& each) {
      return lower_case(each) == lower_case(name);
    };
    return std::ranges::all_of(name, is_a_name) || std::ranges::any_of(names, is_alike);
  };
  Missing missing;
  for (const TransitionRow& row : table.rows) {
    for (const auto& [column, cell] : row.cells) {
      if (column == regex_column || is_quoted(cell) || named_sets.contains(members(cell))) continue;
      for (const std::string& item : members(cell)) {
        if (names.contains(plain_name(item))) continue;
        if (is_doubtful(item)) return;
        missing.try_emplace(item, row.line);
      }
    }
  }
  if (!note_if_few(missing, sheet)) return;
  for (const auto& [name, line] : missing) table.rows.push_back({line, name});
}

Data with_missing_rows(const Data& automaton, AnswerSheet& sheet) {
  const Data* table = automaton.find("table");
  if (table == nullptr) return automaton;
  Missing missing;
  const auto look_at = [&](const Data& states) {
    for (const Data& state :
         states.type() == Data::Type::Map ? std::vector<Data>{} : states.one_or_more()) {
      if (state.is_scalar() && !means_nothing(state.text()) && table->find(state.text()) == nullptr)
        missing.try_emplace(state.text(), state.place().line);
    }
  };
  for (const Data& row : table->values()) {
    for (const Data& cell : row.values()) look_at(cell);
  }
  if (missing.empty() || !note_if_few(missing, sheet)) return automaton;
  Data whole = Data::map();
  for (std::size_t i = 0; i < automaton.keys().size(); ++i) {
    Data value = automaton.values()[i];
    for (const auto& [name, line] : &automaton.values()[i] == table ? missing : Missing{})
      value.add(name, Data::map());
    whole.add(automaton.keys()[i], value);
  }
  return whole.located(automaton.place());
}

Automaton resolve(const TransitionTable& table, const AnswerSheet& sheet) {
  const Resolver resolver(table, sheet);
  Automaton automaton{{}, resolver.names()};
  Nfa& nfa = automaton.nfa;
  nfa.alphabet = table.columns;
  std::erase_if(nfa.alphabet, [](Symbol column) { return column > other_symbol; });
  while (nfa.next.size() < table.rows.size()) nfa.add_state();
  nfa.start = resolver.state_of(table.rows[table.start]);
  for (const TransitionRow& row : table.rows) {
    const State from = resolver.state_of(row);
    if (row.final) nfa.finals.insert(from);
    for (const auto& [column, cell] : row.cells) {
      if (column == regex_column || (column == epsilon_column && means_nothing(cell))) continue;
      const StateSet targets = resolver.targets(cell, row.line);
      if (!targets.empty())
        (column == epsilon_column ? nfa.epsilon[from] : nfa.next[from][column]) = targets;
    }
  }
  return automaton;
}

TransitionTable as_table(const Automaton& automaton) {
  const Nfa& nfa = automaton.nfa;
  TransitionTable table{nfa.alphabet, static_cast<std::size_t>(nfa.start)};
  if (nfa.alphabet.empty() || !std::ranges::all_of(nfa.epsilon, &StateSet::empty))
    table.columns += epsilon_column;
  for (State state = 0; state < nfa.size(); ++state) {
    TransitionRow row{0, quoted_if_needed(automaton.names[state]), nfa.finals.contains(state)};
    for (const Symbol column : table.columns) {
      Strings names =
          names_of(automaton, column == epsilon_column ? nfa.epsilon[state]
                                                       : successors(nfa, {state}, column));
      for (std::string& name : names) name = quoted_if_needed(name);
      row.cells[column] = names.empty() ? "-" : join(names, ",");
    }
    table.rows.push_back(row);
  }
  return table;
}

}  // namespace trellis::grader
