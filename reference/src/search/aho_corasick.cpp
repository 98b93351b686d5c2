// The invariant: the state is the longest word of the trie that the text so far ends with. Its
// failure links lead through all the shorter ones, as the borders do in kmp.cpp. With the keywords
// she and he, the link of she leads to he, and so she reports both.
#include "trellis/search/aho_corasick.hpp"

#include <algorithm>

namespace trellis {

// A link leads to a shallower state and a symbol goes at most one deeper. So a whole search follows
// no more links than it reads symbols.
State ac_step(const AhoCorasick& machine, State state, Symbol symbol) {
  while (true) {
    const auto& children = machine.trie[state].children;
    if (const auto child = children.find(symbol); child != children.end()) return child->second;
    if (state == 0) return 0;  // no keyword even begins with the symbol
    state = machine.failure[state];
  }
}

AhoCorasick aho_corasick(const std::vector<Word>& keywords) {
  // Only the root has its entries so far: it fails to itself, and reports nothing.
  AhoCorasick machine{.trie = trie_of(keywords), .failure = {0}, .output = {{}}};
  // Breadth-first, so all that is shallower than a state is ready before it.
  for (State state = 1; state < std::ssize(machine.trie); ++state) {
    const TrieState& own = machine.trie[state];
    // A non-empty proper suffix of wa is a proper suffix of w and then a, so go on from the
    // parent's link. A single symbol has no such suffix, and the step would lead back to itself.
    const State failure =
        own.parent == 0 ? 0 : ac_step(machine, machine.failure[own.parent], own.symbol);
    // Every keyword that is a proper suffix of this word is a suffix of its failure state as well.
    std::vector<Word> output = machine.output[failure];
    if (own.final) output.insert(output.begin(), word_of(machine.trie, state));
    machine.failure.push_back(failure);
    machine.output.push_back(std::move(output));
  }
  return machine;
}

std::vector<Match> ac_search(const AhoCorasick& machine, WordView text) {
  std::vector<Match> matches;
  State state = 0;
  for (int position = 1; position <= length(text); ++position) {
    state = ac_step(machine, state, text[position - 1]);
    for (const Word& keyword : machine.output[state]) matches.push_back({position, keyword});
  }
  // The ends are in order already, but the keywords at one end have come by length.
  std::sort(matches.begin(), matches.end());
  return matches;
}

}  // namespace trellis
