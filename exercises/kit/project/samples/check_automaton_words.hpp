// Lists the short words of an automaton, by spelling out its paths. That takes exponential time.
#ifndef TRELLIS_CHECK_AUTOMATON_WORDS_HPP
#define TRELLIS_CHECK_AUTOMATON_WORDS_HPP

#include "check_language.hpp"

namespace samples {

inline std::set<std::string> words_of(kit::Nfa nfa, const Language& tried) {
  nfa.epsilon.resize(nfa.next.size());
  std::set<std::string> words;
  std::set<std::pair<int, std::string>> paths;
  for (std::vector<std::pair<int, std::string>> open{{nfa.start, ""}}; !open.empty();) {
    const auto [state, word] = open.back();
    open.pop_back();
    if (state < 0 || state >= static_cast<int>(nfa.next.size()))
      throw std::runtime_error("a path leads to the state " + show(state) + ", which next lacks");
    if (!tried.matters(word) || !paths.emplace(state, word).second) continue;
    if (nfa.finals.contains(state)) words.insert(word);
    for (const int to : nfa.epsilon[state]) open.emplace_back(to, word);
    for (const auto& [symbol, targets] : nfa.next[state]) {
      for (const int to : targets) open.emplace_back(to, word + symbol);
    }
  }
  return words;
}

inline std::set<std::string> words_of(const kit::Dfa& dfa, const Language& tried) {
  kit::Nfa nfa{dfa.alphabet, dfa.start, dfa.finals, {}, {}};
  for (const auto& row : dfa.next) {
    nfa.next.emplace_back();
    for (const auto& [symbol, to] : row) nfa.next.back()[symbol] = {to};
  }
  return words_of(nfa, tried);
}

// With only those final states whose level is from `least` to `most`.
inline kit::Nfa levels_of(kit::LevelledNfa trellis, int least, int most) {
  std::erase_if(trellis.nfa.finals, [&](int state) {
    return trellis.level.at(state) < least || trellis.level.at(state) > most;
  });
  return trellis.nfa;
}

// With each vertex's label on the edges out of it.
inline kit::Nfa labels_on_edges(const auto& graph, char unlabelled, char end_marker) {
  kit::Nfa nfa{"", graph.start, {}, {}, {}};
  for (const char label : graph.label) {
    const std::vector<int>& next = graph.next.at(nfa.next.size());
    if (label == end_marker && !next.empty()) nfa.finals.insert(static_cast<int>(nfa.next.size()));
    nfa.next.emplace_back();
    nfa.epsilon.emplace_back();
    if (label == end_marker) continue;
    (label == unlabelled ? nfa.epsilon.back() : nfa.next.back()[label])
        .insert(next.begin(), next.end());
  }
  return nfa;
}

}  // namespace samples

#endif
