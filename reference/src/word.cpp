#include "trellis/word.hpp"

#include <set>

namespace trellis {

Word alphabet_of(WordView word) {
  const std::set<Symbol> symbols(word.begin(), word.end());
  return {symbols.begin(), symbols.end()};
}

Word reversed(WordView word) { return {word.rbegin(), word.rend()}; }

}  // namespace trellis
