// Moves the marks along the tree itself, with no follow sets. Two recursions do it: one takes a
// mark from the front of a subtree to its first symbols, the other from a symbol just read onwards.
#include "position-vector.hpp"

namespace {

using Kind = kit::Regex::Kind;

// The syntax tree, with each symbol's position.
struct Node {
  Kind kind = Kind::EmptySet;
  char symbol = 0;
  int position = 0;
  std::vector<Node> operands;
};

// `count` is the number of symbols met so far.
Node numbered(const kit::Regex& regex, int& count) {
  Node node{regex.kind, regex.symbol, 0, {}};
  if (regex.kind == Kind::Symbol) node.position = ++count;
  for (const kit::Regex& operand : regex.operands) {
    node.operands.push_back(numbered(operand, count));
  }
  return node;
}

// A mark arrives in front of `node`. Adds the positions where it comes to rest to `marks`, and
// tells whether it also comes out behind `node`.
bool enter(const Node& node, std::set<int>& marks) {
  if (node.kind == Kind::EmptySet) return false;
  if (node.kind == Kind::Epsilon) return true;
  if (node.kind == Kind::Symbol) {
    marks.insert(node.position);
    return false;
  }

  const bool passes_left = enter(node.operands[0], marks);
  if (node.kind == Kind::Star) return true;
  if (node.kind == Kind::Concat) return passes_left && enter(node.operands[1], marks);
  const bool passes_right = enter(node.operands[1], marks);
  return passes_left || passes_right;
}

// The old marks within `node` that stand on `symbol` step over it. Adds the positions where they
// come to rest to `marks`, and tells whether one comes out behind `node`.
bool advance(const Node& node, const std::set<int>& old_marks, char symbol, std::set<int>& marks) {
  if (node.kind == Kind::EmptySet || node.kind == Kind::Epsilon) return false;
  if (node.kind == Kind::Symbol) return node.symbol == symbol && old_marks.contains(node.position);

  const bool leaves_left = advance(node.operands[0], old_marks, symbol, marks);
  if (node.kind == Kind::Star) return leaves_left && enter(node, marks);

  const bool leaves_right = advance(node.operands[1], old_marks, symbol, marks);
  if (node.kind == Kind::Union) return leaves_left || leaves_right;
  const bool passes_right = leaves_left && enter(node.operands[1], marks);
  return passes_right || leaves_right;
}

}  // namespace

std::vector<std::set<int>> position_marks(const kit::Regex& regex, const std::string& word) {
  int count = 0;
  const Node root = numbered(regex, count);
  const int end = count + 1;

  std::vector<std::set<int>> run(word.size() + 1);
  if (enter(root, run[0])) run[0].insert(end);
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (advance(root, run[i], word[i], run[i + 1])) run[i + 1].insert(end);
  }
  return run;
}
