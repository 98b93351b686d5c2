// Each letter of the code switches one step on automata on or off. Most steps make a few copies of
// the NFA, called layers, so that the layer can remember something: how many symbols have been
// read, or how many errors made. All but within_distance take an NFA with ε-edges too.
#include "search-problem.hpp"

namespace {

// ---- Building and walking NFAs

struct Edge {
  int from = 0;
  char symbol = 0;
  int to = 0;
};

int size_of(const kit::Nfa& nfa) { return static_cast<int>(nfa.next.size()); }

std::vector<Edge> edges_of(const kit::Nfa& nfa) {
  std::vector<Edge> edges;
  for (int from = 0; from < size_of(nfa); ++from) {
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const int to : targets) edges.push_back({from, symbol, to});
    }
  }
  return edges;
}

int add_state(kit::Nfa& nfa) {
  nfa.next.emplace_back();
  nfa.epsilon.emplace_back();
  return size_of(nfa) - 1;
}

void add_edges_on_any_symbol(kit::Nfa& nfa, int from, int to) {
  for (const char symbol : nfa.alphabet) nfa.next[from][symbol].insert(to);
}

// The number of a state's copy in a layer.
int copy_of(const kit::Nfa& nfa, int state, int layer) { return layer * size_of(nfa) + state; }

// `count` copies of the states and the ε-edges, without other edges. The start is in layer 0, and
// the final states are those of the layers from `first_final` on.
kit::Nfa layers(const kit::Nfa& nfa, int count, int first_final) {
  kit::Nfa result{nfa.alphabet, nfa.start, {}, {}, {}};
  for (int layer = 0; layer < count; ++layer) {
    for (int state = 0; state < size_of(nfa); ++state) {
      const int copy = add_state(result);
      for (const int to : nfa.epsilon[state]) result.epsilon[copy].insert(copy_of(nfa, to, layer));
      if (layer >= first_final && nfa.finals.contains(state)) result.finals.insert(copy);
    }
  }
  return result;
}

// The states that ε-edges lead to from `unexplored`, these included, each once. A list with marks
// is several times faster than a std::set, which counts with thousands of active states.
std::vector<int> closure(const kit::Nfa& nfa, std::vector<int> unexplored) {
  std::vector<bool> seen(nfa.next.size());
  std::vector<int> states;
  while (!unexplored.empty()) {
    const int state = unexplored.back();
    unexplored.pop_back();
    if (seen[state]) continue;
    seen[state] = true;
    states.push_back(state);
    for (const int to : nfa.epsilon[state]) unexplored.push_back(to);
  }
  return states;
}

// May list a state more than once.
std::vector<int> move_on(const kit::Nfa& nfa, const std::vector<int>& states, char symbol) {
  std::vector<int> targets;
  for (const int from : states) {
    const auto edges = nfa.next[from].find(symbol);
    if (edges == nfa.next[from].end()) continue;
    for (const int to : edges->second) targets.push_back(to);
  }
  return targets;
}

bool has_final(const kit::Nfa& nfa, const std::vector<int>& states) {
  return std::any_of(states.begin(), states.end(),
                     [&nfa](int state) { return nfa.finals.contains(state); });
}

// ---- Parts of the steps

kit::Nfa without_epsilon(const kit::Nfa& nfa) {
  kit::Nfa result{nfa.alphabet, nfa.start, {}, {}, {}};
  for (int state = 0; state < size_of(nfa); ++state) {
    add_state(result);
    const std::vector<int> near = closure(nfa, {state});
    if (has_final(nfa, near)) result.finals.insert(state);
    for (const int from : near) {
      for (const auto& [symbol, targets] : nfa.next[from]) {
        result.next[state][symbol].insert(targets.begin(), targets.end());
      }
    }
  }
  return result;
}

// The words of at least `length` symbols. The layer counts the symbols read, up to `length`.
kit::Nfa at_least(const kit::Nfa& nfa, int length) {
  kit::Nfa result = layers(nfa, length + 1, length);
  for (const auto& [from, symbol, to] : edges_of(nfa)) {
    for (int read = 0; read <= length; ++read) {
      const int target = copy_of(nfa, to, std::min(read + 1, length));
      result.next[copy_of(nfa, from, read)][symbol].insert(target);
    }
  }
  return result;
}

// An ε-edge beside every edge, so that any symbol of a word may be left out.
kit::Nfa with_skips(kit::Nfa nfa) {
  for (const Edge& edge : edges_of(nfa)) nfa.epsilon[edge.from].insert(edge.to);
  return nfa;
}

// Where the NFA reads x and then y, lets `result` read y and then x into the next layer. The state
// halfway stands for where the detour began and for y, and has no other edges.
void add_transpositions(const kit::Nfa& nfa, int layer, kit::Nfa& result) {
  std::map<std::pair<int, char>, int> halfway;
  for (const auto& [from, x, middle] : edges_of(nfa)) {
    for (const auto& [y, targets] : nfa.next[middle]) {
      const auto [entry, is_new] = halfway.try_emplace({from, y}, size_of(result));
      if (is_new) {
        add_state(result);
        result.next[copy_of(nfa, from, layer)][y].insert(entry->second);
      }
      for (const int to : targets)
        result.next[entry->second][x].insert(copy_of(nfa, to, layer + 1));
    }
  }
}

// Adds to `result` the edges that lead from `layer` to the next one at the cost of one error.
void add_errors(const kit::Nfa& nfa, char metric, int layer, kit::Nfa& result) {
  for (int state = 0; state < size_of(nfa); ++state) {
    std::set<int> successors;
    for (const auto& [symbol, targets] : nfa.next[state]) {
      for (const int to : targets) successors.insert(copy_of(nfa, to, layer + 1));
    }
    const int from = copy_of(nfa, state, layer);
    for (const int to : successors) add_edges_on_any_symbol(result, from, to);  // replacement
    if (metric == 'R') continue;
    result.epsilon[from] = successors;                                      // deletion
    add_edges_on_any_symbol(result, from, copy_of(nfa, state, layer + 1));  // insertion
  }
  if (metric == 'G') add_transpositions(nfa, layer, result);
}

// ---- The search

// The NFA of the factors of a text that count as an occurrence of `item`.
kit::Nfa occurrences(const std::string& code, const kit::SearchItem& item) {
  const bool is_scattered = code[0] == 'Q';
  kit::Nfa nfa = item.nfa;
  if (code[4] == 'D') nfa = dont_care(nfa);
  if (code[1] == 'S') {
    nfa = is_scattered ? subsequences(nfa, item.min_length) : factors(nfa, item.min_length);
  }
  if (code[3] != 'E') nfa = within_distance(without_epsilon(nfa), code[3], item.k);
  return is_scattered ? scattered(nfa) : nfa;
}

// The ends of the non-empty words of `nfa` that lie wholly after the position `after`. The start
// state is put in before each symbol and the finals are looked for after it, so the empty word is
// never reported.
std::vector<int> ends_after(const kit::Nfa& nfa, const std::string& text, int after) {
  const std::vector<int> starts = closure(nfa, {nfa.start});
  std::vector<int> ends;
  std::vector<int> active;
  for (int end = after + 1; end <= static_cast<int>(text.size()); ++end) {
    active.insert(active.end(), starts.begin(), starts.end());
    active = closure(nfa, move_on(nfa, active, text[end - 1]));
    if (has_final(nfa, active)) ends.push_back(end);
  }
  return ends;
}

}  // namespace

kit::Nfa dont_care(const kit::Nfa& nfa) {
  kit::Nfa result = layers(nfa, 1, 0);
  for (const auto& [from, symbol, to] : edges_of(nfa)) {
    if (symbol == '?') {
      add_edges_on_any_symbol(result, from, to);
    } else {
      result.next[from][symbol].insert(to);
    }
  }
  return result;
}

// A factor may begin in any state that the start leads to, and end in any that leads to a final
// one.
kit::Nfa factors(const kit::Nfa& nfa, int min_length) {
  const kit::Nfa paths = with_skips(nfa);  // here a closure holds all that a state leads to
  kit::Nfa result = nfa;
  result.start = add_state(result);
  for (const int state : closure(paths, {nfa.start})) {
    result.epsilon[result.start].insert(state);
    if (has_final(nfa, closure(paths, {state}))) result.finals.insert(state);
  }
  return at_least(result, min_length);
}

kit::Nfa subsequences(const kit::Nfa& nfa, int min_length) {
  return at_least(with_skips(nfa), min_length);
}

// The layer counts the errors.
kit::Nfa within_distance(const kit::Nfa& nfa, char metric, int k) {
  kit::Nfa result = layers(nfa, k + 1, 0);
  for (const auto& [from, symbol, to] : edges_of(nfa)) {
    for (int errors = 0; errors <= k; ++errors) {
      result.next[copy_of(nfa, from, errors)][symbol].insert(copy_of(nfa, to, errors));
    }
  }
  for (int errors = 0; errors < k; ++errors) add_errors(nfa, metric, errors, result);
  return result;
}

// Each symbol of the word is guessed to be its last or not. Only the layer in between may wait.
kit::Nfa scattered(const kit::Nfa& nfa) {
  constexpr int before = 0;
  constexpr int between = 1;
  constexpr int after = 2;
  kit::Nfa result = layers(nfa, 3, after);
  for (const auto& [from, symbol, to] : edges_of(nfa)) {
    for (const int layer : {before, between}) {
      result.next[copy_of(nfa, from, layer)][symbol].insert(
          {copy_of(nfa, to, between), copy_of(nfa, to, after)});
    }
  }
  for (int state = 0; state < size_of(nfa); ++state) {
    const int waiting = copy_of(nfa, state, between);
    add_edges_on_any_symbol(result, waiting, waiting);
  }
  return result;
}

// Any symbols may stand between two items, so the earliest end of one leaves the next most room.
std::vector<int> search_ends(const std::string& code, const std::vector<kit::SearchItem>& items,
                             const std::string& text) {
  std::vector<int> ends;
  int after = 0;
  for (const kit::SearchItem& item : items) {
    ends = ends_after(occurrences(code, item), text, after);
    if (ends.empty()) break;
    after = ends.front();
  }
  return ends;
}
