// The small inputs beside the main one: a number, a choice among names, and an alphabet. See
// input.hpp for what each function does.
#pragma once

#include "values/words.hpp"

namespace trellis::grader {

struct Number {
  int value = 0;
  int least = 0;
  int most = 0;
};

void read_value(const Data& input, const std::string& key, Number& number);
inline void write_value(const Number& number, const std::string& key, Data& input) {
  input.add(key, number.value);
}
Figure show_value(const Number& number, const std::string& key);
std::vector<Number> smaller_values(const Number& number);
inline int size_of(const Number& number) { return number.value - number.least; }
inline int to_kit(const Number& number, const Spelling& /*spelling*/) { return number.value; }

struct Choice {
  Strings names;
  std::size_t index = 0;

  [[nodiscard]] const std::string& name() const { return names[index]; }
};

inline void read_value(const Data& input, const std::string& key, Choice& choice) {
  choice.index = input.at(key).choice(choice.names);
}
inline void write_value(const Choice& choice, const std::string& key, Data& input) {
  input.add(key, choice.name());
}
Figure show_value(const Choice& choice, const std::string& key);
inline std::vector<Choice> smaller_values(const Choice& /*choice*/) { return {}; }
inline int size_of(const Choice& /*choice*/) { return 0; }

struct Alphabet {
  Word symbols;
};

inline void read_value(const Data& input, const std::string& key, Alphabet& alphabet) {
  alphabet.symbols = read_alphabet(input.at(key));
}
inline void write_value(const Alphabet& alphabet, const std::string& key, Data& input) {
  input.add(key, alphabet_data(alphabet.symbols));
}
Figure show_value(const Alphabet& alphabet, const std::string& key);
std::vector<Alphabet> smaller_values(const Alphabet& alphabet);
inline int size_of(const Alphabet& alphabet) { return length(alphabet.symbols); }
inline Word symbols_of(const Alphabet& alphabet) { return alphabet.symbols; }
inline std::string to_kit(const Alphabet& alphabet, const Spelling& spelling) {
  return spelling.spell(alphabet.symbols);
}

}  // namespace trellis::grader
