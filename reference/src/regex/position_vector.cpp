#include "trellis/regex/position_vector.hpp"

namespace trellis {
namespace {

// Lets a mark slide into `regex` from the left, if `has_mark`. `position` counts the symbols
// passed.
void enter(const Regex& regex, bool has_mark, int& position, Marks& marks) {
  if (regex.kind() == Regex::Kind::Literal) {
    ++position;
    if (has_mark) marks.positions.insert(position);
  } else if (regex.kind() == Regex::Kind::Star) {
    enter(regex.inside(), has_mark, position, marks);
  } else if (regex.kind() == Regex::Kind::Union || regex.kind() == Regex::Kind::Concat) {
    enter(regex.left(), has_mark, position, marks);
    const bool gets_to_right = regex.kind() == Regex::Kind::Union || regex.left().nullable();
    enter(regex.right(), has_mark && gets_to_right, position, marks);
  }
}

struct Move {
  const Marks& before;
  Symbol symbol;
  Marks after{};
  int position = 0;

  // Moves the marks within `regex`, and says whether one comes out at its right end.
  bool pass(const Regex& regex) {
    if (regex.kind() == Regex::Kind::Literal)
      return before.positions.contains(++position) && regex.symbol() == symbol;
    if (regex.kind() == Regex::Kind::EmptySet || regex.kind() == Regex::Kind::Epsilon) return false;
    if (regex.kind() == Regex::Kind::Star) {
      int start = position;
      const bool round_is_over = pass(regex.inside());
      if (round_is_over) enter(regex.inside(), true, start, after);
      return round_is_over;
    }
    const bool out_of_left = pass(regex.left());
    int middle = position;
    const bool out_of_right = pass(regex.right());
    if (regex.kind() == Regex::Kind::Union) return out_of_left || out_of_right;
    if (out_of_left) enter(regex.right(), true, middle, after);
    return out_of_right || (out_of_left && regex.right().nullable());
  }
};

}  // namespace

Marks first_marks(const Regex& regex) {
  Marks marks{{}, regex.nullable()};
  int position = 0;
  enter(regex, true, position, marks);
  return marks;
}

Marks move_marks(const Regex& regex, const Marks& marks, Symbol symbol) {
  Move move{marks, symbol};
  move.after.at_end = move.pass(regex);
  return move.after;
}

std::vector<Marks> position_vectors(const Regex& regex, WordView word) {
  std::vector<Marks> vectors{first_marks(regex)};
  for (const Symbol symbol : word) vectors.push_back(move_marks(regex, vectors.back(), symbol));
  return vectors;
}

}  // namespace trellis
