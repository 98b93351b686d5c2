#include <algorithm>

#include "catalogue/automata/lazy_dfa/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader::lazy_dfa_entry {
namespace {

struct Cache {
  int spare = 0;               // so many more subsets fit into it
  bool evicts_oldest = false;  // when it is full, rather than all
};

Symptom caching_in(Cache cache) {
  return {&subsets_part, [=](const Input& input) {
            std::vector<StateSet> built;
            std::ptrdiff_t first_kept = 0;
            for (const StateSet& subset : active_sets(input.automaton().nfa, input.word("text"))) {
              if (std::find(built.begin() + first_kept, built.end(), subset) != built.end())
                continue;
              if (std::ssize(built) - first_kept == input.number("cache") + cache.spare)
                first_kept = cache.evicts_oldest ? first_kept + 1 : std::ssize(built);
              built.push_back(subset);
            }
            return built_table(input, built);
          }};
}

Answer without_the_start(const Input& input) {
  const std::vector<StateSet> built = run_of(input).built;
  return built_table(input, {built.begin() + 1, built.end()});
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"cache-unbounded",
       "never emptying the cache",
       "A subset that was dropped from a full cache has to be built again when the text "
       "returns to it.",
       {caching_in({.spare = 1'000'000})}},
      {"oldest-evicted",
       "dropping only the oldest subset",
       "The others may have transitions into it. That is why a full cache is emptied as a whole.",
       {caching_in({.evicts_oldest = true})}},
      {"emptied-too-late",
       "letting the cache hold one subset too many",
       "The start counts too, and the cache is emptied before the new subset enters.",
       {caching_in({.spare = 1})}},
      {"start-not-listed",
       "leaving the start out of the list",
       "One subset is built before any symbol is read.",
       {{&subsets_part, without_the_start}}},
      last_symbol_missed(ends_part),
  };
}

}  // namespace trellis::grader::lazy_dfa_entry
