#include "trellis/automata/isomorphism.hpp"

namespace trellis {

std::optional<std::map<State, State>> isomorphism(const Dfa& a, const Dfa& b) {
  const Word alphabet = alphabet_of(a.alphabet() + b.alphabet());
  std::map<State, State> partner{{nowhere, nowhere}};
  StateSet taken{nowhere};
  std::vector<std::pair<State, State>> due{{a.start(), b.start()}};
  while (!due.empty()) {
    const auto [p, q] = due.back();
    due.pop_back();
    if (partner.contains(p) && partner.at(p) == q) continue;
    if (partner.contains(p) || taken.contains(q) || a.is_final(p) != b.is_final(q))
      return std::nullopt;
    partner[p] = q;
    taken.insert(q);
    for (const Symbol symbol : alphabet) due.emplace_back(a.next(p, symbol), b.next(q, symbol));
  }
  partner.erase(nowhere);
  return partner;
}

}  // namespace trellis
