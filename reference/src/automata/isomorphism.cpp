// No renaming has to be guessed. A word leads to one state in each DFA, and those two have to be
// partners. So walk both DFAs in step, and see whether the pairs ever contradict each other.
#include "trellis/automata/isomorphism.hpp"

namespace trellis {

std::optional<std::map<State, State>> isomorphism(const Dfa& a, const Dfa& b) {
  const Word alphabet = alphabet_of(a.alphabet() + b.alphabet());
  // `nowhere` is its own partner, so a transition that only one side has is an ordinary clash.
  std::map<State, State> partner{{nowhere, nowhere}};
  StateSet taken{nowhere};
  // Pairs that some word leads to, so that any renaming has to make them partners.
  std::vector<std::pair<State, State>> due{{a.start(), b.start()}};
  while (!due.empty()) {
    const auto [p, q] = due.back();
    due.pop_back();
    if (partner.contains(p)) {
      if (partner.at(p) != q) return std::nullopt;  // p would need two new names
      continue;
    }
    if (taken.contains(q)) return std::nullopt;  // two states would get one name
    if (a.is_final(p) != b.is_final(q)) return std::nullopt;

    // Each state gets here once at most, so the loop ends.
    partner[p] = q;
    taken.insert(q);
    for (const Symbol symbol : alphabet) due.emplace_back(a.next(p, symbol), b.next(q, symbol));
  }
  partner.erase(nowhere);
  return partner;
}

}  // namespace trellis
