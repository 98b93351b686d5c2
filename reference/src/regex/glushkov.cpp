// One walk over the tree finds all three sets. `first` and `last` of a node come from those of its
// operands. Two positions can be neighbours in a word for two reasons only: a concatenation puts
// one operand after the other, or a star puts its operand after itself.
//
// In (a+b)*c, with positions 1, 2, 3: first is {1, 2, 3}, last is {3}, 1 and 2 may each be followed
// by 1, 2 or 3, and 3 by nothing.
#include "trellis/regex/glushkov.hpp"

namespace trellis {
namespace {

// The positions at which a word of one node may begin, and those at which it may end.
struct Borders {
  StateSet first;
  StateSet last;
};

void let_follow(Positions& all, const StateSet& before, const StateSet& after) {
  for (const int position : before) all.follow[position].insert(after.begin(), after.end());
}

// Numbers the positions of `regex`, and adds the pairs that follow each other within it.
// The left operand is always walked first, so the numbers run from left to right.
Borders walk(const Regex& regex, Positions& all) {
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
    case Regex::Kind::Epsilon:
      break;  // they have no position, and differ only in nullable()
    case Regex::Kind::Literal: {
      all.symbols += regex.symbol();
      const int position = length(all.symbols);
      all.follow[position] = {};
      return {.first = {position}, .last = {position}};
    }
    case Regex::Kind::Union: {  // a word of E + F lies within one of the two
      Borders either = walk(regex.left(), all);
      Borders right = walk(regex.right(), all);
      either.first.merge(right.first);
      either.last.merge(right.last);
      return either;
    }
    case Regex::Kind::Concat: {
      Borders left = walk(regex.left(), all);
      Borders right = walk(regex.right(), all);
      let_follow(all, left.last, right.first);
      // A word of EF begins in E and ends in F. But where the share of one may be empty, it may
      // begin or end in the other.
      if (regex.left().nullable()) left.first.merge(right.first);
      if (regex.right().nullable()) right.last.merge(left.last);
      return {.first = left.first, .last = right.last};
    }
    case Regex::Kind::Star: {  // where one round ends, the next may begin
      Borders inside = walk(regex.inside(), all);
      let_follow(all, inside.last, inside.first);
      return inside;
    }
  }
  return {};
}

}  // namespace

Positions positions_of(const Regex& regex) {
  Positions all;
  const Borders ends = walk(regex, all);
  all.nullable = regex.nullable();
  all.first = ends.first;
  all.last = ends.last;
  return all;
}

Nfa position_automaton(const Positions& positions, const Word& alphabet) {
  Nfa nfa = blank_nfa(alphabet, length(positions.symbols) + 1);
  for (State from = 0; from < nfa.size(); ++from) {
    const StateSet& may_come_next = from == 0 ? positions.first : positions.follow.at(from);
    // To enter a position is to read its symbol, so all edges into a state have the same label.
    for (const int to : may_come_next) nfa.next[from][positions.symbols[to - 1]].insert(to);
  }
  nfa.finals = positions.last;
  if (positions.nullable) nfa.finals.insert(0);  // the empty word has no last position
  return nfa;
}

}  // namespace trellis
