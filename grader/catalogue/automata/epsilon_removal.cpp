#include "trellis/automata/epsilon_removal.hpp"
#include <fmt/core.h>
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "paper/automaton_questions.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader {
namespace {

constexpr const char* function = "remove_epsilon";

Automaton named(const Input& input, const Nfa& nfa) { return {nfa, input.automaton().names}; }

Automaton removed(const Input& input) {
  return named(input, remove_epsilon(input.automaton().nfa));
}

Data solve(const Input& input) {
  const Data whole = automaton_data(removed(input)).at("automaton");
  return Data::map(
      {{"table", whole.at("table")}, {"final", whole.at("final")}, {"automaton", whole}});
}

Input generate(Random& random, Group group, int number) {
  if (group != Group::Large) return automaton_input(automaton_case(random, group, number, 100));
  const int states = random.between(40, 60);
  return automaton_input(
      shuffled(random, random_nfa(random, U"abc", {states, 2 * states, states})));
}

Nfa closed_after(const Input& input, Nfa nfa) {
  for (auto& row : nfa.next) {
    for (auto& [symbol, targets] : row)
      targets = epsilon_closure_of_set(input.automaton().nfa, targets);
  }
  return nfa;
}

// Textbooks also close after the move. Then, of the new final states, only the start is needed.
std::vector<Nfa> variants(const Input& input, const Nfa& right) {
  const Nfa& given = input.automaton().nfa;
  std::vector<Nfa> others(2, closed_after(input, right));
  std::erase_if(others[1].finals,
                [&](State state) { return state != given.start && !given.finals.contains(state); });
  return others;
}

Finding same_removal(const Input& input, const Answer& expected, const Answer& actual) {
  for (const Nfa& variant : variants(input, std::get<Automaton>(expected).nfa)) {
    if (!same_cells(input, named(input, variant), actual)) return std::nullopt;
  }
  return same_cells(input, expected, actual);
}

Answer with_old_finals(const Input& input) {
  Automaton result = removed(input);
  result.nfa.finals = input.automaton().nfa.finals;
  return result;
}

Answer by_one_step(const Input& input) {
  const Nfa& nfa = input.automaton().nfa;
  Nfa result = blank_nfa(nfa.alphabet, nfa.size());
  result.start = nfa.start;
  for (State state = 0; state < nfa.size(); ++state) {
    const StateSet near = one_epsilon_step(nfa, {state});
    if (any_final(nfa, near)) result.finals.insert(state);
    for (const Symbol symbol : nfa.alphabet)
      result.next[state][symbol] = successors(nfa, near, symbol);
  }
  return named(input, result);
}

Answer closed_only_after(const Input& input) {
  Automaton result = removed(input);
  result.nfa.next = closed_after(input, input.automaton().nfa).next;
  return result;
}

Steps steps(const Input& input) {
  const Automaton& automaton = input.automaton();
  require_few_steps(automaton.nfa.size());
  const Figure table = part_figure("epsilon-removal", 0, input);
  Steps steps;
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    const StateSet closure = epsilon_closure(automaton.nfa, state);
    Strings lines{"its closure is " + set_text(automaton, closure)};
    for (const Symbol symbol : automaton.nfa.alphabet) {
      lines.push_back(fmt::format("on {}, those states lead to {}", symbol_text(symbol),
                                  set_text(automaton, successors(automaton.nfa, closure, symbol))));
    }
    lines.emplace_back(any_final(automaton.nfa, closure)
                           ? "final, since the closure holds a final state"
                           : "not final, since the closure holds no final state");
    steps.push_back({"The row " + automaton.names[state],
                     {listing(lines)},
                     {nfa_with(automaton, closure), first_rows(table, state + 1)}});
  }
  return steps;
}

}  // namespace

Construction epsilon_removal_entry() {
  return {
      .id = "epsilon-removal",
      .signature = automaton_input(),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = function,
                 .title = "the NFA without ε-edges",
                 .read = read_nfa,
                 .expected = removed,
                 .judge = same_removal,
                 .if_endless = "ε-edges may form a cycle. Does your closure end on one?"}},
      .mistakes =
          {
              {"finals-not-updated",
               "keeping the old final states only",
               "A word used to be accepted if ε-edges led on from its last state to a final one. "
               "Those edges are gone now.",
               {{function, with_old_finals}}},
              {"one-step",
               "following ε-edges for one step only",
               "A state that you add to the closure may have ε-edges of its own.",
               {{function, by_one_step}}},
              {"closes-only-after",
               "following ε-edges after a symbol, but not before it",
               "The start state may have ε-edges. No symbol leads there first, so who follows "
               "them?",
               {{function, closed_only_after}}},
          },
      .paper = {saying("Remove the ε-edges of this NFA, and keep its states. Put * before each "
                       "state that is final now. Write several states as {1,2}, and - for none."),
                {cells_question(
                    function, 1,
                    {variants,
                     "the textbooks' variant that also takes the closure after each move"})},
                [](const Input& input) { return input.automaton().nfa.size(); },
                "states",
                {4, 5}},
      .steps = steps};
}

}  // namespace trellis::grader
