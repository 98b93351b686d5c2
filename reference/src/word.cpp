#include "trellis/word.hpp"

#include <bitset>
#include <set>

namespace trellis {

Word alphabet_of(WordView word) {
  // A long text repeats a few symbols, mostly ASCII. A flag for each of those spares it most of the
  // searches in the set.
  std::bitset<128> seen_ascii;
  std::set<Symbol> symbols;
  for (const Symbol symbol : word) {
    if (symbol < seen_ascii.size()) {
      if (seen_ascii[symbol]) continue;
      seen_ascii.set(symbol);
    }
    symbols.insert(symbol);
  }
  return {symbols.begin(), symbols.end()};
}

Word all_but(WordView alphabet, Symbol symbol) {
  Word others(alphabet);
  std::erase(others, symbol);
  return others;
}

Word reversed(WordView word) { return {word.rbegin(), word.rend()}; }

}  // namespace trellis
