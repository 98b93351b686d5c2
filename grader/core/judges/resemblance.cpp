#include "judges/resemblance.hpp"

#include <algorithm>
#include <iterator>
#include <tuple>

#include "values/automaton.hpp"

namespace trellis::grader {
namespace {

// A state's colour, and for each edge its direction, its label and the colour at its other end.
using Neighbourhood = std::pair<int, std::vector<std::tuple<bool, std::int64_t, int>>>;

std::vector<int> first_colours(const Nfa& nfa) {
  std::vector<int> colours(nfa.size());
  for (const State state : nfa.finals) colours[state] += 1;
  colours[nfa.start] += 2;
  return colours;
}

std::vector<int> refined_colours(const Nfa& nfa, const std::vector<int>& colours,
                                 std::map<Neighbourhood, int>& palette) {
  std::vector<Neighbourhood> around(nfa.size());
  const auto add = [&](State from, std::int64_t label, const StateSet& targets) {
    for (const State to : targets) {
      around[from].second.emplace_back(true, label, colours[to]);
      around[to].second.emplace_back(false, label, colours[from]);
    }
  };
  for (State state = 0; state < nfa.size(); ++state) {
    around[state].first = colours[state];
    add(state, -1, nfa.epsilon[state]);
    for (const auto& [symbol, targets] : nfa.next[state]) add(state, symbol, targets);
  }
  std::vector<int> finer;
  for (Neighbourhood& each : around) {
    std::sort(each.second.begin(), each.second.end());
    finer.push_back(palette.try_emplace(each, palette.size()).first->second);
  }
  return finer;
}

// An ε-edge that is the only way out of one state and the only way into the next merely joins two
// pieces. Some books have it, and others make the two states one.
Nfa without_joints(const Nfa& nfa) {
  std::vector<int> ways_in(nfa.size());
  ++ways_in[nfa.start];
  std::vector<int> ways_out(nfa.size());
  for (State from = 0; from < nfa.size(); ++from) {
    const auto count = [&](const StateSet& targets) {
      for (const State to : targets) ++ways_in[to];
      ways_out[from] += static_cast<int>(targets.size());
    };
    count(nfa.epsilon[from]);
    for (const auto& [symbol, targets] : nfa.next[from]) count(targets);
  }
  for (State from = 0; from < nfa.size(); ++from) {
    if (ways_out[from] != 1 || nfa.epsilon[from].empty() || nfa.finals.contains(from)) continue;
    const State to = *nfa.epsilon[from].begin();
    if (ways_in[to] != 1 || to == from) continue;
    Nfa joined = nfa;
    joined.epsilon[from].clear();
    std::vector<State> number(nfa.size());
    for (State state = 0; state < nfa.size(); ++state) number[state] = state - (state > to ? 1 : 0);
    number[to] = number[from];
    return without_joints(renumbered(joined, number));
  }
  return nfa;
}

std::size_t in_common(std::vector<int> a, std::vector<int> b) {
  std::sort(a.begin(), a.end());
  std::sort(b.begin(), b.end());
  std::vector<int> both;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both.size();
}

}  // namespace

double resemblance(const Nfa& one, const Nfa& other) {
  const Nfa a = without_joints(one);
  const Nfa b = without_joints(other);
  constexpr int rounds = 4;
  std::vector<int> of_a = first_colours(a);
  std::vector<int> of_b = first_colours(b);
  std::size_t shared = in_common(of_a, of_b);
  for (int round = 1; round < rounds; ++round) {
    std::map<Neighbourhood, int> palette;
    of_a = refined_colours(a, of_a, palette);
    of_b = refined_colours(b, of_b, palette);
    shared += in_common(of_a, of_b);
  }
  return static_cast<double>(shared) / (rounds * std::max(a.size(), b.size()));
}

}  // namespace trellis::grader
