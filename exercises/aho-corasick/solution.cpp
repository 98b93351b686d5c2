// Keeps the deepest state of the trie that the text read so far ends with. Its depth grows by at
// most 1 for each symbol and shrinks with each failure link, so n symbols take at most 2n moves.
#include "aho-corasick.hpp"

namespace {

constexpr int root = 0;

int add_state(kit::AhoCorasick& trie) {
  trie.go.emplace_back();
  trie.failure.push_back(root);
  trie.output.emplace_back();
  return static_cast<int>(trie.go.size()) - 1;
}

// The trie alone: each keyword is output only in its own state, and every link leads to the root.
kit::AhoCorasick trie_of(const std::vector<std::string>& keywords) {
  kit::AhoCorasick trie;
  add_state(trie);
  for (const std::string& keyword : keywords) {
    int state = root;
    for (const char symbol : keyword) {
      if (!trie.go[state].contains(symbol)) {
        const int child = add_state(trie);
        trie.go[state][symbol] = child;
      }
      state = trie.go[state][symbol];
    }
    trie.output[state].insert(keyword);
  }
  return trie;
}

// Follows failure links up to a state that has an edge for `symbol`, and takes that edge.
int step(const kit::AhoCorasick& automaton, int state, char symbol) {
  while (state != root && !automaton.go[state].contains(symbol)) state = automaton.failure[state];
  const auto edge = automaton.go[state].find(symbol);
  return edge == automaton.go[state].end() ? root : edge->second;
}

}  // namespace

// Breadth first, because a state's link and output are made from those of shallower states.
kit::AhoCorasick ac_automaton(const std::vector<std::string>& keywords) {
  kit::AhoCorasick automaton = trie_of(keywords);
  std::queue<int> parents;
  parents.push(root);
  while (!parents.empty()) {
    const int parent = parents.front();
    parents.pop();
    for (const auto& [symbol, child] : automaton.go[parent]) {
      // A step from the root would lead to the child itself, which is no proper suffix.
      const int link = parent == root ? root : step(automaton, automaton.failure[parent], symbol);
      automaton.failure[child] = link;
      automaton.output[child].insert(automaton.output[link].begin(), automaton.output[link].end());
      parents.push(child);
    }
  }
  return automaton;
}

std::vector<kit::Match> ac_matches(const std::vector<std::string>& keywords,
                                   const std::string& text) {
  const kit::AhoCorasick automaton = ac_automaton(keywords);
  std::vector<kit::Match> matches;
  int state = root;
  int position = 0;
  for (const char symbol : text) {
    ++position;
    state = step(automaton, state, symbol);
    for (const std::string& keyword : automaton.output[state]) {
      matches.push_back({position, keyword});
    }
  }
  return matches;
}
