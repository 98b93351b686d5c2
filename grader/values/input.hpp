// The input of a construction: a few named values. Each kind of value has these functions, and the
// rest of the grader needs nothing else of it:
//
//   read_value, write_value   from and to YAML; reading throws InputError
//   keys_of                   only if it has other keys than its own
//   show_value                as the course would print it
//   smaller_values, size_of   what to try when shrinking, the boldest first, and how to compare
//   symbols_of, to_kit        for sending it to a student's program
#pragma once

#include <variant>

#include "values/automaton.hpp"
#include "values/design.hpp"
#include "values/expression.hpp"
#include "values/words.hpp"

namespace trellis::grader {

using Value = std::variant<Word, Pattern, Patterns, Expression, Automaton, Design>;

struct Field {
  std::string key;
  Value value;
};

class Input {
 public:
  Input() = default;
  Input(std::initializer_list<Field> fields);

  // An input with the keys and kinds of this one, and the values in `data`.
  [[nodiscard]] Input read(const Data& data) const;
  [[nodiscard]] Strings keys() const;
  [[nodiscard]] Data data() const;

  [[nodiscard]] const Word& word(std::string_view key) const;  // a Word or a Pattern
  [[nodiscard]] const Patterns& patterns() const;
  [[nodiscard]] const Expression& expression() const;
  [[nodiscard]] const Automaton& automaton() const;
  [[nodiscard]] const Design& design() const;

  // Just the values under `keys`, or all if there are none.
  [[nodiscard]] Figure figure(const Strings& keys = {}) const;
  [[nodiscard]] int size() const;
  [[nodiscard]] std::vector<Input> smaller() const;
  [[nodiscard]] Spelling spelling() const;
  // With states named by their numbers, so that feedback speaks of what the student's code saw.
  [[nodiscard]] Input as_sent() const;

 private:
  [[nodiscard]] const Value& at(std::string_view key) const;

  std::vector<Field> fields_;
};

}  // namespace trellis::grader
