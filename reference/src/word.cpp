#include "trellis/word.hpp"

#include <bitset>
#include <set>

namespace trellis {

Word alphabet_of(WordView word) {
  std::bitset<128> in_ascii;  // spares a long text most of the searches in the set
  std::set<Symbol> symbols;
  for (const Symbol symbol : word) {
    if (symbol < in_ascii.size() && in_ascii[symbol]) continue;
    if (symbol < in_ascii.size()) in_ascii.set(symbol);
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
