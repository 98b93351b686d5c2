// Values on their way to a student's program and back. There one char is one symbol, so symbols
// outside ASCII travel as printable characters that the input does not use.
#pragma once

#include <map>
#include <stdexcept>

#include "trellis/word.hpp"
#include "wire.hpp"

namespace trellis::grader {

// An answer that is not even of the right form. what() says why, to the student.
struct Malformed : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class Spelling {
 public:
  // For an input that uses `symbols`. Throws LimitExceeded if the spare characters run out.
  explicit Spelling(WordView symbols);

  [[nodiscard]] char spell(Symbol symbol) const;
  [[nodiscard]] std::string spell(WordView word) const;
  [[nodiscard]] Symbol read(char c) const;
  [[nodiscard]] Word read(std::string_view text) const;

 private:
  std::map<Symbol, char> stand_in_;
  std::map<char, Symbol> meant_;
};

// Each kind of value has a to_kit(), which makes what the student's function takes.
inline int to_kit(int number, const Spelling& /*spelling*/) { return number; }
inline char to_kit(Symbol symbol, const Spelling& spelling) { return spelling.spell(symbol); }
inline std::string to_kit(const Word& word, const Spelling& spelling) {
  return spelling.spell(word);
}

// The calls that one run of a student's function makes.
class Request {
 public:
  explicit Request(Spelling spelling) : spelling_(std::move(spelling)) {}

  void call(const auto&... arguments) { call_as_is(to_kit(arguments, spelling_)...); }

  // With arguments that are as the student's function takes them already.
  void call_as_is(const auto&... arguments) {
    ++calls_;
    (add(arguments), ...);
  }

  // One more argument of the last call, as the student's function takes it.
  void add(const auto& argument) { kit::wire::write(arguments_, argument); }

  [[nodiscard]] const Spelling& spelling() const { return spelling_; }

  [[nodiscard]] std::string bytes(const std::string& function) const;

 private:
  Spelling spelling_;
  int calls_ = 0;
  std::string arguments_;
};

// What came back. Reading throws kit::wire::Garbled.
struct Reply {
  Spelling spelling;
  kit::wire::Reader reader;

  template <class T>
  T next() {
    return reader.read<T>();
  }
};

}  // namespace trellis::grader
