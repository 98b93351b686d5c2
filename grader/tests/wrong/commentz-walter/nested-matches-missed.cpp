// Reports only the longest match of each window.
#include "commentz-walter.hpp"

struct Node {
  std::string word;
  int parent = 0;
  bool final = false;
  std::map<char, int> child;
};

struct Trie {
  std::vector<Node> nodes{Node{}};
  int lmin = 1 << 30;

  explicit Trie(const std::vector<std::string> &patterns) {
    for (const std::string &p : patterns) {
      lmin = std::min<int>(lmin, p.size());
      int at = 0;
      for (auto c = p.rbegin(); c != p.rend(); ++c) {
        if (nodes[at].child.emplace(*c, nodes.size()).second)
          nodes.push_back({nodes[at].word + *c, at, false, {}});
        at = nodes[at].child[*c];
      }
      nodes[at].final = true;
    }
  }
};

std::map<char, int> cw_char(const std::vector<std::string> &patterns) {
  Trie trie(patterns);
  std::map<char, int> table;
  for (const Node &node : trie.nodes) {
    for (const auto &edge : node.child) {
      int &least = table.emplace(edge.first, trie.lmin + 1).first->second;
      least = std::min<int>(least, node.word.size() + 1);
    }
  }
  return table;
}

std::map<std::string, kit::TrieShifts> cw_shifts(const std::vector<std::string> &patterns) {
  Trie trie(patterns);
  std::map<std::string, kit::TrieShifts> table{{"", {1, trie.lmin}}};
  for (const Node &w : trie.nodes) {
    if (w.word.empty()) continue;
    kit::TrieShifts s{trie.lmin, table[trie.nodes[w.parent].word].shift2};
    for (const Node &v : trie.nodes) {
      if (&v == &w || !v.word.ends_with(w.word)) continue;
      int k = v.word.size() - w.word.size();
      if (k < s.shift1) s.shift1 = k;
      if (v.final && k < s.shift2) s.shift2 = k;
    }
    table[w.word] = s;
  }
  return table;
}

kit::DictionaryRun cw_search(const std::vector<std::string> &patterns, const std::string &text) {
  Trie trie(patterns);
  auto chars = cw_char(patterns);
  auto table = cw_shifts(patterns);
  kit::DictionaryRun out;
  int n = text.size();
  int pos = trie.lmin - 1;
  while (pos < n) {
    out.windows.push_back(pos + 1);
    const Node *node = &trie.nodes[0];
    int d = 0;
    int longest = 0;
    while (d <= pos && node->child.contains(text[pos - d])) {
      node = &trie.nodes[node->child.at(text[pos - d])];
      ++d;
      if (node->final) longest = d;
    }
    if (longest > 0) out.matches.push_back({pos + 1, text.substr(pos + 1 - longest, longest)});
    int bad = trie.lmin + 1;
    if (d <= pos && chars.contains(text[pos - d])) bad = chars[text[pos - d]];
    kit::TrieShifts s = table[node->word];
    pos += std::min(std::max(s.shift1, bad - d - 1), s.shift2);
  }
  return out;
}
