// Feedback and solutions before they are laid out for a terminal or a page. Text here is raw:
// each writer escapes it for its own medium.
#pragma once

#include <string>
#include <variant>
#include <vector>

namespace trellis::grader {

struct Cell {
  std::string text;
  bool marked = false;  // the place to look at
};

// A value as the course would print it: a table whose first column names the rows.
struct Figure {
  std::string caption{};
  bool has_header = false;  // whether the first row names the columns
  std::vector<std::vector<Cell>> rows{};
  std::string footer{};  // a line below the table
  std::string dot{};     // a Graphviz drawing of the same, if it has one

  // Marks the cell if it is there.
  void mark(int row, int column);
};

struct Paragraph {
  enum class Style { Plain, Hint };
  std::string text;
  Style style = Style::Plain;
};

// Text to be shown line for line.
struct Listing {
  std::string caption;
  std::string text;
  int line =
      0;  // of a student's code, if it is about one; for an editor, and not kept between runs
};

using SideBySide = std::vector<Figure>;
using Block = std::variant<Paragraph, Listing, SideBySide>;
using Document = std::vector<Block>;

// What a step of a derivation settles of one function's answer.
struct Yield {
  std::string function;  // or "" for whichever gives the matches of a search
  // The indices in a list, or the ends of matches or windows. Without them, it is the whole answer.
  int first = 0;
  int last = -1;
  // That of `first` in the step's listing, or else its row in the first figure; the others follow
  // it. -1 if it is the step as a whole.
  int line = -1;
};

// One step of a derivation, which works a construction out as a student would by hand.
struct Step {
  std::string title;
  Document reasoning;
  SideBySide state;  // how things stand afterwards
  std::vector<Yield> yields{};
};
using Derivation = std::vector<Step>;

// Its cells, a line for each, for telling whether two figures show the same.
std::string content_of(const Figure& figure);

// With `caption` over the first of them, and before any that it has.
SideBySide with_caption(SideBySide figures, const std::string& caption);

// With no more than a screenful in a row or a cell.
Figure clipped(Figure figure);

// A figure small enough for feedback: the rows and columns around the marked cell, and … for the
// others.
Figure cropped(Figure figure);

}  // namespace trellis::grader
