// An NFA can count up to a bound by having a copy of itself for each count, where an edge that
// counts leads into the next copy. That is how lengths and errors are counted here. Most other
// steps only add edges beside those that are there.
#include "trellis/search/problem_steps.hpp"

#include <algorithm>
#include <cstdint>

#include "trellis/automata/epsilon_removal.hpp"
#include "trellis/automata/language_operations.hpp"
#include "trellis/automata/reachability.hpp"

namespace trellis {
namespace {

// Copies multiply from step to step, so their size is checked before they are made.
void require_room(std::int64_t states) {
  if (states > 200'000) throw LimitExceeded("the NFA would have more than 200,000 states");
}

// `visit(from, symbol, to)` for each edge that reads a symbol.
void for_each_edge(const Nfa& nfa, const auto& visit) {
  for (State from = 0; from < nfa.size(); ++from) {
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const State to : targets) visit(from, symbol, to);
    }
  }
}

// The three functions below lead from the copy of `plain` that begins at state `above` to the one
// that begins at `below`, which has one error more.

// The text has any symbol where the word has its own.
void add_replacements(Nfa& nfa, const Nfa& plain, State above, State below) {
  for_each_edge(plain, [&](State from, Symbol, State to) {
    nfa.add_edges(above + from, plain.alphabet, below + to);
  });
}

void add_deletions_and_insertions(Nfa& nfa, const Nfa& plain, State above, State below) {
  // A deletion moves on in the word without reading.
  for_each_edge(
      plain, [&](State from, Symbol, State to) { nfa.epsilon[above + from].insert(below + to); });
  // An insertion reads without moving on in the word.
  for (State state = 0; state < plain.size(); ++state)
    nfa.add_edges(above + state, plain.alphabet, below + state);
}

// Wherever `plain` reads two symbols in a row, a new state lets them be read the other way round.
void add_transpositions(Nfa& nfa, const Nfa& plain, State above, State below) {
  for_each_edge(plain, [&](State from, Symbol first, State middle) {
    for (const auto& [second, targets] : plain.next[middle]) {
      require_room(nfa.size() + 1);
      const State half = nfa.add_state();
      nfa.next[above + from][second].insert(half);
      for (const State to : targets) nfa.next[half][first].insert(below + to);
    }
  });
}

}  // namespace

Nfa dont_care(const Nfa& nfa) {
  Nfa result = nfa;
  for_each_edge(nfa, [&](State from, Symbol symbol, State to) {
    if (symbol == '?') result.add_edges(from, nfa.alphabet, to);
  });
  return result;
}

// Copy c has read c symbols, or at least that many if it is the last.
Nfa at_least(const Nfa& nfa, int least) {
  const int n = nfa.size();
  require_room((std::int64_t{least} + 1) * n);
  Nfa result = blank_nfa(nfa.alphabet, (least + 1) * n);
  result.start = nfa.start;
  const auto in_copy = [n](int read, State state) { return read * n + state; };
  for (int read = 0; read <= least; ++read) {
    const int one_more = std::min(read + 1, least);
    for_each_edge(nfa, [&](State from, Symbol symbol, State to) {
      result.next[in_copy(read, from)][symbol].insert(in_copy(one_more, to));
    });
    // An ε-edge reads nothing, so it stays within its copy.
    for (State from = 0; from < n; ++from) {
      for (const State to : nfa.epsilon[from])
        result.epsilon[in_copy(read, from)].insert(in_copy(read, to));
    }
  }
  for (const State state : nfa.finals) result.finals.insert(in_copy(least, state));
  return result;
}

// A factor begins and ends anywhere on a path that accepts. The other states must stay out of it,
// or pieces of words that are not in the language would count.
Nfa factors(const Nfa& nfa) {
  Nfa result = nfa;
  result.finals = useful_states(nfa);
  result.start = result.add_state();
  result.epsilon[result.start] = result.finals;
  return result;
}

// An ε-edge beside each edge lets its symbol be left out.
Nfa subsequences(const Nfa& nfa) {
  Nfa result = nfa;
  for_each_edge(nfa, [&](State from, Symbol, State to) { result.epsilon[from].insert(to); });
  return result;
}

Nfa within_distance(const Nfa& nfa, Metric metric, int k) {
  require_room((std::int64_t{k} + 1) * nfa.size());
  // Without ε-edges, two symbols in a row are two edges in a row, which a transposition relies on.
  const Nfa plain = remove_epsilon(nfa);
  Nfa result = plain;
  State above = 0;
  for (int errors = 1; errors <= k; ++errors) {
    const State below = add_copy(result, plain);
    // Up to k errors are allowed, so every copy accepts.
    for (const State state : plain.finals) result.finals.insert(below + state);
    add_replacements(result, plain, above, below);
    if (metric != Metric::Hamming) add_deletions_and_insertions(result, plain, above, below);
    if (metric == Metric::RestrictedDamerau) add_transpositions(result, plain, above, below);
    above = below;
  }
  return result;
}

// After each symbol it may go into a state of its own to wait, from which it has to read another.
// No waiting state is final, so an occurrence ends with a symbol of its own.
Nfa scattered(const Nfa& nfa) {
  const Nfa plain = remove_epsilon(nfa);
  require_room(std::int64_t{2} * plain.size() + 1);
  Nfa result = plain;
  for (State state = 0; state < plain.size(); ++state) {
    const State waiting = result.add_state();
    result.epsilon[state] = {waiting};
    result.next[waiting] = plain.next[state];
    result.add_edges(waiting, plain.alphabet, waiting);
  }
  // A new start that neither waits nor accepts. The old one has to stay as it is, since a word may
  // return to it.
  result.start = result.add_state();
  result.next[result.start] = plain.next[plain.start];
  return result;
}

// Σ* A Σ* B … Σ* Z. Nothing follows the last item, so it accepts just where that ends.
Nfa in_sequence(const std::vector<Nfa>& items) {
  Nfa anything = blank_nfa(items.at(0).alphabet, 1);
  anything.add_edges(0, anything.alphabet, 0);
  anything.finals = {0};
  Nfa result = concatenation(anything, items[0]);
  for (std::size_t i = 1; i < items.size(); ++i) {
    require_room(result.size() + items[i].size());
    result = concatenation(concatenation(result, anything), items[i]);
  }
  return result;
}

}  // namespace trellis
