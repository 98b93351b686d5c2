#include "judges/conventions.hpp"

#include <algorithm>
#include <queue>

#include "judges/language_distance.hpp"
#include "judges/other_layouts.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader {
namespace {

using Answers = std::vector<Answer>;

// What a student's program returns may be any int.
int moved(int position, int by) {
  return static_cast<int>(std::min<std::int64_t>(std::int64_t{position} + by, 2'000'000'000));
}

bool has_states_and_positions(const Table& table) {
  return table.columns.size() > 1 && !table.rows.empty() &&
         std::ranges::all_of(table.rows, [](const Table::Row& row) {
           return !row.cells.front().number() && row.cells.front() != "-" &&
                  row.cells.back().number();
         });
}

std::vector<Match> matches_moved(const Input& input, std::vector<Match> matches, bool is_start,
                                 int more) {
  const int rest = input.has("pattern") ? length(input.word("pattern")) - 1 : 0;
  for (auto& [end, pattern] : matches) {
    if (is_start) end = moved(end, pattern.empty() ? rest : length(pattern) - 1);
    end = moved(end, more);
  }
  std::sort(matches.begin(), matches.end());
  return matches;
}

// Each position goes up by `more`, and if it is a start, by the rest of what starts there.
Answers with_search_moved(const Input& input, const Answer& right, const Answer& answer,
                          bool is_start, int more) {
  if (is_start && !input.has("pattern") && !input.has("patterns") &&
      !std::holds_alternative<Search>(answer))
    return {};
  if (const auto* matches = std::get_if<Matches>(&answer))
    return {Matches{matches_moved(input, matches->all, is_start, more)}};
  const auto* search = std::get_if<Search>(&answer);
  if (search == nullptr) return {};
  const std::vector<int>& due = std::get<Search>(right).windows;
  std::vector<int> windows = search->windows;
  for (int& window : windows)
    window = moved(window, more + (is_start && !due.empty() ? due[0] - 1 : 0));
  const std::vector<Match> matches = matches_moved(input, search->matches, is_start, more);
  return {Search{windows, matches}, Search{search->windows, matches},
          Search{windows, search->matches}};
}

Answers counted_from_one(const Input& input, const Answer& right, const Answer& answer) {
  // Beside a column of states, the numbers of a table are positions.
  if (const auto* table = std::get_if<Table>(&answer);
      table != nullptr && has_states_and_positions(std::get<Table>(right))) {
    Table higher = *table;
    for (Table::Row& row : higher.rows) {
      for (std::size_t i = 1; i < row.cells.size(); ++i)
        row.cells[i] = row.cells[i].number().value_or(-1) + 1;
    }
    return {higher};
  }
  const auto* given = std::get_if<List>(&answer);
  if (given == nullptr || !std::get<List>(right).entry.empty())
    return with_search_moved(input, right, answer, false, 1);
  List list = *given;
  for (Item& item : list.items) {
    if (const auto match = item.end_at_distance())
      item = Item::EndAtDistance{moved(match->end, 1), match->distance};
    if (const auto number = item.number()) item = *number + 1;
  }
  return {list};
}

// A table that begins with an entry for the empty prefix, or that holds indices from 0.
Answers unshifted(const Answer& right, const Answer& answer) {
  const auto* given = std::get_if<List>(&answer);
  if (given == nullptr || given->items.empty() || !given->items[0].number()) return {};
  const List& due = std::get<List>(right);
  if (due.entry.empty() || due.items.empty() || *given->items[0].number() > 0) return {};
  List later = *given;
  later.items.erase(later.items.begin());
  // Such a table often has no entry for the whole pattern.
  if (later.items.size() + 1 == due.items.size()) later.items.push_back(due.items.back());
  List higher = *given;
  for (Item& item : higher.items) item = item.number().value_or(-2) + 1;
  return {later, higher};
}

// The states at which the first word that is found belongs to the language.
StateSet finals_by_first_word(const Nfa& nfa, const Nfa& target) {
  std::map<State, StateSet> in_target;
  std::queue<State> open;
  const auto reach = [&](const StateSet& states, const StateSet& there) {
    for (const State state : epsilon_closure_of_set(nfa, states)) {
      if (in_target.try_emplace(state, epsilon_closure_of_set(target, there)).second)
        open.push(state);
    }
  };
  StateSet finals;
  for (reach({nfa.start}, {target.start}); !open.empty(); open.pop()) {
    const State state = open.front();
    if (any_final(target, in_target.at(state))) finals.insert(state);
    for (const auto& [symbol, targets] : nfa.next[state])
      reach(targets, successors(target, in_target.at(state), symbol));
  }
  return finals;
}

std::vector<StateSet> likely_finals(const Automaton& own, const Automaton& right) {
  constexpr int most_states = 60;
  if (!own.nfa.finals.empty() || own.nfa.size() > most_states) return {};
  StateSet by_name;
  StateSet without_edges;
  const Strings names = names_of(right, right.nfa.finals);
  for (State state = 0; state < own.nfa.size(); ++state) {
    if (std::ranges::count(names, own.names[state]) > 0) by_name.insert(state);
    if (own.nfa.next[state].empty() && own.nfa.epsilon[state].empty()) without_edges.insert(state);
  }
  return {by_name, without_edges, possible_finals(own.nfa, right.nfa),
          finals_by_first_word(own.nfa, right.nfa)};
}

template <class Label>
Answers with_finals(LabelledDfa<Label> own, const std::function<bool(const Label&)>& is_final) {
  for (State state = 0; state < own.dfa.size(); ++state) {
    if (own.dfa.is_final(state)) return {};
    own.dfa.set_final(state, is_final(own.labels[state]));
  }
  return {own};
}

Answers with_final_marks(const Answer& right, const Answer& answer) {
  if (const auto* own = std::get_if<DerivativeDfa>(&answer))
    return with_finals<Regex>(*own, [](const Regex& regex) { return regex.nullable(); });
  if (const auto* own = std::get_if<SubsetDfa>(&answer)) {
    // A state of the NFA is final unless a subset that is not final holds it.
    const auto& [dfa, subsets] = std::get<SubsetDfa>(right);
    StateSet not_final;
    for (State state = 0; state < dfa.size(); ++state) {
      if (!dfa.is_final(state)) not_final.insert(subsets[state].begin(), subsets[state].end());
    }
    return with_finals<StateSet>(
        *own, [&](const StateSet& set) { return !std::ranges::includes(not_final, set); });
  }
  if (!std::holds_alternative<Automaton>(answer) && !std::holds_alternative<Trellis>(answer))
    return {};
  Answers answers;
  for (const StateSet& finals : likely_finals(automaton_of(answer), automaton_of(right))) {
    Answer& marked = answers.emplace_back(answer);
    auto* trellis = std::get_if<Trellis>(&marked);
    (trellis != nullptr ? trellis->nfa : std::get<Automaton>(marked).nfa).finals = finals;
  }
  return answers;
}

}  // namespace

const std::vector<ConventionRow>& conventions() {
  static const std::vector<ConventionRow> rows{
      {Convention::FromZero, "zero-based-positions", "reporting indices that count from 0",
       "In this course the first symbol has the position 1."},
      {Convention::Starts, "starts-reported", "reporting where a match or a window starts",
       "In this course both go by the position of their right end, counted from 1."},
      {Convention::Transposed, "table-transposed", "swapping the table's rows and columns",
       "Look at what the task has down the page, and what across."},
      {Convention::Shifted, "table-shifted", "numbering the table as another textbook does",
       "Here the table has no entry for the empty prefix and no -1, and each entry is a length."},
      {Convention::NoFirstRow, "first-row-left-out", "leaving out what belongs to the empty word",
       "The table begins before any symbol is read."},
      {Convention::Backwards, "written-backwards", "writing from right to left",
       "Look at the order in which the task lists the columns, the bits or the entries."},
      {Convention::NoDeadState, "dead-state-left-out", "leaving the dead state out of the classes",
       "Missing transitions lead to the state dead, which belongs to a class like any other."},
      {Convention::NoFinalMarks, "final-marks-left-out", "leaving out which states are final",
       "An automaton without a final state accepts nothing."},
      {Convention::RenamedSubsets, "subsets-renamed", "naming the states without giving their sets",
       "Name each row by its set, as {0,1} or as A={0,1}."}};
  return rows;
}

std::vector<Answer> in_course_convention(Convention used, const Input& input, const Answer& right,
                                         const Answer& answer) {
  switch (used) {
    case Convention::FromZero:
      return counted_from_one(input, right, answer);
    case Convention::Starts: {
      Answers answers = with_search_moved(input, right, answer, true, 0);
      for (Answer& each : with_search_moved(input, right, answer, true, 1))
        answers.push_back(std::move(each));
      return answers;
    }
    case Convention::Transposed: {
      const auto* table = std::get_if<Table>(&answer);
      if (table == nullptr || std::get<Table>(right).columns.size() < 2) return {};
      const std::optional<Table> turned = relabelled(transposed(*table), std::get<Table>(right));
      return turned ? Answers{*turned} : Answers{};
    }
    case Convention::Shifted:
      return unshifted(right, answer);
    case Convention::NoFirstRow:
      return with_first_row(right, answer);
    case Convention::Backwards:
      return read_backwards(right, answer);
    case Convention::NoDeadState:
      return with_dead_state_added(right, answer);
    case Convention::NoFinalMarks:
      return with_final_marks(right, answer);
    case Convention::RenamedSubsets:
      break;  // only a sheet can have it, and its question reads it
  }
  return {};
}

Table transposed(const Table& table) {
  std::vector<Table::Row> rows = table.rows;
  if (table.other) rows.push_back({"other", *table.other});
  Table turned{table.cell_name, {}};
  for (std::size_t j = 0; !rows.empty() && j < rows[0].cells.size(); ++j)
    turned.rows.push_back({j < table.columns.size() ? table.columns[j] : "", {}});
  // A student's program may return a long first row and many short ones.
  if (std::uint64_t{rows.size()} * turned.rows.size() > 2'000'000) return turned;
  for (const auto& [label, cells] : rows) {
    turned.columns.push_back(label);
    for (std::size_t j = 0; j < turned.rows.size(); ++j)
      turned.rows[j].cells.push_back(j < cells.size() ? cells[j] : Item());
  }
  return turned;
}

std::optional<Table> relabelled(const Table& table, const Table& right) {
  if (table.columns.size() != right.columns.size() ||
      table.rows.size() != right.rows.size() + (right.other ? 1 : 0))
    return std::nullopt;
  Table result = right;
  for (std::size_t i = 0; i < result.rows.size(); ++i) result.rows[i].cells = table.rows[i].cells;
  if (result.other) result.other = table.rows.back().cells;
  return result;
}

}  // namespace trellis::grader
