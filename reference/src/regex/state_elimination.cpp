// The invariant: the words along the paths from the entry to the exit are the NFA's language. Each
// elimination keeps it. When only those two are left, the edge between them is the regex.
#include "trellis/regex/state_elimination.hpp"

#include <utility>

#include "trellis/regex/similarity.hpp"

namespace trellis {
namespace {

// An automaton whose edges carry regexes, with at most one edge from one state to another.
class RegexGraph {
 public:
  // The entry and the exit are new states. No edge leads into the one or out of the other, so no
  // loop is left on them at the end, and any number of final states come down to one.
  explicit RegexGraph(const Nfa& nfa) : entry_(nfa.size()), exit_(entry_ + 1), edges_(exit_ + 1) {
    add(entry_, nfa.start, forms_.epsilon());
    for (State from = 0; from < nfa.size(); ++from) {
      if (nfa.finals.contains(from)) add(from, exit_, forms_.epsilon());
      for (const State to : nfa.epsilon[from]) add(from, to, forms_.epsilon());
      for (const auto& [symbol, targets] : nfa.next[from]) {
        for (const State to : targets) add(from, to, forms_.of(Regex::of(symbol)));
      }
    }
  }

  // A path through `gone` comes in by some E, goes round the loop L any number of times, and leaves
  // by some F. So an edge EL*F for each such pair does all that the state did.
  void eliminate(State gone) {
    std::map<State, Regex> ways_out = std::exchange(edges_[gone], {});
    const Regex loops = forms_.star(forms_.of(ways_out[gone]));  // ∅* = ε if there is no loop
    ways_out.erase(gone);
    for (State from = 0; from <= entry_; ++from) {
      const auto way_in = edges_[from].extract(gone);
      if (!way_in) continue;
      for (const auto& [to, way_out] : ways_out)
        add(from, to, forms_.concat(way_in.mapped(), forms_.concat(loops, way_out)));
    }
  }

  Regex from_entry_to_exit() { return edges_[entry_][exit_]; }
  [[nodiscard]] const RegexEdges& edges() const { return edges_; }

 private:
  // Two edges side by side are one edge with their union.
  void add(State from, State to, const Regex& regex) {
    Regex& edge = edges_[from][to];
    edge = forms_.union_of({forms_.of(edge), regex});
  }

  NormalForms forms_;  // without its laws, the result would be full of ε and ∅
  State entry_;
  State exit_;
  RegexEdges edges_;  // a missing edge reads as Regex(), which is ∅
};

}  // namespace

Regex eliminate_states(const Nfa& nfa) {
  RegexGraph graph(nfa);
  // Any order gives the same language, though not the same regex.
  for (State gone = nfa.size() - 1; gone >= 0; --gone) graph.eliminate(gone);
  return graph.from_entry_to_exit();
}

std::vector<RegexEdges> elimination_steps(const Nfa& nfa) {
  RegexGraph graph(nfa);
  std::vector<RegexEdges> steps{graph.edges()};
  for (State gone = nfa.size() - 1; gone >= 0; --gone) {
    graph.eliminate(gone);
    steps.push_back(graph.edges());
  }
  return steps;
}

}  // namespace trellis
