#include "trellis/regex/derivative_dfa.hpp"

#include "trellis/regex/derivative.hpp"

namespace trellis {
namespace {

struct Outgrown {};

DerivativeDfa dfa_under(Laws laws, const Regex& regex, const Word& alphabet, int max_states) {
  Derivatives derivatives(laws);
  const Regex start = derivatives.of(regex, U"");
  const auto step = [&](const Regex& state, Symbol symbol) {
    if (laws == Laws::Similarity && state.size() > max_similarity_size) throw Outgrown{};
    return derivatives.of(state, symbol);
  };
  const auto is_final = [](const Regex& state) { return state.nullable(); };
  return explore<Regex, Regex::ByIdentity>(alphabet, start, step, is_final, max_states);
}

}  // namespace

DerivativeDfa derivative_dfa(const Regex& regex, const Word& alphabet, int max_states) {
  try {
    return dfa_under(Laws::Similarity, regex, alphabet, max_states);
  } catch (const Outgrown&) {
    return dfa_under(Laws::MultiplyOut, regex, alphabet, max_states);
  }
}

}  // namespace trellis
