// In normal form a union is a chain of distinct terms in a fixed order, and a concatenation is a
// chain of factors. Both chains lean to the right.
#include "trellis/regex/similarity.hpp"

namespace trellis {

namespace {

std::vector<Regex> chain_of(Regex::Kind kind, const Regex& regex) {
  std::vector<Regex> links;
  std::vector<Regex> unread{regex};
  while (!unread.empty()) {
    const Regex node = unread.back();
    unread.pop_back();
    if (node.kind() == kind) {
      unread.insert(unread.end(), {node.right(), node.left()});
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
  std::map<std::size_t, Regex> terms;  // by rank: this sorts them and drops repeats
  for (const Regex& operand : operands) {
    for (const Regex& term : terms_of(operand)) {
      count_step();
      if (term.kind() != Regex::Kind::EmptySet) terms.try_emplace(rank_.at(term), term);
    }
  }
  if (terms.empty()) return empty_set();
  auto term = terms.rbegin();
  Regex chain = term->second;
  while (++term != terms.rend()) chain = keep(Regex::Kind::Union, {term->second, chain});
  return chain;
}

Regex NormalForms::concat(const Regex& left, const Regex& right) {
  if (left.kind() == Regex::Kind::EmptySet || right.kind() == Regex::Kind::Epsilon) return left;
  if (right.kind() == Regex::Kind::EmptySet || left.kind() == Regex::Kind::Epsilon) return right;
  if (left.kind() == Regex::Kind::Concat) return concat(left.left(), concat(left.right(), right));
  return keep(Regex::Kind::Concat, {left, right});
}

Regex NormalForms::star(const Regex& inside) {
  if (inside.kind() == Regex::Kind::EmptySet || inside.kind() == Regex::Kind::Epsilon)
    return epsilon();
  if (inside.kind() == Regex::Kind::Star) return inside;
  return keep(Regex::Kind::Star, {inside});
}

Regex NormalForms::of(const Regex& regex) {
  if (rank_.contains(regex)) return regex;
  if (const auto entry = known_.find(regex); entry != known_.end()) return entry->second;
  return known_.emplace(regex, normalize(regex)).first->second;
}

Regex NormalForms::normalize(const Regex& regex) {
  if (regex.kind() == Regex::Kind::Star) return star(of(regex.inside()));
  if (regex.kind() != Regex::Kind::Union && regex.kind() != Regex::Kind::Concat) {
    return keep(regex.kind(), {}, regex.symbol());
  }
  // A whole chain at once, since link by link would take quadratic time.
  std::vector<Regex> links = chain_of(regex.kind(), regex);
  for (Regex& link : links) link = of(link);
  if (regex.kind() == Regex::Kind::Union) return union_of(links);
  Regex product = epsilon();
  for (; !links.empty(); links.pop_back()) product = concat(links.back(), product);
  return product;
}

void NormalForms::count_step() {
  if (++steps_ > max_steps_) {
    throw LimitExceeded("simplifying takes more than " + std::to_string(max_steps_) + " steps");
  }
}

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
