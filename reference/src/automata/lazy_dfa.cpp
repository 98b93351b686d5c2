// A text of n symbols visits at most n + 1 states of the DFA, however many that has. So the subset
// construction is done one cell at a time, for just the cells that the text asks for.
#include "trellis/automata/lazy_dfa.hpp"

#include <stdexcept>

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {

LazyRun lazy_run(const Nfa& nfa, WordView text, int capacity) {
  if (capacity < 1) throw std::invalid_argument("the cache must hold at least one subset");
  // A subset is known by its index in run.built.
  LazyRun run{{}, {epsilon_closure(nfa, nfa.start)}};
  std::map<StateSet, int> cache{{run.built[0], 0}};
  std::map<std::pair<int, Symbol>, int> transitions;

  const auto find_or_build = [&](const StateSet& subset) {
    if (const auto cached = cache.find(subset); cached != cache.end()) return cached->second;
    if (std::ssize(cache) == capacity) {
      // Dropping one subset would mean finding every transition into it. Dropping all does not.
      cache.clear();
      transitions.clear();
    }
    const int index = static_cast<int>(run.built.size());
    cache.emplace(subset, index);
    run.built.push_back(subset);
    return index;
  };

  const auto step = [&](int from, Symbol symbol) {
    const auto known = transitions.find({from, symbol});
    if (known != transitions.end()) return known->second;
    // Only now is the NFA consulted: this is one cell of the subset construction.
    const StateSet subset = epsilon_closure_of_set(nfa, successors(nfa, run.built[from], symbol));
    const int to = find_or_build(subset);
    // `from` may just have been dropped. That does no harm, as an index is never given out again.
    transitions[{from, symbol}] = to;
    return to;
  };

  int current = 0;
  for (int position = 1; position <= length(text); ++position) {
    current = step(current, text[position - 1]);
    if (any_final(nfa, run.built[current])) run.ends.push_back(position);
  }
  return run;
}

}  // namespace trellis
