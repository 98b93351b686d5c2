#include "trellis/regex/thompson.hpp"

namespace trellis {
namespace {

// Builds the part for `regex` from `entry` on, which has no edges yet, and returns its exit.
State add_thompson_part(Nfa& nfa, const Regex& regex, State entry) {
  const auto branch = [&](const Regex& operand) {
    const State inner = nfa.add_state();
    nfa.epsilon[entry].insert(inner);
    return std::pair(inner, add_thompson_part(nfa, operand, inner));
  };
  if (regex.kind() == Regex::Kind::Concat) {
    return add_thompson_part(nfa, regex.right(), add_thompson_part(nfa, regex.left(), entry));
  }
  StateSet before_exit;
  if (regex.kind() == Regex::Kind::Union) {
    before_exit = {branch(regex.left()).second, branch(regex.right()).second};
  } else if (regex.kind() == Regex::Kind::Star) {
    const auto [first, last] = branch(regex.inside());
    nfa.epsilon[last].insert(first);
    before_exit = {entry, last};
  } else if (regex.kind() == Regex::Kind::Epsilon) {
    before_exit = {entry};
  }
  const State exit = nfa.add_state();
  for (const State state : before_exit) nfa.epsilon[state].insert(exit);
  if (regex.kind() == Regex::Kind::Literal) nfa.next[entry][regex.symbol()] = {exit};
  return exit;
}

}  // namespace

Nfa thompson(const Regex& regex, const Word& alphabet) {
  Nfa nfa;
  nfa.alphabet = alphabet;
  nfa.start = nfa.add_state();
  nfa.finals = {add_thompson_part(nfa, regex, nfa.start)};
  return nfa;
}

}  // namespace trellis
