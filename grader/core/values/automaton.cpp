#include "values/automaton.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/dot.hpp"

namespace trellis::grader {

Automaton numbered(Nfa nfa) {
  Strings names;
  for (State state = 0; state < nfa.size(); ++state) names.push_back(std::to_string(state));
  return {std::move(nfa), names};
}

std::string marked_name(const std::string& name, bool is_start, bool is_final) {
  return fmt::format("{}{} {}", is_start ? "→" : " ", is_final ? "*" : " ", name);
}

Figure transition_figure(const Automaton& automaton, const std::optional<Word>& path) {
  constexpr int max_drawn_states = 12;
  const Nfa& nfa = automaton.nfa;
  const bool has_epsilon = !std::ranges::all_of(nfa.epsilon, &StateSet::empty);
  const auto cell = [&](const StateSet& states) {
    return Cell{states.empty() ? "-" : join(names_of(automaton, states), ",")};
  };

  Figure figure{.has_header = true, .rows = {{Cell{}}}};
  for (const Symbol symbol : nfa.alphabet) figure.rows[0].push_back({symbol_text(symbol)});
  if (has_epsilon) figure.rows[0].push_back({"ε"});
  for (State state = 0; state < nfa.size(); ++state) {
    std::vector<Cell>& row = figure.rows.emplace_back();
    row.push_back(
        {marked_name(automaton.names[state], state == nfa.start, nfa.finals.contains(state))});
    for (const Symbol symbol : nfa.alphabet) row.push_back(cell(successors(nfa, {state}, symbol)));
    if (has_epsilon) row.push_back(cell(nfa.epsilon[state]));
  }
  if (nfa.size() > 0 && nfa.size() <= max_drawn_states) {
    figure.dot = to_dot(nfa, automaton.names, path);
  }
  return figure;
}

Figure show_value(const Automaton& automaton, const std::string& /*key*/) {
  return transition_figure(automaton);
}

// A state weighs as much as several edges, so that fewer states come first.
int size_of(const Automaton& automaton) {
  const Nfa& nfa = automaton.nfa;
  std::size_t size = 8 * nfa.next.size() + nfa.alphabet.size() + nfa.finals.size();
  for (State state = 0; state < nfa.size(); ++state) {
    size += nfa.epsilon[state].size();
    for (const auto& [symbol, targets] : nfa.next[state]) size += targets.size();
  }
  return static_cast<int>(size);
}

kit::Nfa to_kit(const Automaton& automaton, const Spelling& spelling) {
  const Nfa& nfa = automaton.nfa;
  kit::Nfa result{spelling.spell(nfa.alphabet), nfa.start, nfa.finals, {}, nfa.epsilon};
  for (const auto& row : nfa.next) {
    result.next.emplace_back();
    for (const auto& [symbol, targets] : row) result.next.back()[spelling.spell(symbol)] = targets;
  }
  return result;
}

Strings names_of(const Automaton& automaton, const StateSet& states) {
  Strings names;
  for (const State state : states) names.push_back(automaton.names[state]);
  return names;
}

std::string set_text(const Automaton& automaton, const StateSet& states) {
  Strings names = names_of(automaton, states);
  for (std::string& name : names) {
    if (name.find_first_of(",\"") != std::string::npos) name = fmt::format("\"{}\"", name);
  }
  return states.empty() ? "∅" : "{" + join(names) + "}";
}

std::string numbers_text(const StateSet& states) {
  Strings names;
  for (const State state : states) names.push_back(std::to_string(state));
  return states.empty() ? "∅" : "{" + join(names) + "}";
}

Nfa from_kit(const kit::Nfa& nfa, const Spelling& spelling, const Word& alphabet) {
  const int size = static_cast<int>(nfa.next.size());
  if (size == 0)
    throw Malformed("nfa.next is empty, but it needs an entry for each state, the start too");
  if (nfa.epsilon.size() > nfa.next.size()) {
    throw Malformed(fmt::format("nfa.epsilon has size {}, but by nfa.next there are only {}",
                                nfa.epsilon.size(), counted(size, "state")));
  }
  require_states({nfa.start}, size, "nfa.start");
  require_states(nfa.finals, size, "nfa.finals");
  Nfa result{alphabet, nfa.start, nfa.finals, {}, nfa.epsilon};
  result.next.resize(size);
  result.epsilon.resize(size);
  for (State from = 0; from < size; ++from) {
    require_states(result.epsilon[from], size, fmt::format("nfa.epsilon[{}]", from));
    for (const auto& [c, targets] : nfa.next[from]) {
      if (targets.empty()) continue;
      const Symbol symbol = spelling.read(c);
      const std::string cell = fmt::format("nfa.next[{}]['{}']", from, symbol_text(symbol));
      if (alphabet.find(symbol) == Word::npos)
        throw Malformed(cell + " is for a symbol outside the alphabet");
      require_states(targets, size, cell);
      result.next[from][symbol] = targets;
    }
  }
  return result;
}

void require_states(const StateSet& states, int size, const std::string& holder) {
  for (const State state : states) {
    if (state < 0 || state >= size) {
      throw Malformed(
          fmt::format("{} names state {}, but the states are 0 to {}", holder, state, size - 1));
    }
  }
}

}  // namespace trellis::grader
