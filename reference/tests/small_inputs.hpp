// Every small input of a kind, and the plainest possible reading of what it means.
#pragma once

#include <algorithm>
#include <bit>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "trellis/automata/nfa.hpp"
#include "trellis/regex/regex.hpp"

namespace trellis {

// By length, then by code point.
inline std::vector<Word> all_words(WordView alphabet, int longest, int shortest = 0) {
  std::vector<Word> words{U""};
  for (std::size_t i = 0; length(words[i]) < longest; ++i) {
    for (const Symbol symbol : alphabet) words.push_back(words[i] + symbol);
  }
  std::erase_if(words, [&](const Word& word) { return length(word) < shortest; });
  return words;
}

inline std::string ascii(WordView word) {
  std::string text;
  for (const Symbol symbol : word) text += symbol < 128 ? static_cast<char>(symbol) : '?';
  return text;
}

// Every choice of edges on `states` states, with the last one final.
inline void for_all_nfas(int states, WordView alphabet,
                         const std::function<void(const Nfa&)>& visit) {
  const int columns = length(alphabet) + 1;
  const int possible = states * states * columns;
  for (unsigned edges = 0; edges < 1U << possible; ++edges) {
    Nfa nfa{Word(alphabet), 0, {states - 1}, {}, {}};
    while (nfa.size() < states) nfa.add_state();
    for (int edge = 0; edge < possible; ++edge) {
      if ((edges >> edge & 1U) == 0) continue;
      const int column = edge % columns;
      const State from = edge / columns % states;
      (column == 0 ? nfa.epsilon[from] : nfa.next[from][alphabet[column - 1]])
          .insert(edge / columns / states);
    }
    visit(nfa);
  }
}

// Where paths that spell `word` can end: a search over pairs of a state and a position.
inline StateSet path_ends(const Nfa& nfa, State start, WordView word) {
  std::set<std::pair<State, int>> seen;
  StateSet ends;
  const std::function<void(State, int)> go = [&](State state, int read) {
    if (!seen.emplace(state, read).second) return;
    if (read == length(word)) ends.insert(state);
    for (const State to : nfa.epsilon[state]) go(to, read);
    if (read == length(word) || !nfa.next[state].contains(word[read])) return;
    for (const State to : nfa.next[state].at(word[read])) go(to, read + 1);
  };
  go(start, 0);
  return ends;
}

inline bool has_path(const Nfa& nfa, WordView word) {
  return any_final(nfa, path_ends(nfa, nfa.start, word));
}

// The symbols of `word` whose bits are set in `chosen`.
inline Word picked(WordView word, unsigned chosen) {
  Word result;
  for (std::size_t i = 0; i < word.size(); ++i) {
    if ((chosen >> i & 1U) != 0) result += word[i];
  }
  return result;
}

inline bool is_one_run(unsigned chosen) {
  return std::has_single_bit((chosen >> std::countr_zero(chosen)) + 1);
}

// Every tree over a, b, ε and ∅ with up to `nodes` nodes.
inline std::vector<Regex> all_regexes(int nodes) {
  std::vector<std::vector<Regex>> by_size(nodes + 1);
  by_size[1] = {Regex::of('a'), Regex::of('b'), Regex::epsilon(), Regex::empty_set()};
  std::vector<Regex> all = by_size[1];
  for (int size = 2; size <= nodes; ++size) {
    for (const Regex& inside : by_size[size - 1]) by_size[size].push_back(Regex::star(inside));
    for (int left_size = 1; left_size < size - 1; ++left_size) {
      for (const Regex& left : by_size[left_size]) {
        for (const Regex& right : by_size[size - 1 - left_size]) {
          by_size[size].insert(by_size[size].end(),
                               {Regex::union_of(left, right), Regex::concat(left, right)});
        }
      }
    }
    all.insert(all.end(), by_size[size].begin(), by_size[size].end());
  }
  return all;
}

// By the definition of each operator, trying every way to cut the word.
inline bool matches(const Regex& regex, WordView word) {
  const auto splits = [&](const Regex& first, const Regex& rest, std::size_t least) {
    for (std::size_t cut = least; cut <= word.size(); ++cut) {
      if (matches(first, word.substr(0, cut)) && matches(rest, word.substr(cut))) return true;
    }
    return false;
  };
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
      break;
    case Regex::Kind::Epsilon:
      return word.empty();
    case Regex::Kind::Literal:
      return word.size() == 1 && word[0] == regex.symbol();
    case Regex::Kind::Union:
      return matches(regex.left(), word) || matches(regex.right(), word);
    case Regex::Kind::Concat:
      return splits(regex.left(), regex.right(), 0);
    case Regex::Kind::Star:
      return word.empty() || splits(regex.inside(), regex, 1);
  }
  return false;
}

inline std::vector<int> naive_ends(WordView pattern, WordView text) {
  std::vector<int> ends;
  for (int end = 1; end <= length(text); ++end) {
    if (text.substr(0, end).ends_with(pattern)) ends.push_back(end);
  }
  return ends;
}

inline std::vector<int> naive_ends(const Regex& regex, WordView text) {
  std::set<int> ends;
  for (int end = 1; end <= length(text); ++end) {
    for (int start = 0; start < end; ++start) {
      if (matches(regex, text.substr(start, end - start))) ends.insert(end);
    }
  }
  return {ends.begin(), ends.end()};
}

}  // namespace trellis
