// The invariant: after any word, the pair holds the states in which the two DFAs are after that
// word.
#include "trellis/automata/product.hpp"

namespace trellis {

ProductDfa product(const Dfa& a, const Dfa& b, const std::function<bool(bool, bool)>& is_final,
                   int max_states) {
  using Pair = std::pair<State, State>;
  const auto step = [&](const Pair& at, Symbol symbol) {
    return Pair{a.next(at.first, symbol), b.next(at.second, symbol)};
  };
  const auto accepts = [&](const Pair& at) {
    return is_final(a.is_final(at.first), b.is_final(at.second));
  };
  const Word alphabet =
      a.alphabet() == b.alphabet() ? a.alphabet() : alphabet_of(a.alphabet() + b.alphabet());
  return explore(alphabet, Pair{a.start(), b.start()}, step, accepts, max_states);
}

}  // namespace trellis
