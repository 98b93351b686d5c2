#include "trellis/regex/glushkov.hpp"

namespace trellis {
namespace {

struct Borders {
  StateSet first;
  StateSet last;
};

void let_follow(Positions& all, const StateSet& before, const StateSet& after) {
  for (const int position : before) all.follow[position].insert(after.begin(), after.end());
}

// Numbers the positions of `regex`, and adds the pairs that follow each other within it.
Borders walk(const Regex& regex, Positions& all) {
  if (regex.kind() == Regex::Kind::Literal) {
    all.symbols += regex.symbol();
    const int position = length(all.symbols);
    all.follow[position] = {};
    return {{position}, {position}};
  }
  if (regex.kind() == Regex::Kind::Star) {
    Borders inside = walk(regex.inside(), all);
    let_follow(all, inside.last, inside.first);
    return inside;
  }
  const bool is_union = regex.kind() == Regex::Kind::Union;
  if (!is_union && regex.kind() != Regex::Kind::Concat) return {};

  Borders left = walk(regex.left(), all);
  Borders right = walk(regex.right(), all);
  if (!is_union) let_follow(all, left.last, right.first);
  if (is_union || regex.left().nullable()) left.first.merge(right.first);
  if (is_union || regex.right().nullable()) right.last.merge(left.last);
  return {left.first, right.last};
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
    for (const int to : from == 0 ? positions.first : positions.follow.at(from)) {
      nfa.next[from][positions.symbols[to - 1]].insert(to);
    }
  }
  nfa.finals = positions.last;
  if (positions.nullable) nfa.finals.insert(0);
  return nfa;
}

}  // namespace trellis
