// The trie is kept as a map from the word that leads to a state: the parent of a state is its word
// without the last symbol, and an edge exists if the longer word is a key too.
#include "commentz-walter.hpp"

namespace {

int length(const std::string& word) { return static_cast<int>(word.size()); }

std::string reversed(const std::string& word) { return {word.rbegin(), word.rend()}; }

int shortest_length(const std::vector<std::string>& patterns) {
  return length(*std::ranges::min_element(patterns, {}, length));
}

std::set<std::string> final_states(const std::vector<std::string>& patterns) {
  std::set<std::string> finals;
  for (const std::string& pattern : patterns) finals.insert(reversed(pattern));
  return finals;
}

void lower_to(int& value, int bound) { value = std::min(value, bound); }

}  // namespace

std::map<char, int> cw_char(const std::vector<std::string>& patterns) {
  const int lmin = shortest_length(patterns);
  std::map<char, int> depths;
  for (const std::string& word : final_states(patterns)) {
    for (int depth = 1; depth <= length(word); ++depth) {
      const auto entry = depths.try_emplace(word[depth - 1], lmin + 1).first;
      lower_to(entry->second, depth);
    }
  }
  return depths;
}

std::map<std::string, kit::TrieShifts> cw_shifts(const std::vector<std::string>& patterns) {
  const int lmin = shortest_length(patterns);
  const std::set<std::string> finals = final_states(patterns);

  std::map<std::string, kit::TrieShifts> trie;
  trie[""] = {.shift1 = 1, .shift2 = lmin};
  for (const std::string& word : finals) {
    for (int depth = 1; depth <= length(word); ++depth) {
      trie[word.substr(0, depth)] = {.shift1 = lmin, .shift2 = lmin};
    }
  }

  // Each state v bounds the shifts of the states that are its proper suffixes, the root apart.
  for (const auto& state : trie) {
    const std::string& v = state.first;
    for (int difference = 1; difference < length(v); ++difference) {
      const auto w = trie.find(v.substr(difference));
      if (w == trie.end()) continue;
      lower_to(w->second.shift1, difference);
      if (finals.contains(v)) lower_to(w->second.shift2, difference);
    }
  }

  // A word sorts after its prefixes, so a parent's shift2 is complete before it is handed down.
  for (auto& [word, shifts] : trie) {
    if (!word.empty()) lower_to(shifts.shift2, trie.at(word.substr(0, word.size() - 1)).shift2);
  }
  return trie;
}

kit::DictionaryRun cw_search(const std::vector<std::string>& patterns, const std::string& text) {
  const int lmin = shortest_length(patterns);
  const std::set<std::string> finals = final_states(patterns);
  const std::map<char, int> depths = cw_char(patterns);
  const std::map<std::string, kit::TrieShifts> trie = cw_shifts(patterns);

  // char(a) for the text symbol at `position`. Position 0 lies off the left edge.
  const auto char_at = [&](int position) {
    const auto entry = position == 0 ? depths.end() : depths.find(text[position - 1]);
    return entry == depths.end() ? lmin + 1 : entry->second;
  };

  kit::DictionaryRun run;
  int window = lmin;
  while (window <= length(text)) {
    run.windows.push_back(window);
    std::string state;
    int position = window;
    while (position > 0 && trie.contains(state + text[position - 1])) {
      state += text[position - 1];
      --position;
      if (finals.contains(state))
        run.matches.push_back({.end = window, .pattern = reversed(state)});
    }
    const kit::TrieShifts& shifts = trie.at(state);
    const int by_symbol = char_at(position) - length(state) - 1;
    window += std::min(std::max(shifts.shift1, by_symbol), shifts.shift2);
  }
  return run;
}
