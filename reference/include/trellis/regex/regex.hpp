#pragma once

#include <cstddef>
#include <memory>

#include "trellis/word.hpp"

namespace trellis {

// The syntax tree of a regular expression. It never changes, so copies and subtrees are shared.
// The builders simplify nothing. They throw LimitExceeded on a tree deeper than `max_depth`, which
// keeps every recursion over a Regex within the stack.
class Regex {
 public:
  enum class Kind { EmptySet, Epsilon, Literal, Union, Concat, Star };
  static constexpr int max_depth = 2500;

  Regex();  // ∅
  static Regex empty_set();
  static Regex epsilon();
  static Regex of(Symbol symbol);
  static Regex union_of(const Regex& left, const Regex& right);
  static Regex concat(const Regex& left, const Regex& right);
  static Regex star(const Regex& inside);

  [[nodiscard]] Kind kind() const;
  [[nodiscard]] Symbol symbol() const;  // of a Literal
  [[nodiscard]] Regex left() const;     // of a Union or Concat
  [[nodiscard]] Regex right() const;    // of a Union or Concat
  [[nodiscard]] Regex inside() const;   // of a Star

  // Whether the empty word is in the language. O(1).
  [[nodiscard]] bool nullable() const;
  // The number of nodes when written out, counted up to 2^40 or as far as size_t goes. O(1).
  [[nodiscard]] std::size_t size() const;

  // Whether the two are copies of one tree, and an order to match. Trees that were built
  // separately are told apart even if they look the same; see NormalForms.
  [[nodiscard]] bool is(const Regex& other) const { return node_ == other.node_; }
  struct ByIdentity {
    bool operator()(const Regex& a, const Regex& b) const { return a.node_ < b.node_; }
  };

 private:
  struct Node;
  explicit Regex(std::shared_ptr<const Node> node) : node_(std::move(node)) {}
  static Regex make(Node node);

  std::shared_ptr<const Node> node_;
};

// The symbols that occur in `regex`, by code point.
Word alphabet_of(const Regex& regex);

}  // namespace trellis
