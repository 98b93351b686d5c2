// Automata made at random, and made smaller.
#include <algorithm>
#include <numeric>

#include "values/automaton.hpp"

namespace trellis::grader {
namespace {

void add_fewer_edges(const Nfa& nfa, std::vector<Nfa>& smaller) {
  for (State from = 0; from < nfa.size(); ++from) {
    if (nfa.finals.contains(from)) smaller.emplace_back(nfa).finals.erase(from);
    for (const State to : nfa.epsilon[from]) smaller.emplace_back(nfa).epsilon[from].erase(to);
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const State to : targets) {
        auto& row = smaller.emplace_back(nfa).next[from];
        row[symbol].erase(to);
        if (targets.size() == 1) row.erase(symbol);
      }
    }
  }
}

}  // namespace

Nfa renumbered(const Nfa& nfa, const std::vector<State>& number) {
  const auto add_images = [&](const StateSet& states, StateSet& images) {
    for (const State state : states) {
      if (number[state] != nowhere) images.insert(number[state]);
    }
  };
  Nfa result;
  result.alphabet = nfa.alphabet;
  result.start = std::max(number[nfa.start], 0);
  while (result.size() <= std::ranges::max(number)) result.add_state();
  add_images(nfa.finals, result.finals);
  for (State state = 0; state < nfa.size(); ++state) {
    if (number[state] == nowhere) continue;
    auto& row = result.next[number[state]];
    add_images(nfa.epsilon[state], result.epsilon[number[state]]);
    for (const auto& [symbol, targets] : nfa.next[state]) add_images(targets, row[symbol]);
    std::erase_if(row, [](const auto& cell) { return cell.second.empty(); });
  }
  return result;
}

Nfa without_states(const Nfa& nfa, State first, int count, State heir) {
  std::vector<State> number;
  for (State state = 0; state < nfa.size(); ++state) {
    const State later = state < first + count ? heir : state - count;
    number.push_back(state < first ? state : later);
  }
  return renumbered(nfa, number);
}

std::vector<Automaton> smaller_values(const Automaton& automaton) {
  constexpr int max_states_for_fine_steps = 16;
  const Nfa& nfa = automaton.nfa;
  std::vector<Nfa> smaller;
  for (int cut = nfa.size() / 2; cut > 0 && cut * 32 >= nfa.size(); cut /= 2) {
    for (State first = 0; first < nfa.size(); first += cut) {
      smaller.push_back(without_states(nfa, first, cut, nowhere));
    }
  }
  for (std::size_t column = 0; nfa.alphabet.size() > 1 && column < nfa.alphabet.size(); ++column) {
    Nfa& narrower = smaller.emplace_back(nfa);
    for (auto& row : narrower.next) row.erase(nfa.alphabet[column]);
    narrower.alphabet.erase(column, 1);
  }
  if (nfa.size() <= max_states_for_fine_steps) {
    add_fewer_edges(nfa, smaller);
    for (State state = 1; state < nfa.size(); ++state) {
      for (State heir = 0; heir < state; ++heir)
        smaller.push_back(without_states(nfa, state, 1, heir));
    }
  }
  std::vector<Automaton> automata;
  automata.reserve(smaller.size());
  for (Nfa& each : smaller) automata.push_back(numbered(std::move(each)));
  return automata;
}

Nfa random_nfa(Random& random, const Word& alphabet, const NfaShape& shape) {
  Nfa nfa;
  nfa.alphabet = alphabet;
  for (int i = 0; i < shape.states; ++i) {
    const State state = nfa.add_state();
    if (random.percent(35)) nfa.finals.insert(state);
  }
  for (int i = 0; i < shape.edges; ++i) {
    // The first edges form a tree from state 0, so that most of the automaton matters.
    const bool in_tree = i + 1 < shape.states;
    const State from = random.below(in_tree ? i + 1 : shape.states);
    const State to = in_tree ? i + 1 : random.below(shape.states);
    nfa.next[from][random.symbol(alphabet)].insert(to);
  }
  for (int i = 0; i < shape.epsilon_edges; ++i) {
    const State from = random.below(shape.states);
    const State to = random.below(shape.states);
    nfa.epsilon[from].insert(to);
  }
  return nfa;
}

Nfa shuffled(Random& random, const Nfa& nfa) {
  std::vector<State> number(nfa.size());
  std::iota(number.begin(), number.end(), 0);
  for (int i = 1; i < nfa.size(); ++i) std::swap(number[i], number[random.below(i + 1)]);
  return renumbered(nfa, number);
}

}  // namespace trellis::grader
