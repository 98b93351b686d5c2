#include "trellis/regex/derivative.hpp"

namespace trellis {

Regex derivative(const Regex& regex, WordView word) {
  Derivatives derivatives(Laws::Similarity);
  Regex rest = derivatives.of(regex, U"");
  for (const Symbol symbol : word) {
    rest = derivatives.of(rest, symbol);
    if (rest.size() > max_similarity_size) return Derivatives(Laws::MultiplyOut).of(regex, word);
  }
  return rest;
}

Regex Derivatives::of(const Regex& regex, WordView word) {
  Regex rest = forms_.of(regex);
  for (const Symbol symbol : word) rest = of(rest, symbol);
  return rest;
}

Regex Derivatives::of(const Regex& regex, Symbol symbol) {
  const Regex normal = forms_.of(regex);
  auto& known = known_[symbol];
  if (const auto entry = known.find(normal); entry != known.end()) return entry->second;
  return known.emplace(normal, apply_rule(normal, symbol)).first->second;
}

Regex Derivatives::apply_rule(const Regex& regex, Symbol symbol) {
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
    case Regex::Kind::Epsilon:
      break;
    case Regex::Kind::Literal:
      if (regex.symbol() == symbol) return forms_.epsilon();
      break;
    case Regex::Kind::Union: {  // (E + F)' = E' + F'
      std::vector<Regex> terms = terms_of(regex);
      for (Regex& term : terms) term = of(term, symbol);
      return forms_.union_of(terms);
    }
    case Regex::Kind::Concat: {  // (EF)' = E'F, and + F' if E is nullable
      Regex within_left = followed_by(of(regex.left(), symbol), regex.right());
      if (!regex.left().nullable()) return within_left;
      return forms_.union_of({within_left, of(regex.right(), symbol)});
    }
    case Regex::Kind::Star:  // (E*)' = E'E*
      return followed_by(of(regex.inside(), symbol), regex);
  }
  return forms_.empty_set();
}

Regex Derivatives::followed_by(const Regex& left, const Regex& right) {
  if (laws_ == Laws::Similarity) return forms_.concat(left, right);
  std::vector<Regex> terms = terms_of(left);
  for (Regex& term : terms) term = forms_.concat(term, right);
  return forms_.union_of(terms);
}

}  // namespace trellis
