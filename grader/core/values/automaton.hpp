// An automaton as an input. See input.hpp for what each function does.
#pragma once

#include <optional>

#include "trellis/automata/nfa.hpp"
#include "values/random.hpp"
#include "values/words.hpp"

namespace trellis::grader {

// States are numbered in the natural order of their names, so sets print in that order.
struct Automaton {
  Nfa nfa;
  Strings names;
};

// With its states named 0, 1, …, as a student's code sees them.
Automaton numbered(Nfa nfa);

// An automaton in YAML, beside which `more_keys` may stand. Throws InputError.
Automaton read_automaton(const Data& data, const Strings& more_keys = {});
void write_automaton(const Automaton& automaton, Data& data);

// Also reads {regex: …}, and the name of a file in any format, relative to the one in which it
// stands.
void read_value(const Data& input, const std::string& key, Automaton& automaton);
void write_value(const Automaton& automaton, const std::string& key, Data& input);
Figure show_value(const Automaton& automaton, const std::string& key);
std::vector<Automaton> smaller_values(const Automaton& automaton);
int size_of(const Automaton& automaton);
inline Word symbols_of(const Automaton& automaton) { return automaton.nfa.alphabet; }
kit::Nfa to_kit(const Automaton& automaton, const Spelling& spelling);

// The transition table, with → and * before the start and the final states, and a drawing if the
// automaton is small.
Figure transition_figure(const Automaton& automaton, const std::optional<Word>& path = {});

// "→* name"
std::string marked_name(const std::string& name, bool is_start, bool is_final);

Strings names_of(const Automaton& automaton, const StateSet& states);
// {0, 1} or ∅
std::string set_text(const Automaton& automaton, const StateSet& states);
// The same for states that go by their numbers.
std::string numbers_text(const StateSet& states);
// Throws Malformed unless it is an automaton whose edges keep to `alphabet`.
Nfa from_kit(const kit::Nfa& nfa, const Spelling& spelling, const Word& alphabet);
// Throws Malformed if one of `states` is not among 0 .. size - 1. `holder` says where they stand.
void require_states(const StateSet& states, int size, const std::string& holder);

struct NfaShape {
  int states = 1;
  int edges = 0;  // drawn at random, so some may coincide
  int epsilon_edges = 0;
};
Nfa random_nfa(Random& random, const Word& alphabet, const NfaShape& shape);

// State q becomes number[q]. States with the same number merge; those numbered `nowhere` go.
Nfa renumbered(const Nfa& nfa, const std::vector<State>& number);

// Without `count` states from `first` on. Their edges go to `heir`, an earlier state, or nowhere.
Nfa without_states(const Nfa& nfa, State first, int count, State heir);

// The same automaton with its states numbered at random.
Nfa shuffled(Random& random, const Nfa& nfa);

}  // namespace trellis::grader
