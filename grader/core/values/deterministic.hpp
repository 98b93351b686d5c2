// A DFA as an input. An NFA or a regex in its place becomes the DFA of its subsets. See input.hpp
// for what each function does.
#pragma once

#include "values/automaton.hpp"

namespace trellis::grader {

struct Deterministic {
  Automaton automaton;
  bool is_converted = false;

  [[nodiscard]] Dfa dfa() const;
};

bool is_deterministic(const Nfa& nfa);

// Under the key `automaton`, a `regex` beside it serves too.
Strings keys_of(const Deterministic& value, const std::string& key);
void read_value(const Data& input, const std::string& key, Deterministic& value);
inline void write_value(const Deterministic& value, const std::string& key, Data& input) {
  write_value(value.automaton, key, input);
}
inline Figure show_value(const Deterministic& value, const std::string& key) {
  return show_value(value.automaton, key);
}
std::vector<Deterministic> smaller_values(const Deterministic& value);
inline int size_of(const Deterministic& value) { return size_of(value.automaton); }
inline Word symbols_of(const Deterministic& value) { return symbols_of(value.automaton); }
kit::Dfa to_kit(const Dfa& dfa, const Spelling& spelling);
inline kit::Dfa to_kit(const Deterministic& value, const Spelling& spelling) {
  return to_kit(value.dfa(), spelling);
}

}  // namespace trellis::grader
