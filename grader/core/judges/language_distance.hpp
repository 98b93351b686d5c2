// How far an automaton is from a language. docs/marks.md has the formulas.
#pragma once

#include <functional>
#include "values/design.hpp"

namespace trellis::grader {

// For one comparison of a student's language with the task's: at most a second or two.
inline constexpr long max_comparison_steps = 400'000'000;

// For a task's minimal DFA.
inline constexpr int max_dfa_states = 5000;

// With a column of its own for each symbol of `alphabet`, and one for `other` only if that has it.
Nfa over_alphabet(const Nfa& nfa, const Word& alphabet);

// 1, less the share of the language's words that are rejected, less the share of the other words
// that are accepted; each share is the mean over the lengths up to `longest`. At least 0.
double word_credit(const Nfa& target, const Nfa& answer, int longest);

struct Mending {
  Strings places;  // of the edits, such as "state q1 on a"
  Nfa nfa;         // with them
};

// The fewest edits that mend `answer`. An edit adds,
// removes or redirects a transition, changes whether a state is final, or moves the start. Nothing
// if a search of a fixed size finds no way with at most `most` whose result `will_do`.
std::optional<Mending> fewest_edits(const Nfa& target, const Automaton& answer, AutomatonClass kind,
                                    int most,
                                    const std::function<bool(const Nfa&)>& will_do = nullptr);

// The states at which only words of `target` arrive. If any final states give `nfa` that language,
// these do.
StateSet possible_finals(Nfa nfa, const Nfa& target);

// The minimal complete DFA, unless on the way there are more than `max_states` subsets.
std::optional<Dfa> minimal_dfa(const Nfa& nfa, int max_states);

// The same text for the same language, or "" if its DFA is large.
std::string language_likeness(const Nfa& nfa, const Word& alphabet);

// The first `count` words, by length, that are in the language if `belong` and else are not. A
// search of a fixed size may find fewer.
std::vector<Word> sample_words(const Nfa& nfa, const Word& alphabet, bool belong,
                               std::size_t count);

// The minimal DFA without its dead state, unless that is its only one.
Nfa without_dead_state(const Dfa& minimal);

}  // namespace trellis::grader
