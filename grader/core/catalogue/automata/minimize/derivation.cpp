#include <fmt/format.h>

#include <algorithm>

#include "catalogue/automata/minimize/entry.hpp"
#include "catalogue/derivation.hpp"
#include "questions/rounds_question.hpp"
#include "trellis/automata/refinement.hpp"

namespace trellis::grader::minimize_entry {
namespace {

// For each state, the class to which each symbol leads.
Figure targets_figure(const Automaton& automaton, const Dfa& dfa, const Partition& partition) {
  Figure figure{.has_header = true, .rows = {{Cell{}}}};
  for (const Symbol symbol : dfa.alphabet()) figure.rows[0].push_back({symbol_text(symbol)});
  for (const StateSet& members : partition) {
    for (const State state : members) {
      figure.rows.push_back({{partition_names(automaton, {{state}})[0][0]}});
      for (const Symbol symbol : dfa.alphabet()) {
        const auto target = std::ranges::find_if(partition, [&](const StateSet& each) {
          return each.contains(dfa.next(state, symbol));
        });
        figure.rows.back().push_back({partition_text(automaton, {*target})});
      }
    }
  }
  return figure;
}

}  // namespace

Derivation derivation(const Input& input) {
  const Automaton& automaton = input.automaton();
  const Dfa dfa = dfa_of(input);
  require_few_steps(dfa.size());
  const std::vector<Partition> rounds = refinement_rounds(dfa);
  const Figure table = part_figure(rounds_part, input);
  Derivation steps{
      {"The first partition",
       {Paragraph{"States that no word leads to are left out, and missing transitions lead "
                  "to a dead state. Round 0 parts the final states from the others."}},
       {first_rows(table, 1)}}};
  for (std::size_t round = 1; round <= rounds.size(); ++round) {
    const bool is_last = round == rounds.size();
    steps.push_back(
        {fmt::format("Round {}", round),
         {SideBySide{targets_figure(automaton, dfa, rounds[round - 1])},
          Paragraph{is_last ? "Within each class all rows are alike, so nothing splits. Each class "
                              "is a state of the minimal DFA."
                            : "States of one class stay together only if their rows are alike."}},
         {is_last ? part_figure(minimal_part, input) : first_rows(table, round + 1)}});
  }
  return steps;
}

}  // namespace trellis::grader::minimize_entry
