#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "trellis/word.hpp"

namespace trellis::grader {

// The same numbers on every machine: ChaCha20, keyed by a BLAKE2b hash of the seed's parts. What
// comes out tells nothing about the seed.
//
// C++ leaves the order of a call's arguments and of most operands open, so never draw twice in one
// expression, unless in a braced list.
class Random {
 public:
  explicit Random(std::initializer_list<std::string_view> seed);

  int between(int least, int most);  // both included
  int below(int bound) { return between(0, bound - 1); }
  bool percent(int chance) { return below(100) < chance; }
  Symbol symbol(WordView alphabet) { return alphabet[below(length(alphabet))]; }
  Word word(WordView alphabet, int least, int most);

  // Distinct lower-case letters, in order. Mostly the first ones, so that cases are easy to read.
  Word alphabet(int least, int most);

 private:
  std::array<unsigned char, 32> key_{};
  std::array<unsigned char, 256> block_{};
  std::size_t used_ = block_.size();
  std::uint64_t blocks_ = 0;
};

}  // namespace trellis::grader
