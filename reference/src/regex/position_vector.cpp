// A mark moves in two ways. Move::pass() takes it over a symbol and out of each node that may end
// there. enter() takes it into the node that comes next, up to the symbols that may begin it.
//
// With • for a mark, (ab)*c begins as (•ab)*•c. Then a gives (a•b)*c, and b gives (•ab)*•c again.
#include "trellis/regex/position_vector.hpp"

namespace trellis {
namespace {

// Lets a mark slide into `regex` from the left, if `has_mark`. The tree stores no positions, so
// `position` counts the symbols passed, and a node has to be walked even if no mark gets into it.
void enter(const Regex& regex, bool has_mark, int& position, Marks& marks) {
  switch (regex.kind()) {
    case Regex::Kind::EmptySet:
    case Regex::Kind::Epsilon:
      break;
    case Regex::Kind::Literal:  // the mark stops before a symbol
      ++position;
      if (has_mark) marks.positions.insert(position);
      break;
    case Regex::Kind::Union:  // either operand may be read, so each gets a mark
      enter(regex.left(), has_mark, position, marks);
      enter(regex.right(), has_mark, position, marks);
      break;
    case Regex::Kind::Concat:  // the mark gets to F only if it can cross E without reading
      enter(regex.left(), has_mark, position, marks);
      enter(regex.right(), has_mark && regex.left().nullable(), position, marks);
      break;
    case Regex::Kind::Star:  // skipping the star is left to the caller, who sees it is nullable
      enter(regex.inside(), has_mark, position, marks);
      break;
  }
}

// The reading of one symbol. The new marks are kept apart from the old, so none moves twice.
struct Move {
  const Marks& before;
  Symbol symbol;
  Marks after{};
  int position = 0;

  // Moves the marks within `regex`, and says whether one comes out at its right end.
  bool pass(const Regex& regex) {
    switch (regex.kind()) {
      case Regex::Kind::EmptySet:
      case Regex::Kind::Epsilon:
        break;  // no mark ever stands in these
      case Regex::Kind::Literal:
        ++position;
        return before.positions.contains(position) && regex.symbol() == symbol;
      case Regex::Kind::Union: {
        // Not pass(…) || pass(…): the marks on the right have to move in any case.
        const bool out_of_left = pass(regex.left());
        const bool out_of_right = pass(regex.right());
        return out_of_left || out_of_right;
      }
      case Regex::Kind::Concat: {
        const bool out_of_left = pass(regex.left());
        int middle = position;
        const bool out_of_right = pass(regex.right());
        // A mark that leaves E enters F, and also slides right through it if F is nullable.
        if (out_of_left) enter(regex.right(), true, middle, after);
        return out_of_right || (out_of_left && regex.right().nullable());
      }
      case Regex::Kind::Star: {
        int start = position;
        const bool round_is_over = pass(regex.inside());
        // A mark at the end of a round does both: it begins another, and it leaves.
        if (round_is_over) enter(regex.inside(), true, start, after);
        return round_is_over;
      }
    }
    return false;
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
