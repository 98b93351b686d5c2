// One recursion over the tree numbers the symbols and finds nullable, first, last and follow
// together. The automaton is read off from these.
#include "glushkov.hpp"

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

}  // namespace

std::set<int> first_positions(const kit::Regex& regex) {
  Positions positions;
  return analyse(regex, positions).first;
}

std::set<int> last_positions(const kit::Regex& regex) {
  Positions positions;
  return analyse(regex, positions).last;
}

std::set<std::pair<int, int>> follow_pairs(const kit::Regex& regex) {
  Positions positions;
  analyse(regex, positions);
  return positions.follow;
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
