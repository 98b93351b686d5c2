// There are 192 problems but no 192 cases: each letter changes the language of an automaton in one
// way, whatever the other steps have made of it. What takes care is the order of the steps.
#include "trellis/search/problem.hpp"

#include "trellis/automata/simulation.hpp"

namespace trellis {

std::string Problem::code() const {
  return {nature, integrity, number, matching, importance, instances};
}

std::optional<Metric> Problem::metric() const {
  if (matching == 'E') return std::nullopt;
  if (matching == 'R') return Metric::Hamming;
  return matching == 'D' ? Metric::Levenshtein : Metric::RestrictedDamerau;
}

std::vector<Problem> all_problems() {
  std::vector<Problem> problems;
  for (const char nature : {'S', 'Q'}) {
    for (const char integrity : {'F', 'S'}) {
      for (const char number : {'O', 'F', 'I'}) {
        for (const char matching : {'E', 'R', 'D', 'G'}) {
          for (const char importance : {'C', 'D'}) {
            for (const char instances : {'O', 'S'})
              problems.push_back({nature, integrity, number, matching, importance, instances});
          }
        }
      }
    }
  }
  return problems;
}

Stages stages_of(const Problem& problem, const SearchItem& item) {
  const bool is_scattered = problem.nature == 'Q';
  Stages after;

  // First, while an edge for ? can only come from the pattern. Later steps add edges for every
  // symbol of the alphabet, ? among them.
  after.importance = problem.importance == 'D' ? dont_care(item.nfa) : item.nfa;

  // Before the errors, so that `min_length` counts symbols of the pattern and not of the text.
  after.integrity = after.importance;
  if (problem.integrity == 'S') {
    const Nfa parts = is_scattered ? subsequences(after.importance) : factors(after.importance);
    after.integrity = at_least(parts, item.min_length);
  }

  const std::optional<Metric> metric = problem.metric();
  after.matching = metric ? within_distance(after.integrity, *metric, item.k) : after.integrity;

  // Last, since deletions may have made the empty word. That is no occurrence, so both drop it.
  after.nature = is_scattered ? scattered(after.matching) : at_least(after.matching, 1);
  return after;
}

// The sixth letter needs no test: one item is a sequence of one.
Nfa problem_nfa(const Problem& problem, const std::vector<SearchItem>& items) {
  std::vector<Nfa> occurrences;
  occurrences.reserve(items.size());
  for (const SearchItem& item : items) occurrences.push_back(stages_of(problem, item).nature);
  return in_sequence(occurrences);
}

Ends non_overlapping_ends(const Nfa& search, WordView text) {
  Ends ends;
  Simulation simulation(search);
  for (int position = 1; position <= length(text); ++position) {
    simulation.read(text[position - 1]);
    if (!simulation.accepts()) continue;
    ends.push_back(position);
    // Every occurrence that is under way has begun by now, and so would overlap this one.
    simulation.restart();
  }
  return ends;
}

}  // namespace trellis
