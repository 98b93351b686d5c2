// The DFA is built on words instead of sets: a state is the longest prefix of a keyword that the
// text ends with. The sets that the subset construction would give are read off afterwards.
#include "trellis/search/keyword_dfa.hpp"

#include <algorithm>

#include "trellis/search/match.hpp"

namespace trellis {

Nfa keyword_nfa(const std::vector<Word>& keywords, const Word& alphabet) {
  Nfa nfa = blank_nfa(alphabet, 1);
  nfa.add_edges(0, alphabet, 0);  // a match may begin anywhere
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

// In the order in which keyword_nfa() adds its states, so a shared prefix comes more than once.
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
  // The old text matters no further back than `prefix`: a longer word that fits now would have
  // been a longer prefix before the symbol. The empty word is known, so the loop ends.
  const auto longest_suffix = [&](const Word& prefix, Symbol symbol) {
    Word word = prefix + symbol;
    while (!known.contains(word)) word.erase(0, 1);
    return word;
  };
  // Not just "is a keyword": one may end in the middle of another, as he does in shed.
  const auto ends_with_keyword = [&](const Word& prefix) {
    return std::ranges::any_of(keywords,
                               [&](const Word& keyword) { return prefix.ends_with(keyword); });
  };
  const auto [dfa, words] = explore(alphabet, Word(), longest_suffix, ends_with_keyword);

  // The NFA is in each state whose word the text ends with, and those are suffixes of the longest.
  SubsetDfa result{dfa, std::vector<StateSet>(words.size())};
  for (State row = 0; row < dfa.size(); ++row) {
    for (State state = 0; state < std::ssize(prefixes); ++state) {
      if (words[row].ends_with(prefixes[state])) result.labels[row].insert(state);
    }
  }
  return result;
}

}  // namespace trellis
