// The derivative by a word is taken one symbol at a time, and that by a symbol has a rule for each
// operator. Below, E' is the derivative of E by that symbol. The rules alone would pile up ∅, ε and
// repeated terms, so every result is built in normal form (similarity.hpp).
#include "trellis/regex/derivative.hpp"

namespace trellis {

Regex derivative(const Regex& regex, WordView word) {
  Derivatives derivatives(Laws::Similarity);
  Regex rest = derivatives.of(regex, U"");  // by the empty word: the regex in normal form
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
  // Successive derivatives share most of their subtrees. In normal form those are the very same
  // nodes, so each is derived once and looked up from then on.
  const Regex normal = forms_.of(regex);
  auto& known = known_[symbol];
  if (const auto entry = known.find(normal); entry != known.end()) return entry->second;
  return known.emplace(normal, apply_rule(normal, symbol)).first->second;
}

Regex Derivatives::apply_rule(const Regex& regex, Symbol symbol) {
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
    case Regex::Kind::Epsilon:  // ∅' = ε' = ∅, as no word of theirs has a first symbol
      break;
    case Regex::Kind::Literal:  // a' = ε if a is the symbol, and ∅ if not
      return regex.symbol() == symbol ? forms_.epsilon() : forms_.empty_set();
    case Regex::Kind::Union: {  // (E + F)' = E' + F'
      std::vector<Regex> terms = terms_of(regex);
      for (Regex& term : terms) term = of(term, symbol);
      return forms_.union_of(terms);
    }
    case Regex::Kind::Concat: {  // (EF)' = E'F, and + F' if E is nullable
      // The symbol is the first of the word of E, unless that word is empty.
      Regex within_left = followed_by(of(regex.left(), symbol), regex.right());
      if (!regex.left().nullable()) return within_left;
      return forms_.union_of({within_left, of(regex.right(), symbol)});
    }
    case Regex::Kind::Star:  // (E*)' = E'E*
      // The symbol begins a round. The rest of that round follows, and then any number more.
      return followed_by(of(regex.inside(), symbol), regex);
  }
  return forms_.empty_set();
}

// The one place where the two sets of laws differ: (E + F)G stays as it is, or becomes EG + FG.
// Terms of a union can merge with their repeats, which they cannot do from inside a bracket.
Regex Derivatives::followed_by(const Regex& left, const Regex& right) {
  if (laws_ == Laws::Similarity) return forms_.concat(left, right);
  std::vector<Regex> terms = terms_of(left);
  for (Regex& term : terms) term = forms_.concat(term, right);
  return forms_.union_of(terms);
}

}  // namespace trellis
