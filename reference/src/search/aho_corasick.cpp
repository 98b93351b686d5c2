#include "trellis/search/aho_corasick.hpp"

#include <algorithm>

namespace trellis {

State ac_step(const AhoCorasick& machine, State state, Symbol symbol) {
  for (;; state = machine.failure[state]) {
    const auto& children = machine.trie[state].children;
    if (const auto child = children.find(symbol); child != children.end()) return child->second;
    if (state == 0) return 0;
  }
}

AhoCorasick aho_corasick(const std::vector<Word>& keywords) {
  AhoCorasick machine{trie_of(keywords), {0}, {{}}};
  // Breadth-first, so all that is shallower than a state is ready before it.
  for (State state = 1; state < std::ssize(machine.trie); ++state) {
    const TrieState& own = machine.trie[state];
    const State failure =
        own.parent == 0 ? 0 : ac_step(machine, machine.failure[own.parent], own.symbol);
    std::vector<Word> output = machine.output[failure];
    if (own.final) output.insert(output.begin(), word_of(machine.trie, state));
    machine.failure.push_back(failure);
    machine.output.push_back(std::move(output));
  }
  return machine;
}

std::vector<Match> ac_search(const AhoCorasick& machine, WordView text) {
  std::vector<Match> matches;
  for (int position = 1, state = 0; position <= length(text); ++position) {
    state = ac_step(machine, state, text[position - 1]);
    for (const Word& keyword : machine.output[state]) matches.push_back({position, keyword});
  }
  std::sort(matches.begin(), matches.end());
  return matches;
}

}  // namespace trellis
