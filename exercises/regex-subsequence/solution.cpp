// Builds Glushkov's position automaton, and then gives each state the loops on which it passes
// over the text symbols that lie between those of an occurrence.
#include "regex-subsequence.hpp"

namespace {

using Kind = kit::Regex::Kind;

// What the nodes above a subtree need to know about it.
struct Outline {
  bool nullable = false;
  std::set<int> first;
  std::set<int> last;
};

// What the recursion collects for the whole regex.
struct Positions {
  std::string symbols;  // position p holds symbols[p - 1]
  std::set<std::pair<int, int>> follow;
};

std::set<int> united(std::set<int> a, const std::set<int>& b) {
  a.insert(b.begin(), b.end());
  return a;
}

void add_follow(Positions& positions, const std::set<int>& from, const std::set<int>& to) {
  for (const int p : from) {
    for (const int q : to) positions.follow.emplace(p, q);
  }
}

// Visits the left operand before the right one, so the symbols are numbered in reading order.
Outline analyse(const kit::Regex& regex, Positions& positions) {
  if (regex.kind == Kind::EmptySet) return {false, {}, {}};
  if (regex.kind == Kind::Epsilon) return {true, {}, {}};
  if (regex.kind == Kind::Symbol) {
    positions.symbols += regex.symbol;
    const int position = static_cast<int>(positions.symbols.size());
    return {false, {position}, {position}};
  }
  if (regex.kind == Kind::Star) {
    const Outline inside = analyse(regex.operands[0], positions);
    add_follow(positions, inside.last, inside.first);
    return {true, inside.first, inside.last};
  }

  const Outline left = analyse(regex.operands[0], positions);
  const Outline right = analyse(regex.operands[1], positions);
  if (regex.kind == Kind::Union) {
    return {left.nullable || right.nullable, united(left.first, right.first),
            united(left.last, right.last)};
  }
  add_follow(positions, left.last, right.first);
  return {left.nullable && right.nullable,
          left.nullable ? united(left.first, right.first) : left.first,
          right.nullable ? united(left.last, right.last) : right.last};
}

kit::Nfa position_automaton(const kit::Regex& regex, const std::string& alphabet) {
  Positions positions;
  const Outline whole = analyse(regex, positions);
  // The start state acts as a position 0 that stands before the regex.
  add_follow(positions, {0}, whole.first);

  kit::Nfa nfa;
  nfa.alphabet = alphabet;
  nfa.next.resize(positions.symbols.size() + 1);
  nfa.epsilon.resize(nfa.next.size());
  for (const auto& [p, q] : positions.follow) nfa.next[p][positions.symbols[q - 1]].insert(q);
  nfa.finals = whole.last;
  if (whole.nullable) nfa.finals.insert(0);
  return nfa;
}

// The symbols on which `state` waits, going by the edges of the position automaton.
std::string waiting_symbols(const kit::Nfa& nfa, int state) {
  const std::map<char, std::set<int>>& edges = nfa.next[state];
  if (state == nfa.start || edges.size() >= 2) return nfa.alphabet;
  if (edges.empty()) return "";
  std::string others = nfa.alphabet;
  std::erase(others, edges.begin()->first);
  return others;
}

}  // namespace

kit::Nfa subsequence_nfa(const kit::Regex& regex, const std::string& alphabet) {
  kit::Nfa nfa = position_automaton(regex, alphabet);
  for (int state = 0; state < static_cast<int>(nfa.next.size()); ++state) {
    const std::string loops = waiting_symbols(nfa, state);
    for (const char symbol : loops) nfa.next[state][symbol].insert(state);
  }
  return nfa;
}
