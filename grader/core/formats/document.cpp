#include "formats/document.hpp"

#include <algorithm>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

// Keeps the first `fixed` items and `room` others around `focus`, with `gap` for what is left out.
template <class T>
void crop(std::vector<T>& items, int fixed, int room, int focus, int longest, const T& gap) {
  if (longest <= fixed + room + 1) return;
  const int first = std::clamp(focus - room / 2, fixed, longest - room);
  const auto size = [&] { return static_cast<int>(items.size()); };
  if (size() > first + room) {
    items.resize(first + room);
    items.push_back(gap);
  }
  if (first > fixed && size() > fixed) {
    items.erase(items.begin() + fixed, items.begin() + std::min(first, size()));
    items.insert(items.begin() + fixed, gap);
  }
}

}  // namespace

void Figure::mark(int row, int column) {
  if (row >= 0 && row < std::ssize(rows) && column >= 0 && column < std::ssize(rows[row])) {
    rows[row][column].marked = true;
  }
}

SideBySide with_caption(SideBySide figures, const std::string& caption) {
  if (!figures.empty())
    figures[0].caption = caption + (figures[0].caption.empty() ? "" : ": " + figures[0].caption);
  return figures;
}

Figure clipped(Figure figure) {
  for (std::vector<Cell>& row : figure.rows) {
    crop(row, 1, 64, 0, static_cast<int>(row.size()), Cell{"…"});
    for (Cell& cell : row) cell.text = shortened(cell.text, 200);
  }
  figure.footer = shortened(figure.footer, 200);
  return figure;
}

Figure cropped(Figure figure) {
  int focus_row = 0;
  int focus_column = 0;
  int columns = 0;
  for (int row = 0; row < std::ssize(figure.rows); ++row) {
    const std::vector<Cell>& cells = figure.rows[row];
    columns = std::max(columns, static_cast<int>(cells.size()));
    const auto marked = std::ranges::find_if(cells, &Cell::marked);
    if (marked != cells.end()) {
      focus_row = row;
      focus_column = static_cast<int>(marked - cells.begin());
    }
  }
  const Cell gap{"…"};
  crop(figure.rows, figure.has_header ? 1 : 0, 16, focus_row, static_cast<int>(figure.rows.size()),
       {gap});
  for (std::vector<Cell>& row : figure.rows) crop(row, 1, 14, focus_column, columns, gap);
  return clipped(std::move(figure));
}

std::string content_of(const Figure& figure) {
  std::string content;
  for (const auto& row : figure.rows) {
    for (const Cell& cell : row) content += cell.text + '\n';
  }
  return content;
}

}  // namespace trellis::grader
