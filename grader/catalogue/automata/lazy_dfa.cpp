#include "trellis/automata/lazy_dfa.hpp"
#include <fmt/core.h>
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "paper/list_questions.hpp"
#include "paper/table_question.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

Input lazy_input(const Nfa& nfa = {}, const Word& text = {}, int capacity = 64) {
  return {{"automaton", numbered(nfa)},
          {"text", text},
          {"cache", Number{capacity, 1, 1'000'000}, Presence::Defaulted}};
}

LazyRun run_of(const Input& input) {
  return lazy_run(input.automaton().nfa, input.word("text"), input.number("cache"));
}

Table built_table(const Input& input, const std::vector<StateSet>& built) {
  return table_of_sets("the subset number {0}", "subset", input.automaton(), built);
}

Data solve(const Input& input) {
  const LazyRun run = run_of(input);
  Data subsets = Data::list();
  for (const StateSet& subset : run.built) subsets.push(names_of(input.automaton(), subset));
  return Data::map({{"ends", run.ends}, {"subsets", subsets}});
}

// Mostly search NFAs, and caches that fill up.
Input generate(Random& random, Group group, int number) {
  const Input run = run_case(random, group, number);
  Nfa nfa = run.automaton().nfa;
  if (group == Group::Edge) return lazy_input(nfa, run.word("word"), random.between(1, 3));
  if (group == Group::Large) {
    const Word text = random.word(nfa.alphabet, 1000, 1500);
    return lazy_input(nfa, text, random.between(20, 400));
  }
  if (number % 4 != 0) nfa.add_edges(nfa.start, nfa.alphabet, nfa.start);
  const Word text = random.word(nfa.alphabet, 6, 14);
  return lazy_input(nfa, text, random.between(2, 4));
}

// `spare` more subsets fit into the cache. When it is full, all leave it, or just the oldest.
std::vector<Symptom> caching(int spare, bool evicts_oldest) {
  return {{"subsets_built", [=](const Input& input) {
             std::vector<StateSet> built;
             std::ptrdiff_t first_kept = 0;
             for (const StateSet& subset : active_sets(input.automaton().nfa, input.word("text"))) {
               if (std::find(built.begin() + first_kept, built.end(), subset) != built.end())
                 continue;
               if (std::ssize(built) - first_kept == input.number("cache") + spare)
                 first_kept = evicts_oldest ? first_kept + 1 : std::ssize(built);
               built.push_back(subset);
             }
             return built_table(input, built);
           }}};
}

Answer without_the_start(const Input& input) {
  const std::vector<StateSet> built = run_of(input).built;
  return built_table(input, {built.begin() + 1, built.end()});
}

Steps steps(const Input& input) {
  const Automaton& automaton = input.automaton();
  const Word& text = input.word("text");
  const int capacity = input.number("cache");
  require_few_steps(text.size());
  const std::vector<StateSet> sets = active_sets(automaton.nfa, text);
  const Figure table = part_figure("lazy-dfa", 0, input);
  Steps steps{{"The start",
               {Paragraph{start_text(automaton) + " That subset is the first in the cache."}},
               {nfa_with(automaton, sets[0]), first_rows(table, 1)}}};
  for (std::size_t i = 1, before = 1; i <= text.size(); ++i) {
    const std::size_t built = lazy_run(automaton.nfa, text.substr(0, i), capacity).built.size();
    Strings lines{fmt::format("From {} {}", set_text(automaton, sets[i - 1]),
                              move_text(automaton, sets[i - 1], text[i - 1]))};
    if (built > before && before % capacity == 0)
      lines.emplace_back("The cache is full, and is emptied.");
    lines.emplace_back(built > before ? "This subset enters the cache."
                                      : "This subset is in the cache.");
    if (any_final(automaton.nfa, sets[i]))
      lines.push_back(fmt::format("It holds a final state, so a match ends at {}.", i));
    steps.push_back({"Reading " + word_text(text.substr(0, i)),
                     {listing(lines)},
                     {nfa_with(automaton, sets[i]), first_rows(table, built)}});
    before = built;
  }
  return steps;
}

int subsets_to_build(const Input& input) {
  const LazyRun run = run_of(input);
  const std::size_t size = input.word("text").size();
  return run.ends.empty() || 3 * run.ends.size() > 2 * size || size > 9
             ? 0
             : static_cast<int>(run.built.size());
}

}  // namespace

Construction lazy_dfa_entry() {
  const std::string if_slow =
      "The large NFAs have a DFA of billions of states. Build only the subsets that the text "
      "reaches.";
  const Part ends{.function = "lazy_ends",
                  .title = "the search",
                  .read = read_ends,
                  .expected = [](const Input& in) { return as_matches(run_of(in).ends); },
                  .judge = same_matches,
                  .if_slow = if_slow};
  return {
      .id = "lazy-dfa",
      .signature = lazy_input(),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "subsets_built",
                 .title = "the subsets, as they enter the cache",
                 .read = [](const Input& in, Reply& reply) -> Answer {
                   return built_table(in, read_sets(reply, in.automaton().nfa.size()));
                 },
                 .expected = [](const Input& in) { return built_table(in, run_of(in).built); },
                 .judge = same_table,
                 .if_slow = if_slow},
                ends},
      .mistakes =
          {
              {"cache-unbounded", "never emptying the cache",
               "A subset that was dropped from a full cache has to be built again when the text "
               "returns to it.",
               caching(1'000'000, false)},
              {"oldest-evicted", "dropping only the oldest subset",
               "The others may have transitions into it. That is why a full cache is emptied as a "
               "whole.",
               caching(0, true)},
              {"emptied-too-late", "letting the cache hold one subset too many",
               "The start counts too, and the cache is emptied before the new subset enters.",
               caching(1, false)},
              {"start-not-listed",
               "leaving the start out of the list",
               "One subset is built before any symbol is read.",
               {{"subsets_built", without_the_start}}},
              last_symbol_missed(ends),
          },
      .paper =
          {saying("Run this NFA on the text, with a cache for so many subsets. When it is full, it "
                  "is emptied before the next one enters. Write the subsets in the order in which "
                  "they enter it, as {0,1} or ∅, and each position after which a final state is "
                  "active, or - for none."),
           {table_question("subsets", "subsets_built", 3,
                           {.key = "subsets", .cells = TableForm::Cells::Sets}),
            matches_question(ends.function, 1, false)},
           subsets_to_build,
           "subsets built",
           {5, 7}},
      .steps = steps};
}

}  // namespace trellis::grader
