// A word takes the two DFAs to a pair of states, and that pair settles all that can follow. There
// are endless words but only finitely many pairs, so it is the pairs that are searched.
#include "trellis/automata/equivalence.hpp"

#include "automata/shortest_word.hpp"

namespace trellis {

std::optional<Word> shortest_difference(const Dfa& a, const Dfa& b, int max_pairs) {
  using Pair = std::pair<State, State>;
  // `nowhere` serves as a state, so a partial DFA needs no completing.
  const auto step = [&](Pair pair, Symbol symbol) {
    return Pair{a.next(pair.first, symbol), b.next(pair.second, symbol)};
  };
  const auto differ = [&](Pair pair) { return a.is_final(pair.first) != b.is_final(pair.second); };
  // A symbol that only one of them knows may tell them apart too. alphabet_of() sorts by code
  // point, which settles the choice among the shortest words.
  const Word alphabet = alphabet_of(a.alphabet() + b.alphabet());
  return shortest_word(alphabet, Pair{a.start(), b.start()}, step, differ, max_pairs);
}

}  // namespace trellis
