// The NFA's active states depend only on the longest prefix of a keyword that the text read so far
// ends with. So the DFA has one state for each such prefix, and can be written down directly.
#include "keyword-dfa.hpp"

namespace {

// What the path from state 0 spells, for each state of the NFA in order.
std::vector<std::string> spellings(const std::vector<std::string>& keywords) {
  std::vector<std::string> spelled{""};
  for (const std::string& keyword : keywords) {
    for (std::size_t length = 1; length <= keyword.size(); ++length) {
      spelled.push_back(keyword.substr(0, length));
    }
  }
  return spelled;
}

// State 0 spells the empty word, so it is in every subset.
std::set<int> active_after(const std::string& word, const std::vector<std::string>& spelled) {
  std::set<int> subset;
  for (int state = 0; state < static_cast<int>(spelled.size()); ++state) {
    if (word.ends_with(spelled[state])) subset.insert(state);
  }
  return subset;
}

// The loop ends at the latest with the empty word, which is the start state.
int longest_suffix_state(std::string word, const std::map<std::string, int>& state_of) {
  while (!state_of.contains(word)) word.erase(0, 1);
  return state_of.at(word);
}

}  // namespace

kit::Nfa keyword_nfa(const std::vector<std::string>& keywords, const std::string& alphabet) {
  kit::Nfa nfa;
  nfa.alphabet = alphabet;
  nfa.next.emplace_back();
  for (const char symbol : alphabet) nfa.next[0][symbol].insert(0);
  for (const std::string& keyword : keywords) {
    int state = 0;
    for (const char symbol : keyword) {
      const int added = static_cast<int>(nfa.next.size());
      nfa.next.emplace_back();
      nfa.next[state][symbol].insert(added);
      state = added;
    }
    nfa.finals.insert(state);
  }
  nfa.epsilon.resize(nfa.next.size());
  return nfa;
}

kit::SubsetDfa keyword_dfa(const std::vector<std::string>& keywords, const std::string& alphabet) {
  const std::set<int> nfa_finals = keyword_nfa(keywords, alphabet).finals;
  const std::vector<std::string> spelled = spellings(keywords);

  // A prefix that several keywords share is numbered only once. The empty one gets 0.
  std::map<std::string, int> state_of;
  for (const std::string& prefix : spelled) {
    state_of.emplace(prefix, static_cast<int>(state_of.size()));
  }

  kit::SubsetDfa result;
  result.dfa.alphabet = alphabet;
  result.dfa.next.resize(state_of.size());
  result.subsets.resize(state_of.size());
  for (const auto& [prefix, state] : state_of) {
    result.subsets[state] = active_after(prefix, spelled);
    for (const int member : result.subsets[state]) {
      if (nfa_finals.contains(member)) result.dfa.finals.insert(state);
    }
    for (const char symbol : alphabet) {
      result.dfa.next[state][symbol] = longest_suffix_state(prefix + symbol, state_of);
    }
  }
  return result;
}
