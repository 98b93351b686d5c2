#include "trellis/search/keyword_dfa.hpp"

#include <algorithm>
#include "trellis/search/match.hpp"

namespace trellis {

Nfa keyword_nfa(const std::vector<Word>& keywords, const Word& alphabet) {
  Nfa nfa = blank_nfa(alphabet, 1);
  nfa.add_edges(0, alphabet, 0);
  for (const Word& keyword : keywords) {
    State last = 0;
    for (int i = 0; i < pattern_length(keyword); ++i) {
      const State state = nfa.add_state();
      nfa.next[last][keyword[i]].insert(state);
      last = state;
    }
    nfa.finals.insert(last);
  }
  return nfa;
}

std::vector<Word> keyword_prefixes(const std::vector<Word>& keywords) {
  std::vector<Word> prefixes{U""};
  for (const Word& keyword : keywords) {
    for (int size = 1; size <= pattern_length(keyword); ++size)
      prefixes.push_back(keyword.substr(0, size));
  }
  return prefixes;
}

SubsetDfa keyword_dfa(const std::vector<Word>& keywords, const Word& alphabet) {
  const std::vector<Word> prefixes = keyword_prefixes(keywords);
  const std::set<Word> known(prefixes.begin(), prefixes.end());
  const auto longest_suffix = [&](const Word& prefix, Symbol symbol) {
    Word word = prefix + symbol;
    while (!known.contains(word)) word.erase(0, 1);
    return word;
  };
  const auto ends_with_keyword = [&](const Word& prefix) {
    return std::ranges::any_of(keywords,
                               [&](const Word& keyword) { return prefix.ends_with(keyword); });
  };
  const auto [dfa, words] = explore(alphabet, Word(), longest_suffix, ends_with_keyword);

  SubsetDfa result{dfa, std::vector<StateSet>(words.size())};
  for (State row = 0; row < dfa.size(); ++row) {
    for (State state = 0; state < std::ssize(prefixes); ++state) {
      if (words[row].ends_with(prefixes[state])) result.labels[row].insert(state);
    }
  }
  return result;
}

}  // namespace trellis
