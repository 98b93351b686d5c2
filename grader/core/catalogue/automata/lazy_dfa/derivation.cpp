#include <fmt/format.h>

#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/automata/lazy_dfa/entry.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader::lazy_dfa_entry {

Derivation derivation(const Input& input) {
  const Automaton& automaton = input.automaton();
  const Word& text = input.word("text");
  const int capacity = input.number("cache");
  require_few_steps(text.size());
  const std::vector<StateSet> sets = active_sets(automaton.nfa, text);
  const Figure table = part_figure(subsets_part, input);
  Derivation steps{{"The start",
                    {Paragraph{start_text(automaton) + " That subset is the first in the cache."}},
                    {nfa_with(automaton, sets[0]), first_rows(table, 1)}}};
  std::size_t built_before = 1;
  for (std::size_t i = 1; i <= text.size(); ++i) {
    const std::size_t built = lazy_run(automaton.nfa, text.substr(0, i), capacity).built.size();
    const bool is_new = built > built_before;
    Strings lines{fmt::format("From {} {}", set_text(automaton, sets[i - 1]),
                              move_text(automaton, sets[i - 1], text[i - 1]))};
    if (is_new && built_before % capacity == 0)
      lines.emplace_back("The cache is full, and is emptied.");
    lines.emplace_back(is_new ? "This subset enters the cache." : "This subset is in the cache.");
    if (any_final(automaton.nfa, sets[i]))
      lines.push_back(fmt::format("It holds a final state, so a match ends at {}.", i));
    steps.push_back({reading_title(text, i),
                     {listing(lines)},
                     {nfa_with(automaton, sets[i]), first_rows(table, built)},
                     {{"", static_cast<int>(i), static_cast<int>(i)}}});
    built_before = built;
  }
  return steps;
}

}  // namespace trellis::grader::lazy_dfa_entry
