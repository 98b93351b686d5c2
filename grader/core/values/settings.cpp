#include "values/settings.hpp"

namespace trellis::grader {

void read_value(const Data& input, const std::string& key, Number& number) {
  number.value = input.at(key).integer(number.least, number.most);
}

Figure show_value(const Number& number, const std::string& key) {
  return {.rows = {{{key}, {std::to_string(number.value)}}}};
}

std::vector<Number> smaller_values(const Number& number) {
  if (number.value == number.least) return {};
  return {{(number.least + number.value) / 2, number.least, number.most},
          {number.value - 1, number.least, number.most}};
}

Figure show_value(const Choice& choice, const std::string& key) {
  return {.rows = {{{key}, {choice.name()}}}};
}

Figure show_value(const Alphabet& alphabet, const std::string& key) {
  return {.rows = {{{key}, {alphabet_text(alphabet.symbols)}}}};
}

std::vector<Alphabet> smaller_values(const Alphabet& alphabet) {
  std::vector<Alphabet> smaller;
  if (alphabet.symbols.size() < 2) return smaller;
  for (const Symbol symbol : alphabet.symbols)
    smaller.push_back({all_but(alphabet.symbols, symbol)});
  return smaller;
}

}  // namespace trellis::grader
