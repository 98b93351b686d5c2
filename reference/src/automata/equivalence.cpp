#include "trellis/automata/equivalence.hpp"

#include "automata/shortest_word.hpp"

namespace trellis {

std::optional<Word> shortest_difference(const Dfa& a, const Dfa& b, int max_pairs) {
  using Pair = std::pair<State, State>;
  const auto step = [&](Pair pair, Symbol symbol) {
    return Pair{a.next(pair.first, symbol), b.next(pair.second, symbol)};
  };
  const auto differ = [&](Pair pair) { return a.is_final(pair.first) != b.is_final(pair.second); };
  return shortest_word(alphabet_of(a.alphabet() + b.alphabet()), Pair{a.start(), b.start()}, step,
                       differ, max_pairs);
}

}  // namespace trellis
