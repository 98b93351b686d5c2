// The input of a construction: a few named values. Each kind of value has these functions, and the
// rest of the grader needs nothing else of it:
//
//   read_value, write_value   from and to YAML; reading throws InputError
//   keys_of                   only if it has other keys than its own
//   flags_of                  only if its keys are not each one flag of `solve`
//   show_value                as the course would print it
//   smaller_values, size_of   what to try when shrinking, the boldest first, and how to compare
//   symbols_of, to_kit        if it has symbols, and if it is sent to a student's program as it is
#pragma once

#include <functional>
#include <memory>
#include <variant>
#include "values/automaton.hpp"
#include "values/design.hpp"
#include "values/deterministic.hpp"
#include "values/expression.hpp"
#include "values/jumps.hpp"
#include "values/query.hpp"
#include "values/regex_source.hpp"
#include "values/settings.hpp"
#include "values/words.hpp"

namespace trellis::grader {

using Value = std::variant<Word, Pattern, Patterns, Alphabet, Number, Choice, Expression,
                           RegexSource, Automaton, Deterministic, Jumps, Query, Design>;

// What a file that lacks the key comes to: an error, the value that is there, or no such field.
enum class Presence { Required, Defaulted, Optional };

// A value never changes, so copies of an input share it.
struct Field {
  template <class Kind>
  Field(std::string_view name, Kind given, Presence need = Presence::Required);

  std::string key;
  std::shared_ptr<const Value> value;
  Presence presence;
};

// What each symbol becomes. Any other stays as it is.
using Letters = std::map<Symbol, Symbol>;

// Values that will not do together.
struct Objection {
  std::string key;
  std::string cause;
};

class Input {
 public:
  Input() = default;
  Input(std::initializer_list<Field> fields);

  // `settle` sees every input that is read or shrunk from this one. It fills in what follows from
  // other values, or throws an Objection.
  [[nodiscard]] Input settled_by(std::function<void(Input&)> settle) const;
  // `tidy` sees each smaller input first, and brings the other values in line with the one that was
  // made smaller. It may throw an Objection too.
  [[nodiscard]] Input tidied_by(std::function<void(Input&)> tidy) const;
  // Its two words are equally long, and are shrunk at the same places.
  [[nodiscard]] Input in_step() const;
  // With one more field, or another value under that key.
  [[nodiscard]] Input with(const Field& field) const;

  // An input with the keys and kinds of this one, and the values in `data`.
  [[nodiscard]] Input read(const Data& data) const;
  [[nodiscard]] Strings keys() const;
  [[nodiscard]] const std::vector<Field>& fields() const { return fields_; }
  // Those of the keys that a flag of `solve` can give, and whether each is a list.
  [[nodiscard]] Flags flags() const;
  [[nodiscard]] Data data() const;

  [[nodiscard]] bool has(std::string_view key) const;
  template <class Kind>
  [[nodiscard]] const Kind& get(std::string_view key) const {
    return std::get<Kind>(at(key));
  }
  template <class Kind>
  [[nodiscard]] bool is(std::string_view key) const {
    return std::holds_alternative<Kind>(at(key));
  }
  [[nodiscard]] std::vector<Word> words() const;  // each Word and Pattern, under whichever keys
  [[nodiscard]] const Word& word(std::string_view key) const;    // a Word or a Pattern
  [[nodiscard]] Word word_or_empty(std::string_view key) const;  // if there is no such word
  [[nodiscard]] int number(std::string_view key) const { return get<Number>(key).value; }
  [[nodiscard]] const std::string& choice(std::string_view key) const {
    return get<Choice>(key).name();
  }
  [[nodiscard]] const Patterns& patterns() const { return get<Patterns>("patterns"); }
  [[nodiscard]] const Expression& expression() const;  // an Expression or a RegexSource
  [[nodiscard]] const Regex& regex() const { return expression().regex; }
  [[nodiscard]] const Automaton& automaton(std::string_view key = "automaton") const;  // or a DFA
  [[nodiscard]] std::vector<Automaton> automata() const;  // under whichever keys
  [[nodiscard]] const Design& design() const { return get<Design>("design"); }
  // That of the automata that are built from it: the key `alphabet`, the regex's, or else all the
  // symbols that it has.
  [[nodiscard]] Word alphabet() const;

  // Just the values under `keys`, or all if there are none. Each table is a figure of its own.
  [[nodiscard]] SideBySide figures(const Strings& keys = {}) const;
  // One call with the values under `keys` as its arguments, or with all if there are none.
  void send(const Strings& keys, Request& request) const;
  [[nodiscard]] int size() const;
  [[nodiscard]] std::vector<Input> smaller() const;
  // With other symbols, if that is an input too.
  [[nodiscard]] std::optional<Input> relettered(const Letters& letters) const;
  // Of all its values.
  [[nodiscard]] Word symbols() const;
  [[nodiscard]] Spelling spelling() const { return Spelling(symbols()); }
  // With states named by their numbers, so that feedback speaks of what the student's code saw.
  [[nodiscard]] Input as_sent() const;
  // With the keys that the course would give values of these kinds, by which guesses know them.
  [[nodiscard]] Input under_usual_keys() const;

 private:
  [[nodiscard]] const Value& at(std::string_view key) const;
  [[nodiscard]] std::vector<Field> chosen(const Strings& keys) const;
  // Tidies a changed input. False if its values will not do together.
  bool comes_right();

  std::vector<Field> fields_;
  std::function<void(Input&)> settle_;
  std::function<void(Input&)> tidy_;
  bool in_step_ = false;
};

}  // namespace trellis::grader
