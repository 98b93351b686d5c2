#include "values/channel.hpp"

namespace trellis::grader {
namespace {

// Bytes outside ASCII that a student's code made up are read as private-use characters, so that
// they can never pass for a symbol of the input.
constexpr Symbol made_up = 0x10ff00;

}  // namespace

Spelling::Spelling(WordView symbols) {
  const Word used = alphabet_of(symbols);
  char spare = '~';
  for (const Symbol symbol : used) {
    if (symbol > 0 && symbol < 128) continue;
    while (spare > ' ' && used.find(static_cast<Symbol>(spare)) != Word::npos) --spare;
    if (spare == ' ') {
      throw LimitExceeded(
          "a case with symbols outside ASCII may have at most 94 different symbols");
    }
    stand_in_[symbol] = spare;
    meant_[spare--] = symbol;
  }
}

char Spelling::spell(Symbol symbol) const {
  const auto entry = stand_in_.find(symbol);
  return entry == stand_in_.end() ? static_cast<char>(symbol) : entry->second;
}

std::string Spelling::spell(WordView word) const {
  std::string text;
  for (const Symbol symbol : word) text += spell(symbol);
  return text;
}

Symbol Spelling::read(char c) const {
  if (const auto entry = meant_.find(c); entry != meant_.end()) return entry->second;
  const auto byte = static_cast<unsigned char>(c);
  return byte < 128 ? byte : made_up + byte;
}

Word Spelling::read(std::string_view text) const {
  Word word;
  for (const char c : text) word += read(c);
  return word;
}

std::string Request::bytes(const std::string& function) const {
  std::string bytes;
  kit::wire::write(bytes, function);
  kit::wire::write(bytes, calls_);
  return bytes + arguments_;
}

}  // namespace trellis::grader
