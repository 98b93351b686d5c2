// Similarity is decided by giving each class of similar regexes one normal form. In it a union is a
// chain of distinct terms in a fixed order, and a concatenation is a chain of factors. Both chains
// lean to the right, as in E + (F + G), and the laws of ∅, ε and the star have been applied.
//
// Each normal form is built only once, and gets the next number as its rank. The ranks are the
// fixed order, and they make comparing two trees as cheap as comparing two numbers.
#include "trellis/regex/similarity.hpp"

#include <iterator>

namespace trellis {
namespace {

// The operands of a run of one operator, from left to right. Forgetting how they were bracketed is
// what makes the operator associative.
std::vector<Regex> chain_of(Regex::Kind kind, const Regex& regex) {
  std::vector<Regex> links;
  std::vector<Regex> unread{regex};
  while (!unread.empty()) {
    const Regex node = unread.back();
    unread.pop_back();
    if (node.kind() == kind) {
      unread.insert(unread.end(),
                    {node.right(), node.left()});  // a stack, so the left is read first
    } else {
      links.push_back(node);
    }
  }
  return links;
}

Regex build_node(Regex::Kind kind, const Regex* operands, Symbol symbol) {
  switch (kind) {
    case Regex::Kind::EmptySet:
      break;
    case Regex::Kind::Epsilon:
      return Regex::epsilon();
    case Regex::Kind::Literal:
      return Regex::of(symbol);
    case Regex::Kind::Union:
      return Regex::union_of(operands[0], operands[1]);
    case Regex::Kind::Concat:
      return Regex::concat(operands[0], operands[1]);
    case Regex::Kind::Star:
      return Regex::star(operands[0]);
  }
  return Regex::empty_set();
}

}  // namespace

std::vector<Regex> terms_of(const Regex& regex) { return chain_of(Regex::Kind::Union, regex); }

Regex NormalForms::union_of(const std::vector<Regex>& operands) {
  // Keyed by rank, the terms are sorted (E + F = F + E) and repeats fall away (E + E = E).
  std::map<std::size_t, Regex> terms;
  for (const Regex& operand : operands) {
    for (const Regex& term : terms_of(operand)) {
      count_step();
      if (term.kind() == Regex::Kind::EmptySet) continue;  // ∅ + E = E
      terms.try_emplace(rank_.at(term), term);
    }
  }
  if (terms.empty()) return empty_set();

  // A chain that leans to the right is built from its last term.
  const auto last = terms.rbegin();
  Regex chain = last->second;
  for (auto term = std::next(last); term != terms.rend(); ++term)
    chain = keep(Regex::Kind::Union, {term->second, chain});
  return chain;
}

Regex NormalForms::concat(const Regex& left, const Regex& right) {
  if (left.kind() == Regex::Kind::EmptySet) return left;    // ∅E = ∅
  if (right.kind() == Regex::Kind::Epsilon) return left;    // Eε = E
  if (right.kind() == Regex::Kind::EmptySet) return right;  // E∅ = ∅
  if (left.kind() == Regex::Kind::Epsilon) return right;    // εE = E
  // (EF)G = E(FG)
  if (left.kind() == Regex::Kind::Concat) return concat(left.left(), concat(left.right(), right));
  return keep(Regex::Kind::Concat, {left, right});
}

Regex NormalForms::star(const Regex& inside) {
  if (inside.kind() == Regex::Kind::EmptySet || inside.kind() == Regex::Kind::Epsilon)
    return epsilon();                                     // ∅* = ε* = ε
  if (inside.kind() == Regex::Kind::Star) return inside;  // (E*)* = E*
  return keep(Regex::Kind::Star, {inside});
}

Regex NormalForms::of(const Regex& regex) {
  if (rank_.contains(regex)) return regex;  // only normal forms have a rank
  // A subtree that is shared is normalized once, however often it occurs.
  if (const auto entry = known_.find(regex); entry != known_.end()) return entry->second;
  return known_.emplace(regex, normalize(regex)).first->second;
}

// From the leaves up: first the operands, then the laws of the node's own operator.
Regex NormalForms::normalize(const Regex& regex) {
  // A whole chain at once, since link by link would take quadratic time.
  const auto normal_links = [&] {
    std::vector<Regex> links = chain_of(regex.kind(), regex);
    for (Regex& link : links) link = of(link);
    return links;
  };
  switch (regex.kind()) {
    case Regex::Kind::Union:
      return union_of(normal_links());
    case Regex::Kind::Concat: {
      // From the last factor, so that concat() never has to take the product apart again.
      std::vector<Regex> factors = normal_links();
      Regex product = epsilon();
      while (!factors.empty()) {
        product = concat(factors.back(), product);
        factors.pop_back();
      }
      return product;
    }
    case Regex::Kind::Star:
      return star(of(regex.inside()));
    default:  // no law changes ∅, ε or a symbol
      return keep(regex.kind(), {}, regex.symbol());
  }
}

void NormalForms::count_step() {
  if (++steps_ > max_steps_) {
    throw LimitExceeded("simplifying takes more than " + std::to_string(max_steps_) + " steps");
  }
}

// The one tree with this root and these operands, which is built if it is new. The operands are
// unique already, so their ranks say all there is to say about them.
Regex NormalForms::keep(Regex::Kind kind, std::initializer_list<Regex> operands, Symbol symbol) {
  count_step();
  const auto rank = [&](std::size_t i) {
    return i < operands.size() ? rank_.at(operands.begin()[i]) : 0;
  };
  const Key key{kind, symbol, rank(0), rank(1)};
  if (const auto entry = kept_.find(key); entry != kept_.end()) return entry->second;
  Regex regex = build_node(kind, operands.begin(), symbol);
  kept_.emplace(key, regex);
  rank_.emplace(regex, rank_.size());
  return regex;
}

}  // namespace trellis
