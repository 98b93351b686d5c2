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
  problems.reserve(192);
  for (int i = 0; i < 192; ++i) {
    problems.push_back({"SQ"[i / 96], "FS"[i / 48 % 2], "OFI"[i / 16 % 3], "ERDG"[i / 4 % 4],
                        "CD"[i / 2 % 2], "OS"[i % 2]});
  }
  return problems;
}

Stages stages_of(const Problem& problem, const SearchItem& item) {
  const bool is_scattered = problem.nature == 'Q';
  Stages after;
  after.importance = problem.importance == 'D' ? dont_care(item.nfa) : item.nfa;
  after.integrity = after.importance;
  if (problem.integrity == 'S') {
    after.integrity = at_least(
        is_scattered ? subsequences(after.importance) : factors(after.importance), item.min_length);
  }
  const std::optional<Metric> metric = problem.metric();
  after.matching = metric ? within_distance(after.integrity, *metric, item.k) : after.integrity;
  after.nature = is_scattered ? scattered(after.matching) : at_least(after.matching, 1);
  return after;
}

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
    simulation.restart();
  }
  return ends;
}

}  // namespace trellis
