#include <algorithm>

#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "formats/limits.hpp"
#include "paper/dfa_questions.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader {
namespace {

SubsetDfa expected(const Input& input) {
  return within_states([&](int most) { return determinize(input.automaton().nfa, most); });
}

Data solve(const Input& input) {
  return Data::map({{"rows", subset_rows(input.automaton(), expected(input))}});
}

// Searches for a random word, so the NFA is long and the DFA no larger. Or finds the n-th symbol
// from the end, so the NFA is short and the DFA has 2^n states.
Nfa large_automaton(Random& random, bool exponential) {
  const Word alphabet = random.alphabet(2, 3);
  Nfa nfa = random_nfa(random, alphabet,
                       {.states = exponential ? random.between(7, 9) : random.between(70, 120)});
  for (const Symbol symbol : alphabet) nfa.next[0][symbol] = {0};
  for (State state = 0; state + 1 < nfa.size(); ++state) {
    if (exponential && state > 0) {
      for (const Symbol symbol : alphabet) nfa.next[state][symbol] = {state + 1};
    } else {
      nfa.next[state][random.symbol(alphabet)].insert(state + 1);
    }
  }
  const State behind_epsilon = nfa.add_state();
  nfa.epsilon[behind_epsilon - 1] = {behind_epsilon};
  nfa.finals = {behind_epsilon};
  return shuffled(random, nfa);
}

Input generate(Random& random, Group group, int number) {
  return automaton_input(group == Group::Large ? large_automaton(random, number % 2 == 0)
                                               : automaton_case(random, group, number, 70));
}

using Closure = StateSet (*)(const Nfa&, StateSet);

struct Variant {
  Closure at_start = epsilon_closure_of_set;
  Closure after_move = epsilon_closure_of_set;
  bool (*is_final)(const Nfa&, const StateSet&) = any_final;
};

Symptom built_with(Variant variant) {
  return {"determinize", [=](const Input& input) {
            const Nfa& nfa = input.automaton().nfa;
            const auto step = [&](const StateSet& subset, Symbol symbol) {
              return variant.after_move(nfa, successors(nfa, subset, symbol));
            };
            const auto is_final = [&](const StateSet& subset) {
              return variant.is_final(nfa, subset);
            };
            return explore(nfa.alphabet, variant.at_start(nfa, {nfa.start}), step, is_final,
                           limit(Limit::States));
          }};
}

StateSet unclosed(const Nfa& /*nfa*/, StateSet states) { return states; }

bool all_final(const Nfa& nfa, const StateSet& states) {
  return std::ranges::includes(nfa.finals, states);
}

bool some_and_all_final(const Nfa& nfa, const StateSet& states) {
  return !states.empty() && all_final(nfa, states);
}

Paper paper() {
  return {saying(std::string("Build the DFA of this NFA by the subset construction. Name each "
                             "state by its set, such as {0,1}. "
                             "The row for ∅ may be left out. ") +
                 how_to_write_a_dfa),
          {subsets_question("determinize")},
          [](const Input& input) {
            const auto subsets = determinize(input.automaton().nfa).labels;
            return static_cast<int>(std::ssize(subsets) -
                                    std::count(subsets.begin(), subsets.end(), StateSet{}));
          },
          "rows, without ∅",
          {6, 8}};
}

Steps steps(const Input& input) {
  const Automaton& automaton = input.automaton();
  const auto [dfa, subsets] = determinize(automaton.nfa, 200);
  Strings names;
  for (const StateSet& subset : subsets) names.push_back(set_text(automaton, subset));
  Steps steps{{"The start",
               {Paragraph{start_text(automaton) + " That set is the first row."}},
               {nfa_with(automaton, subsets[0]), growing_dfa(dfa, names, 0)}}};
  State known = 1;
  for (State row = 0; row < dfa.size(); ++row) {
    Strings lines;
    for (const Symbol symbol : dfa.alphabet()) {
      const bool is_new = dfa.next(row, symbol) == known;
      lines.push_back(move_text(automaton, subsets[row], symbol) +
                      (is_new ? "   (a new row)" : ""));
      if (is_new) ++known;
    }
    lines.emplace_back(dfa.is_final(row) ? "final, since it holds a final state of the NFA"
                                         : "not final, since it holds no final state of the NFA");
    steps.push_back({"The row " + names[row],
                     {Listing{"", join(lines, "\n")}},
                     {nfa_with(automaton, subsets[row]), growing_dfa(dfa, names, row + 1)}});
  }
  return steps;
}

}  // namespace

Construction subset_construction_entry() {
  return {
      .id = "subset-construction",
      .signature = automaton_input(),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "determinize",
                 .title = "the DFA of subsets",
                 .read = read_subset_dfa,
                 .expected = expected,
                 .judge = same_subsets,
                 .if_endless =
                     "Do you know a subset when you meet it again, and does your closure "
                     "end on a cycle of ε-edges? Build only the subsets that are reached."}},
      .mistakes =
          {
              {"start-not-closed",
               "not closing the start state under ε",
               "Before the first symbol is read, where can the NFA be already?",
               {built_with({.at_start = unclosed})}},
              {"move-not-closed",
               "not closing a subset under ε after a move",
               "After reading a symbol, the NFA may go on along ε-edges before it reads the next.",
               {built_with({.after_move = unclosed})}},
              {"epsilon-ignored",
               "ignoring the ε-edges",
               "A subset holds every state in which the NFA can be, and ε-edges cost no symbol.",
               {built_with({.at_start = unclosed, .after_move = unclosed})}},
              {"one-step-closure",
               "following ε-edges for one step only",
               "A state that the closure adds to a subset may have ε-edges of its own.",
               {built_with({.at_start = one_epsilon_step, .after_move = one_epsilon_step})}},
              {"final-if-all",
               "making a subset final only if all its members are",
               "An NFA accepts a word as soon as one of its runs does.",
               {built_with({.is_final = all_final}), built_with({.is_final = some_and_all_final})}},
          },
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
