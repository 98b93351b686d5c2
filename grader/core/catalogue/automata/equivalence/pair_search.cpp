#include "catalogue/automata/equivalence/pair_search.hpp"

#include <set>
#include <utility>

#include "catalogue/automata/equivalence/entry.hpp"

namespace trellis::grader::equivalence_entry {

PairSearch search_pairs(const Input& input, const SearchFaults& faults) {
  const Dfa a = dfa_of(input, "a");
  const Dfa b = dfa_of(input, "b");
  const Word alphabet = input.alphabet();
  std::vector<Visit> visits{{a.start(), b.start(), U""}};
  std::set<std::pair<State, State>> seen;
  if (!faults.skips_start) seen.emplace(a.start(), b.start());
  for (std::size_t i = 0; i < visits.size(); ++i) {
    const auto [p, q, word] = visits[i];
    const bool is_noticed = (a.is_final(p) || !faults.only_a) && (i > 0 || !faults.skips_start);
    if (a.is_final(p) != b.is_final(q) && is_noticed) {
      visits.resize(i + 1);
      return {.visits = visits, .found = true};
    }
    for (const Symbol symbol : alphabet) {
      const Visit next{a.next(p, symbol), b.next(q, symbol), word + symbol};
      if (faults.skips_missing && (next.in_a == nowhere || next.in_b == nowhere)) continue;
      if (seen.emplace(next.in_a, next.in_b).second) visits.push_back(next);
    }
  }
  return {.visits = visits, .found = false};
}

}  // namespace trellis::grader::equivalence_entry
