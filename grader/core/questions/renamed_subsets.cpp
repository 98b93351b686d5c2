#include "questions/renamed_subsets.hpp"

#include <algorithm>

#include "questions/sets.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader {
namespace {

struct Naming {
  std::map<std::string, StateSet> sets;
  int conflicts = 0;
};

// Follows the table from its start.
Naming naming_of(const TransitionTable& table, const Nfa& nfa) {
  Naming naming{{{table.rows[table.start].name, epsilon_closure(nfa, nfa.start)}}};
  std::vector<const TransitionRow*> reached{&table.rows[table.start]};
  for (std::size_t i = 0; i < reached.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    const StateSet from = naming.sets.at(reached[i]->name);
    naming.conflicts += reached[i]->final == any_final(nfa, from) ? 0 : 1;
    for (const Symbol symbol : nfa.alphabet) {
      const StateSet due = epsilon_closure_of_set(nfa, successors(nfa, from, symbol));
      const auto row =
          std::ranges::find(table.rows, reached[i]->cell(symbol), &TransitionRow::name);
      if (row == table.rows.end()) {
        naming.conflicts += due.empty() ? 0 : 1;
        continue;
      }
      const auto [entry, is_new] = naming.sets.try_emplace(row->name, due);
      if (is_new) reached.push_back(&*row);
      naming.conflicts += entry->second == due ? 0 : 1;
    }
  }
  naming.conflicts += static_cast<int>(table.rows.size() - reached.size());
  return naming;
}

// A wrong cell may give a row the wrong set, and all after it. So each cell is tried with each
// other row in it, and with none.
Naming best_naming(TransitionTable table, const Nfa& nfa) {
  constexpr std::size_t most_tries = 1000;
  Naming best = naming_of(table, nfa);
  if (best.conflicts == 0 ||
      table.rows.size() * table.rows.size() * nfa.alphabet.size() > most_tries)
    return best;
  Strings targets{"-"};
  for (const TransitionRow& row : table.rows) targets.push_back(row.name);
  for (TransitionRow& row : table.rows) {
    for (const Symbol symbol : nfa.alphabet) {
      const std::string typed = row.cell(symbol);
      for (const std::string& target : targets) {
        row.cells[symbol] = target;
        if (Naming other = naming_of(table, nfa); ++other.conflicts < best.conflicts)
          best = std::move(other);
      }
      row.cells[symbol] = typed;
    }
  }
  return best;
}

}  // namespace

std::map<std::string, std::string> likeliest_sets(const TransitionTable& table,
                                                  const Automaton& nfa) {
  std::map<std::string, std::string> typed;
  const Naming naming = best_naming(table, nfa.nfa);
  for (const auto& [name, set] : naming.sets) typed[name] = typed_set(nfa, set);
  return typed;
}

}  // namespace trellis::grader
