#include <algorithm>

#include "catalogue/search/aho_corasick/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"

namespace trellis::grader::aho_corasick_entry {
namespace {

// The construction and the search, with the places where they go wrong.
struct Variant {
  bool inherits = true;
  int tries_for_failure = -1;  // at how many states the symbol is tried; all there are, if negative
  int tries_in_search = -1;

  static State step(const AhoCorasick& machine, State state, Symbol symbol, int tries) {
    for (; tries > 0; --tries, state = machine.failure[state]) {
      if (machine.trie[state].children.contains(symbol))
        return machine.trie[state].children.at(symbol);
    }
    return tries < 0 ? ac_step(machine, state, symbol) : 0;
  }

  [[nodiscard]] AhoCorasick machine(const Input& input) const {
    AhoCorasick result{trie_of(input.patterns().words), {0}, {{}}};
    for (State state = 1; state < std::ssize(result.trie); ++state) {
      const TrieState& own = result.trie[state];
      result.failure.push_back(own.parent == 0 ? 0
                                               : step(result, result.failure[own.parent],
                                                      own.symbol, tries_for_failure));
      result.output.push_back(inherits ? result.output[result.failure.back()]
                                       : std::vector<Word>{});
      if (own.final) result.output.back().push_back(word_of(result.trie, state));
    }
    return result;
  }

  [[nodiscard]] Matches search(const Input& input) const {
    const AhoCorasick built = machine(input);
    Matches matches;
    for (int position = 0, state = 0; const Symbol symbol : input.word("text")) {
      state = step(built, state, symbol, tries_in_search);
      ++position;
      for (const Word& keyword : built.output[state]) matches.all.push_back({position, keyword});
    }
    std::sort(matches.all.begin(), matches.all.end());
    return matches;
  }
};

Symptom searching_with(Variant variant) {
  return {&matches_part, [=](const Input& input) { return variant.search(input); }};
}

// A wrong automaton shows in the search too.
std::vector<Symptom> built_with(Variant variant) {
  return {{&automaton_part, [=](const Input& input) { return as_table(variant.machine(input)); }},
          searching_with(variant)};
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"output-not-inherited", "giving each state only its own keyword",
       "A keyword may end inside a longer one. Which state is it that knows of it?",
       built_with({.inherits = false})},
      {"failure-always-root", "letting every state fail to the root",
       "A suffix of what was read may be the beginning of a keyword.",
       built_with({.tries_for_failure = 0})},
      {"failure-one-step", "trying a state's symbol only at its parent's failure",
       "If that state has no such edge, its own failure may have one.",
       built_with({.tries_for_failure = 1})},
      {"search-fails-once",
       "following just one failure in the search",
       "The state that you fail to may lack the edge as well.",
       {searching_with({.tries_in_search = 2})}},
      zero_based_positions(matches_part),
  };
}

}  // namespace trellis::grader::aho_corasick_entry
