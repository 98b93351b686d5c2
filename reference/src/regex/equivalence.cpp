// The search of automata/equivalence.cpp, on two DFAs that are never built whole: their states are
// derivatives, and each is worked out when the search first comes to it.
#include "trellis/regex/equivalence.hpp"

#include <algorithm>
#include <array>

#include "automata/shortest_word.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis {
namespace {

using RegexPair = std::array<Regex, 2>;

struct RegexPairOrder {
  bool operator()(const RegexPair& a, const RegexPair& b) const {
    return std::ranges::lexicographical_compare(a, b, Regex::ByIdentity{});
  }
};

}  // namespace

std::optional<Word> shortest_difference(const Regex& a, const Regex& b, int max_pairs) {
  // One object serves both regexes, so that is() can compare a derivative of one with one of the
  // other. Nobody sees these derivatives, so they may be multiplied out from the start.
  Derivatives derivatives(Laws::MultiplyOut);
  const auto step = [&](const RegexPair& pair, Symbol symbol) -> std::optional<RegexPair> {
    if (pair[0].is(pair[1])) return std::nullopt;  // similar regexes never come to differ
    return RegexPair{derivatives.of(pair[0], symbol), derivatives.of(pair[1], symbol)};
  };
  const auto differ = [](const RegexPair& pair) {
    return pair[0].nullable() != pair[1].nullable();
  };
  const RegexPair start{derivatives.of(a, U""), derivatives.of(b, U"")};
  // Any other symbol takes both to ∅, and so cannot tell them apart.
  const Word alphabet = alphabet_of(alphabet_of(start[0]) + alphabet_of(start[1]));
  return shortest_word<RegexPair, RegexPairOrder>(alphabet, start, step, differ, max_pairs);
}

}  // namespace trellis
