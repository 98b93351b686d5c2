#include "catalogue/automata/automaton_cases.hpp"

#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

void add_epsilon_chain(Nfa& nfa, State from) {
  for (State state = from; state + 1 < nfa.size(); ++state) nfa.epsilon[state].insert(state + 1);
}

// Both {1, 2} and {12} are reached, which a name made of bare digits would confuse.
Nfa confusable_subsets(Random& random) {
  Nfa nfa = random_nfa(random, U"ab", {.states = 13});
  nfa.next[0] = {{'a', {1, 2}}, {'b', {12}}};
  nfa.next[12]['a'] = {random.below(13)};
  return nfa;
}

Nfa edge_automaton(Random& random, int number) {
  const Word alphabet = random.alphabet(1, 3);
  const int states = number % 12 < 2 ? 1 : random.between(3, 6);
  Nfa nfa =
      random_nfa(random, alphabet, {.states = states, .edges = random.between(0, 2 * states)});
  const State last = states - 1;
  switch (number % 12) {
    case 0:  // one state
      break;
    case 1:  // one state with an ε-loop
      nfa.epsilon[0] = {0};
      break;
    case 2:  // the only final state lies at the end of an ε-chain
      add_epsilon_chain(nfa, 0);
      nfa.finals = {last};
      break;
    case 3:  // one ε-cycle
      add_epsilon_chain(nfa, 0);
      nfa.epsilon[last] = {0};
      break;
    case 4:  // ε-edges that fan out and meet again
      for (State middle = 1; middle < last; ++middle) {
        nfa.epsilon[0].insert(middle);
        nfa.epsilon[middle] = {last};
      }
      break;
    case 5:  // an ε-chain behind a symbol
      add_epsilon_chain(nfa, 1);
      nfa.next[0][alphabet[0]] = {1};
      break;
    case 6:
      nfa.finals.clear();
      break;
    case 7:
      for (State state = 0; state < states; ++state) nfa.finals.insert(state);
      break;
    case 8:  // an unused symbol that is no letter, and a state out of reach
      nfa.alphabet = U"0" + alphabet;
      nfa.epsilon[nfa.add_state()] = {0};
      break;
    case 9:  // deterministic and complete already
      for (auto& row : nfa.next) {
        for (const Symbol symbol : alphabet) row[symbol] = {random.below(states)};
      }
      break;
    case 10:  // every ε-edge there can be
      for (State from = 0; from < states; ++from) {
        for (State to = 0; to < states; ++to) nfa.epsilon[from].insert(to);
      }
      break;
    default:
      return confusable_subsets(random);
  }
  return shuffled(random, nfa);
}

// An `a` so many symbols from the end, by two ways: its DFA is exponential, and so are its paths.
Input large_input(Random& random) {
  Nfa nfa = random_nfa(random, U"ab", {.states = random.between(40, 60)});
  nfa.finals = {nfa.size() - 1};
  nfa.next[0] = {{'a', {0, 1, 2}}, {'b', {0, 1}}};
  nfa.next[1] = {{'a', {0}}, {'b', {0}}};
  for (State state = 2; state + 1 < nfa.size(); ++state)
    nfa.next[state] = {{'a', {state + 1}}, {'b', {state + 1}}};
  const Nfa renumbered = shuffled(random, nfa);
  return run_input(renumbered, random.word(U"ab", 400, 600));
}

}  // namespace

Input automaton_input(const Nfa& nfa) { return {{"automaton", numbered(nfa)}}; }

Nfa automaton_case(Random& random, Group group, int number, int epsilon) {
  if (group == Group::Edge) return edge_automaton(random, number);
  const Word alphabet = random.alphabet(1, 3);
  NfaShape shape{.states = random.between(2, 7)};
  shape.edges = random.between(shape.states - 1, 2 * shape.states + 1);
  if (random.percent(epsilon)) shape.epsilon_edges = random.between(1, shape.states + 1);
  const Nfa nfa = random_nfa(random, alphabet, shape);
  return random.percent(50) ? shuffled(random, nfa) : nfa;
}

Input run_input(const Nfa& nfa, const Word& word) {
  return {{"automaton", numbered(nfa)}, {"word", word}};
}

Input run_case(Random& random, Group group, int number) {
  if (group == Group::Large) return large_input(random);
  const Nfa nfa = automaton_case(random, group, number, 70);
  Word word;
  for (int size = random.between(group == Group::Edge ? 0 : 1, 8); length(word) < size;) {
    word += random.symbol(nfa.alphabet);
    for (int retries = 3; retries > 0 && active_sets(nfa, word).back().empty(); --retries)
      word.back() = random.symbol(nfa.alphabet);
  }
  if (group == Group::Edge && number % 8 == 7) word += U"?" + nfa.alphabet;
  return run_input(nfa, word);
}

Nfa random_dfa(Random& random, const Word& alphabet, int states, int missing) {
  Nfa dfa = random_nfa(random, alphabet, {.states = states});
  dfa.finals.insert(random.below(states));
  for (State from = 0, unreached = 1; from < states; ++from) {
    for (const Symbol symbol : alphabet) {
      if (random.percent(missing)) continue;
      const bool leads_on = unreached < states && (unreached == from + 1 || random.percent(40));
      dfa.next[from][symbol] = {leads_on ? unreached++ : random.below(states)};
    }
  }
  return dfa;
}

Nfa with_twins(Random& random, Nfa dfa, int count) {
  for (; count > 0; --count) {
    const State original = random.below(dfa.size());
    const State twin = dfa.add_state();
    dfa.next[twin] = dfa.next[original];
    if (dfa.finals.contains(original)) dfa.finals.insert(twin);
    for (auto& row : dfa.next) {
      for (auto& [symbol, targets] : row) {
        if (targets.contains(original) && random.percent(50)) targets = {twin};
      }
    }
  }
  return dfa;
}

StateSet one_epsilon_step(const Nfa& nfa, StateSet states) {
  for (const State state : StateSet(states)) {
    states.insert(nfa.epsilon[state].begin(), nfa.epsilon[state].end());
  }
  return states;
}

}  // namespace trellis::grader
