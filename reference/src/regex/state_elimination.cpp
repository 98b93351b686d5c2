#include "trellis/regex/state_elimination.hpp"

#include <utility>

#include "trellis/regex/similarity.hpp"

namespace trellis {

Regex eliminate_states(const Nfa& nfa) {
  NormalForms forms;
  const State entry = nfa.size();
  const State exit = entry + 1;
  std::vector<std::map<State, Regex>> edges(exit + 1);
  const auto add = [&](State from, State to, const Regex& regex) {
    edges[from][to] = forms.union_of({forms.of(edges[from][to]), regex});
  };

  add(entry, nfa.start, forms.epsilon());
  for (State from = 0; from < nfa.size(); ++from) {
    if (nfa.finals.contains(from)) add(from, exit, forms.epsilon());
    for (const State to : nfa.epsilon[from]) add(from, to, forms.epsilon());
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const State to : targets) add(from, to, forms.of(Regex::of(symbol)));
    }
  }

  for (State gone = nfa.size() - 1; gone >= 0; --gone) {
    std::map<State, Regex> ways_out = std::exchange(edges[gone], {});
    const Regex loops = forms.star(forms.of(ways_out[gone]));
    ways_out.erase(gone);
    for (State from = 0; from <= entry; ++from) {
      const auto way_in = edges[from].extract(gone);
      if (!way_in) continue;
      for (const auto& [to, way_out] : ways_out) {
        add(from, to, forms.concat(way_in.mapped(), forms.concat(loops, way_out)));
      }
    }
  }
  return edges[entry][exit];
}

}  // namespace trellis
