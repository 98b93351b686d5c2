// A node never changes, so whatever depends only on its subtree is worked out once, from its
// operands, when it is made. That matters because subtrees are shared: a regex of n nodes in memory
// may have about 2^n when written out, and a walk over all of those would not finish.
#include "trellis/regex/regex.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <set>
#include <vector>

namespace trellis {

struct Regex::Node {
  Kind kind = Kind::EmptySet;
  bool nullable = false;
  Symbol symbol = 0;
  std::shared_ptr<const Node> left{};  // also a star's operand
  std::shared_ptr<const Node> right{};
  std::uint64_t size = 1;
  int depth = 1;
};

Regex Regex::make(Node node) {
  // Shared subtrees can double the size at every level, so the count has to stop somewhere.
  constexpr std::uint64_t max_size = std::uint64_t{1} << 40U;
  for (const Node* operand : {node.left.get(), node.right.get()}) {
    if (operand == nullptr) continue;
    node.size = std::min(node.size + operand->size, max_size);
    node.depth = std::max(node.depth, operand->depth + 1);
  }
  if (node.depth > max_depth) {
    throw LimitExceeded("a regex is more than " + std::to_string(max_depth) + " operators deep");
  }
  return Regex(std::make_shared<const Node>(std::move(node)));
}

Regex::Regex() : Regex(empty_set()) {}

Regex Regex::empty_set() { return make({.kind = Kind::EmptySet, .nullable = false}); }

Regex Regex::epsilon() { return make({.kind = Kind::Epsilon, .nullable = true}); }

Regex Regex::of(Symbol symbol) {
  return make({.kind = Kind::Literal, .nullable = false, .symbol = symbol});
}

Regex Regex::union_of(const Regex& left, const Regex& right) {
  const bool nullable = left.nullable() || right.nullable();
  return make(
      {.kind = Kind::Union, .nullable = nullable, .left = left.node_, .right = right.node_});
}

// The empty word can only be cut into two empty words, so both operands have to have it.
Regex Regex::concat(const Regex& left, const Regex& right) {
  const bool nullable = left.nullable() && right.nullable();
  return make(
      {.kind = Kind::Concat, .nullable = nullable, .left = left.node_, .right = right.node_});
}

// No round at all gives the empty word, so even ∅* is nullable.
Regex Regex::star(const Regex& inside) {
  return make({.kind = Kind::Star, .nullable = true, .left = inside.node_});
}

Regex::Kind Regex::kind() const { return node_->kind; }
Symbol Regex::symbol() const { return node_->symbol; }
Regex Regex::left() const { return Regex(node_->left); }
Regex Regex::right() const { return Regex(node_->right); }
Regex Regex::inside() const { return left(); }
bool Regex::nullable() const { return node_->nullable; }

std::size_t Regex::size() const {
  constexpr std::uint64_t most_that_fits = std::numeric_limits<std::size_t>::max();
  return static_cast<std::size_t>(std::min(node_->size, most_that_fits));
}

Word alphabet_of(const Regex& regex) {
  Word symbols;
  std::set<Regex, Regex::ByIdentity> seen;  // a shared subtree is read once
  std::vector<Regex> unread{regex};
  while (!unread.empty()) {
    const Regex node = unread.back();
    unread.pop_back();
    if (!seen.insert(node).second) continue;
    if (node.kind() == Regex::Kind::Literal) symbols += node.symbol();
    if (node.kind() == Regex::Kind::Star) unread.push_back(node.inside());
    if (node.kind() == Regex::Kind::Union || node.kind() == Regex::Kind::Concat) {
      unread.insert(unread.end(), {node.left(), node.right()});
    }
  }
  return alphabet_of(symbols);
}

}  // namespace trellis
