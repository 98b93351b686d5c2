// Each node of the tree becomes a fragment with one entry and one exit. No edge leads into the
// entry or out of the exit until the parent adds one, so fragments cannot disturb each other.
#include "thompson.hpp"

namespace {

using Kind = kit::Regex::Kind;

struct Fragment {
  int entry = 0;
  int exit = 0;
};

int add_state(kit::Nfa& nfa) {
  nfa.next.emplace_back();
  nfa.epsilon.emplace_back();
  return static_cast<int>(nfa.next.size()) - 1;
}

Fragment add_fragment(kit::Nfa& nfa, const kit::Regex& regex) {
  if (regex.kind == Kind::Concat) {
    const Fragment left = add_fragment(nfa, regex.operands[0]);
    const Fragment right = add_fragment(nfa, regex.operands[1]);
    nfa.epsilon[left.exit] = {right.entry};
    return {left.entry, right.exit};
  }

  const int entry = add_state(nfa);
  const int exit = add_state(nfa);
  if (regex.kind == Kind::Epsilon) {
    nfa.epsilon[entry] = {exit};
  } else if (regex.kind == Kind::Symbol) {
    nfa.next[entry][regex.symbol] = {exit};
  } else if (regex.kind == Kind::Union) {
    for (const kit::Regex& operand : regex.operands) {
      const Fragment branch = add_fragment(nfa, operand);
      nfa.epsilon[entry].insert(branch.entry);
      nfa.epsilon[branch.exit] = {exit};
    }
  } else if (regex.kind == Kind::Star) {
    const Fragment inside = add_fragment(nfa, regex.operands[0]);
    nfa.epsilon[entry] = {inside.entry, exit};        // go in, or skip
    nfa.epsilon[inside.exit] = {inside.entry, exit};  // go round again, or leave
  }
  return {entry, exit};  // For ∅ nothing joins the two.
}

}  // namespace

kit::Nfa thompson(const kit::Regex& regex, const std::string& alphabet) {
  kit::Nfa nfa;
  nfa.alphabet = alphabet;
  const Fragment whole = add_fragment(nfa, regex);
  nfa.start = whole.entry;
  nfa.finals = {whole.exit};
  return nfa;
}
