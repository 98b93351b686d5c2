// The invariant: a word u takes the DFA to the derivative by u, whose language is what may still
// follow. So u is accepted exactly if nothing need follow, that is if the state is nullable.
#include "trellis/regex/derivative_dfa.hpp"

#include "trellis/regex/derivative.hpp"

namespace trellis {
namespace {

// Thrown to leave explore() when a state is too large for the laws of similarity.
struct Outgrown {};

DerivativeDfa dfa_under(Laws laws, const Regex& regex, const Word& alphabet, int max_states) {
  Derivatives derivatives(laws);
  const Regex start = derivatives.of(regex, U"");
  const auto step = [&](const Regex& state, Symbol symbol) {
    if (laws == Laws::Similarity && state.size() > max_similarity_size) throw Outgrown{};
    return derivatives.of(state, symbol);
  };
  const auto is_final = [](const Regex& state) { return state.nullable(); };
  // Similar derivatives are the same tree, so two states are compared without reading them.
  return explore<Regex, Regex::ByIdentity>(alphabet, start, step, is_final, max_states);
}

}  // namespace

DerivativeDfa derivative_dfa(const Regex& regex, const Word& alphabet, int max_states) {
  try {
    return dfa_under(Laws::Similarity, regex, alphabet, max_states);
  } catch (const Outgrown&) {
    // From the beginning, so that all states are simplified by the same laws.
    return dfa_under(Laws::MultiplyOut, regex, alphabet, max_states);
  }
}

}  // namespace trellis
