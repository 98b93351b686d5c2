// Guesses for tables.
#include <algorithm>

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "guesses/guesses.hpp"
#include "guesses/numberings.hpp"

namespace trellis::grader {
namespace {

// Where a cell stands in the table that is being filled.
struct Spot {
  const Input& input;
  const Table& right;
  int row;
  int column;
  const Item& cell;  // the right one, for its kind
  Lengths lengths;

  [[nodiscard]] std::string label() const {
    return row < std::ssize(right.rows) ? right.rows[row].label : "";
  }
};

using Filler = std::function<Item(const Spot&)>;

bool holds(const Table& table, bool (*is_of_kind)(const Item&)) {
  const Items last = table.rows.empty() ? table.other.value_or(Items{}) : table.rows.back().cells;
  return std::ranges::any_of(last, is_of_kind);
}

bool is_a_number(const Item& cell) { return cell.number().has_value(); }
bool is_a_set(const Item& cell) { return cell.members().has_value(); }
bool is_text(const Item& cell) { return !is_a_number(cell) && !is_a_set(cell); }
bool is_bits(const Item& cell) {
  return is_text(cell) && cell.text().find_first_not_of("01") == npos;
}
bool is_words(const Item& cell) { return is_text(cell) && !is_bits(cell); }

Guess filled(std::string name, bool (*is_of_kind)(const Item&), Filler fill) {
  return {std::move(name),
          [is_of_kind, fill = std::move(fill)](const Input& input,
                                               const Answer& answer) -> std::optional<Answer> {
            const auto& right = std::get<Table>(answer);
            if (!holds(right, is_of_kind)) return std::nullopt;
            const Lengths lengths = lengths_in(input);
            Table table = right;
            const auto fill_row = [&](int row, Items& cells) {
              for (int column = 0; column < std::ssize(cells); ++column)
                cells[column] = fill({input, right, row, column, cells[column], lengths});
            };
            for (int row = 0; row < std::ssize(table.rows); ++row)
              fill_row(row, table.rows[row].cells);
            if (table.other) fill_row(static_cast<int>(table.rows.size()), *table.other);
            return table;
          }};
}

// A dash stays, since the question shows where those are. A state's name is that of the first row.
Item numbered_cell(const Spot& spot, int number) {
  if (is_a_number(spot.cell)) return number;
  return spot.cell == "-" ? spot.cell : spot.right.rows.front().cells[spot.column];
}

void add_number_guesses(Guesses& guesses) {
  for (const auto& [name, number] : numberings()) {
    guesses.push_back(filled(name, is_a_number, [number = number](const Spot& spot) {
      return numbered_cell(spot, number(spot.row, spot.lengths.m));
    }));
  }
  // The last row has the same value for every pattern of one length.
  for (const Numbering& numbering :
       {Numbering{"the same number all over", [](int, int) { return 1; }},
        Numbering{"the same number all over", [](int, int m) { return m; }}}) {
    const Guess guess = filled(numbering.name, is_a_number, [numbering](const Spot& spot) {
      return spot.row == std::ssize(spot.right.rows)
                 ? spot.cell
                 : numbered_cell(spot, numbering.number(spot.row, spot.lengths.m));
    });
    guesses.push_back({guess.name, [guess](const Input& input, const Answer& right) {
                         const auto& table = std::get<Table>(right);
                         return table.other && table.columns.size() == 1
                                    ? guess.answer(input, right)
                                    : std::nullopt;
                       }});
  }
  using Formula = int (*)(int i, int j, int m);
  for (const Formula formula : std::initializer_list<Formula>{
           [](int i, int j, int) { return std::abs(i - j); },
           [](int i, int j, int) { return std::max(i, j); },
           [](int i, int j, int) { return i + j; },
           [](int i, int j, int) {
             return std::abs(i - j) + std::min({i, j, 1});
           },
           [](int i, int j, int) {
             return std::abs(i - j) + std::min({i, j, 2});
           },
           [](int i, int j, int) {
             return std::max(i, j) - std::min({i, j, 1});
           },
           [](int i, int j, int) {
             return std::max(i, j) - std::min({i, j, 2});
           },
           [](int i, int j, int) { return std::max(i, j) - std::min(i, j) / 2; },
           [](int i, int j, int) { return std::abs(i - j) + std::min(i, j) / 2; },
           [](int, int j, int) { return j + 1; },
           [](int, int j, int m) { return std::max(m - j, 1); },
           [](int, int j, int m) { return j == 0 ? 1 : m; },
           [](int i, int j, int m) { return i + j == 0 ? 1 : m; }}) {
    const auto is_grid = [](const Table& table) { return table.columns.size() > 1; };
    const Guess guess =
        filled("a pattern in the row and column numbers", is_a_number, [formula](const Spot& spot) {
          return numbered_cell(spot, formula(spot.row, spot.column, spot.lengths.m));
        });
    guesses.push_back({guess.name, [guess, is_grid](const Input& input, const Answer& right) {
                         return is_grid(std::get<Table>(right)) ? guess.answer(input, right)
                                                                : std::nullopt;
                       }});
  }
}

// The members go by the names of the input's automaton, or else by their numbers.
Item states_item(const Spot& spot, const StateSet& states) {
  if (!spot.input.has("automaton")) return {states, numbers_text(states)};
  const Automaton& automaton = spot.input.automaton();
  StateSet known = states;
  known.erase(known.lower_bound(automaton.nfa.size()), known.end());
  return set_item(automaton, known);
}

// The state that the row is named for, or else the one with the row's number.
State own_state(const Spot& spot) {
  if (!spot.input.has("automaton")) return whole_number(spot.label()).value_or(spot.row);
  const Strings& names = spot.input.automaton().names;
  const auto named = std::ranges::find(names, spot.label());
  return named != names.end() ? static_cast<State>(named - names.begin()) : spot.row;
}

StateSet states_from(const Spot& spot, State first) {
  const int end =
      spot.input.has("automaton") ? spot.input.automaton().nfa.size() : spot.lengths.m + 1;
  StateSet states;
  for (State state = first; state < end; ++state) states.insert(state);
  return states;
}

StateSet epsilon_cell(const Spot& spot) {
  if (!spot.input.has("automaton")) return {};
  const Nfa& nfa = spot.input.automaton().nfa;
  return own_state(spot) < nfa.size() ? nfa.epsilon[own_state(spot)] : StateSet{};
}

void add_set_guesses(Guesses& guesses) {
  using States = StateSet (*)(const Spot&);
  for (const auto& [name, states] : std::initializer_list<std::pair<const char*, States>>{
           {"the empty set all over", [](const Spot&) { return StateSet{}; }},
           {"all states in every set", [](const Spot& spot) { return states_from(spot, 0); }},
           {"one state all over", [](const Spot&) { return StateSet{0}; }},
           {"one state all over", [](const Spot&) { return StateSet{1}; }},
           {"each row's own number", [](const Spot& spot) { return StateSet{own_state(spot)}; }},
           {"the next number in each row",
            [](const Spot& spot) { return StateSet{own_state(spot) + 1}; }},
           {"a pattern in the row numbers",
            [](const Spot& spot) {
              return StateSet{own_state(spot), own_state(spot) + 1};
            }},
           {"a pattern in the row numbers",
            [](const Spot& spot) { return states_from(spot, own_state(spot)); }},
           {"the question's ε column, copied", epsilon_cell}}) {
    guesses.push_back(filled(name, is_a_set, [states = states](const Spot& spot) {
      return states_item(spot, states(spot));
    }));
  }
}

// A state of a trie that is named by a whole keyword has that in its last cell.
Item keyword_or_dash(const Spot& spot) {
  const bool is_keyword =
      spot.input.has("patterns") &&
      std::ranges::count(spot.input.patterns().words, to_word(unquoted(spot.label()), {})) > 0;
  const bool is_last = spot.column + 1 == std::ssize(spot.right.columns);
  return is_keyword && is_last ? quoted_if_needed(unquoted(spot.label())) : "-";
}

// The same, and the first cell has the last symbol of the state's name, if that is a state too.
Item last_symbol_or_keyword(const Spot& spot) {
  const Word word = to_word(unquoted(spot.label()), {});
  if (spot.column > 0 || word.size() < 2) return keyword_or_dash(spot);
  const std::string last = to_utf8(word.substr(word.size() - 1));
  const auto is_last = [&](const Table::Row& row) { return unquoted(row.label) == last; };
  return std::ranges::any_of(spot.right.rows, is_last) ? quoted_if_needed(last) : "-";
}

// A guesser does not know which value that is, but among many guessers one will hit on it.
Guess commonest_value(bool from_the_second_row) {
  return {"one value all over", [=](const Input&, const Answer& right) -> std::optional<Answer> {
            Table table = std::get<Table>(right);
            if (table.rows.size() < 3 || table.columns.size() != 1 || table.other)
              return std::nullopt;
            std::map<std::string, int> counts;
            for (const Table::Row& row : table.rows) ++counts[row.cells[0].text()];
            const Item commonest = std::ranges::max(table.rows, {}, [&](const Table::Row& row) {
                                     return counts[row.cells[0].text()];
                                   }).cells[0];
            for (std::size_t i = from_the_second_row ? 1 : 0; i < table.rows.size(); ++i)
              table.rows[i].cells[0] = commonest;
            return table;
          }};
}

}  // namespace

Guesses table_guesses() {
  Guesses guesses;
  add_number_guesses(guesses);
  add_set_guesses(guesses);
  for (const char bit : {'0', '1'}) {
    guesses.push_back(filled("the same bit all over", is_bits, [bit](const Spot& spot) {
      return std::string(spot.cell.text().size(), bit);
    }));
  }
  guesses.push_back(filled("a 1 that moves on in each row", is_bits, [](const Spot& spot) {
    std::string bits(spot.cell.text().size(), '0');
    if (!bits.empty()) bits[spot.row % bits.size()] = '1';
    return bits;
  }));
  guesses.push_back(filled("a dash all over", is_words, [](const Spot&) { return "-"; }));
  guesses.push_back(filled("the keywords, copied", is_words, keyword_or_dash));
  guesses.push_back(
      filled("the keywords and their last symbols, copied", is_words, last_symbol_or_keyword));
  guesses.push_back(filled(
      "the first row all over", [](const Item& cell) { return !is_a_number(cell); },
      [](const Spot& spot) {
        return spot.right.rows.empty() ? spot.cell : spot.right.rows.front().cells[spot.column];
      }));
  guesses.push_back(commonest_value(false));
  guesses.push_back(commonest_value(true));
  for (const std::size_t rows : {0, 1}) {
    guesses.push_back({"no row but the first",
                       [rows](const Input&, const Answer& right) -> std::optional<Answer> {
                         Table table = std::get<Table>(right);
                         if (table.rows.size() < rows || (rows == 1 && table.other))
                           return std::nullopt;
                         table.rows.resize(rows);
                         return table;
                       }});
  }
  return guesses;
}

}  // namespace trellis::grader
