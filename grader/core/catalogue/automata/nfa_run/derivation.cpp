#include <fmt/format.h>

#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/automata/nfa_run/entry.hpp"

namespace trellis::grader::nfa_run_entry {

Derivation derivation(const Input& input) {
  const Automaton& automaton = input.automaton();
  const Word& word = input.word("word");
  require_few_steps(word.size());
  const std::vector<StateSet> sets = sets_of(input);
  const Figure table = part_figure(sets_part, input);
  Derivation steps{{"The start",
                    {Paragraph{start_text(automaton)}},
                    {nfa_with(automaton, sets[0]), first_rows(table, 1)}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    steps.push_back({reading_title(word, i + 1),
                     {Paragraph{fmt::format("From {} {}", set_text(automaton, sets[i]),
                                            move_text(automaton, sets[i], word[i]))}},
                     {nfa_with(automaton, sets[i + 1]), first_rows(table, i + 2)}});
  }
  steps.back().reasoning.emplace_back(
      Paragraph{any_final(automaton.nfa, sets.back())
                    ? "The last set holds a final state, so the word is accepted."
                    : "The last set holds no final state, so the word is rejected."});
  steps.back().yields = {{accepts_part.function}};
  return steps;
}

}  // namespace trellis::grader::nfa_run_entry
