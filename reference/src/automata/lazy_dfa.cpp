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

  const auto step = [&](int from, Symbol symbol) {
    if (const auto known = transitions.find({from, symbol}); known != transitions.end())
      return known->second;
    const StateSet subset = epsilon_closure_of_set(nfa, successors(nfa, run.built[from], symbol));
    if (!cache.contains(subset)) {
      if (std::ssize(cache) == capacity) {
        cache.clear();
        transitions.clear();
      }
      cache[subset] = static_cast<int>(run.built.size());
      run.built.push_back(subset);
    }
    return transitions[{from, symbol}] = cache.at(subset);
  };

  for (int position = 1, current = 0; position <= length(text); ++position) {
    current = step(current, text[position - 1]);
    if (any_final(nfa, run.built[current])) run.ends.push_back(position);
  }
  return run;
}

}  // namespace trellis
