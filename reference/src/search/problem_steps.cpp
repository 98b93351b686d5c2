#include "trellis/search/problem_steps.hpp"

#include <algorithm>
#include <cstdint>

#include "trellis/automata/epsilon_removal.hpp"
#include "trellis/automata/language_operations.hpp"
#include "trellis/automata/reachability.hpp"

namespace trellis {
namespace {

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

// From the copy of `plain` that begins at state `above` to the one that begins at `below`.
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
  for (int read = 0; read <= least; ++read) {
    for_each_edge(nfa, [&](State from, Symbol symbol, State to) {
      result.next[read * n + from][symbol].insert(std::min(read + 1, least) * n + to);
    });
    for (State from = 0; from < n; ++from) {
      for (const State to : nfa.epsilon[from])
        result.epsilon[read * n + from].insert(read * n + to);
    }
  }
  for (const State state : nfa.finals) result.finals.insert(least * n + state);
  return result;
}

// A factor begins and ends anywhere on a path that accepts.
Nfa factors(const Nfa& nfa) {
  Nfa result = nfa;
  result.finals = useful_states(nfa);
  result.start = result.add_state();
  result.epsilon[result.start] = result.finals;
  return result;
}

Nfa subsequences(const Nfa& nfa) {
  Nfa result = nfa;
  for_each_edge(nfa, [&](State from, Symbol, State to) { result.epsilon[from].insert(to); });
  return result;
}

Nfa within_distance(const Nfa& nfa, Metric metric, int k) {
  require_room((std::int64_t{k} + 1) * nfa.size());
  const Nfa plain = remove_epsilon(nfa);
  Nfa result = plain;
  for (int errors = 1, above = 0; errors <= k; ++errors) {
    const State below = add_copy(result, plain);
    for (const State state : plain.finals) result.finals.insert(below + state);
    for_each_edge(plain, [&](State from, Symbol, State to) {
      result.add_edges(above + from, plain.alphabet, below + to);                      // replace
      if (metric != Metric::Hamming) result.epsilon[above + from].insert(below + to);  // delete
    });
    for (State state = 0; state < plain.size() && metric != Metric::Hamming; ++state) {
      result.add_edges(above + state, plain.alphabet, below + state);  // insert
    }
    if (metric == Metric::RestrictedDamerau) add_transpositions(result, plain, above, below);
    above = below;
  }
  return result;
}

// After each symbol it may go into a state of its own to wait, from which it has to read another.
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
  result.start = result.add_state();
  result.next[result.start] = plain.next[plain.start];
  return result;
}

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
