#include "judges/automata.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "judges/language_distance.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

std::optional<Word> misjudged_word(const Nfa& right, const Nfa& given) {
  const bool is_copy = right.start == given.start && right.finals == given.finals &&
                       right.next == given.next && right.epsilon == given.epsilon &&
                       right.alphabet == given.alphabet;
  return is_copy ? std::nullopt : shortest_difference(right, given, max_comparison_steps);
}

Finding compare_state(const Automaton& right, const Automaton& given, State state) {
  const std::string& name = right.names[state];
  const bool is_final = right.nfa.finals.contains(state);
  if (is_final != given.nfa.finals.contains(state)) {
    return Difference{
        fmt::format("State {} should {}be final.", name, is_final ? "" : "not "), {state}, {state}};
  }
  const Word& alphabet = right.nfa.alphabet;
  for (int column = 0; column <= length(alphabet); ++column) {
    const bool is_epsilon = column == length(alphabet);
    const auto cell = [&](const Nfa& nfa) {
      return is_epsilon ? nfa.epsilon[state] : successors(nfa, {state}, alphabet[column]);
    };
    if (cell(right.nfa) == cell(given.nfa)) continue;
    return Difference{
        fmt::format("From state {}, {} should lead to {}; you have {}.", name,
                    is_epsilon ? "ε" : "the symbol " + symbol_text(alphabet[column]),
                    set_text(right, cell(right.nfa)), set_text(given, cell(given.nfa))),
        {state, column},
        {state, column}};
  }
  return std::nullopt;
}

Finding compare_levels(const Answer& expected, const Answer& actual, bool is_exact) {
  const auto& right = std::get<Trellis>(expected);
  const auto& given = std::get<Trellis>(actual);
  std::set<int> levels;
  for (const Trellis* trellis : {&right, &given}) {
    for (const State state : trellis->nfa.finals) levels.insert(trellis->level[state]);
  }
  for (const int level : levels) {
    const auto at_level = [&](const Trellis& trellis) {
      Nfa nfa = trellis.nfa;
      std::erase_if(nfa.finals, [&](State state) {
        return trellis.level[state] > level || (is_exact && trellis.level[state] < level);
      });
      return nfa;
    };
    const std::optional<Word> word = misjudged_word(at_level(right), at_level(given));
    if (!word) continue;
    const bool is_due = accepts(at_level(right), *word);
    return Difference{
        fmt::format(
            "After {}, {} final state of level {}{} should be active, but in your automaton {} is.",
            word_phrase(*word), is_due ? "a" : "no", level,
            is_exact || level == 0 ? "" : " or lower", is_due ? "none" : "one"),
        {.path = word},
        {.path = word}};
  }
  return std::nullopt;
}

}  // namespace

Finding same_words(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const Nfa given = automaton_of(actual).nfa;
  const std::optional<Word> word = misjudged_word(automaton_of(expected).nfa, given);
  if (!word) return std::nullopt;
  return Difference{
      misjudged_sentence(*word, accepts(given, *word)), {.path = word}, {.path = word}};
}

std::string excess_states(const Automaton& given, int most) {
  if (given.nfa.size() <= most) return "";
  return fmt::format("Your automaton has {} states, and the task allows {} here.", given.nfa.size(),
                     most);
}

std::string no_more_states(const Input& /*input*/, const Automaton& right, const Automaton& given) {
  return excess_states(given, right.nfa.size());
}

Finding same_cells(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const auto& right = std::get<Automaton>(expected);
  const auto& given = std::get<Automaton>(actual);
  if (right.nfa.size() != given.nfa.size()) {
    return Difference{fmt::format("The automaton should have {}; yours has {}.",
                                  counted(right.nfa.size(), "state"), given.nfa.size())};
  }
  if (right.nfa.start != given.nfa.start) {
    return Difference{fmt::format("The start state should be {}; yours is {}.",
                                  right.names[right.nfa.start], given.names[given.nfa.start]),
                      {right.nfa.start},
                      {given.nfa.start}};
  }
  for (State state = 0; state < right.nfa.size(); ++state) {
    if (Finding finding = compare_state(right, given, state)) return finding;
  }
  return std::nullopt;
}

Finding same_levels(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  return compare_levels(expected, actual, false);
}

Finding same_exact_levels(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  return compare_levels(expected, actual, true);
}

}  // namespace trellis::grader
