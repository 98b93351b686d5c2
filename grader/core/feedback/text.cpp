#include "feedback/text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

// Lines, and their width without the colour codes.
struct Box {
  Strings lines;
  int width = 0;
};

std::string painted(const std::string& text, const char* code, const TextStyle& style) {
  return style.colour ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : text;
}

std::string spaces(int count) { return std::string().append(std::max(count, 0), ' '); }

std::string cell_text(const Cell& cell) {
  std::string text = printable(cell.text);
  if (!cell.marked) return text;
  // The mark takes the place of a leading space, where there is one.
  const std::size_t indent = std::min(text.find_first_not_of(' '), text.size());
  return spaces(static_cast<int>(indent) - 1) + "»" + text.substr(indent) + "«";
}

// Every line is padded to the box's width.
Box figure_box(const Figure& figure, const TextStyle& style) {
  constexpr int gap = 2;
  std::vector<int> widths;
  for (const auto& row : figure.rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], display_width(cell_text(row[i])));
    }
  }
  int table_width = -gap;
  for (const int width : widths) table_width += width + gap;
  const std::string caption = printable(figure.caption);
  const std::string footer = printable(figure.footer);
  Box box{{}, std::max({table_width, display_width(caption), display_width(footer)})};
  if (!caption.empty()) {
    box.lines.push_back(painted(caption, "1", style) + spaces(box.width - display_width(caption)));
  }
  for (const auto& row : figure.rows) {
    std::string line;
    for (std::size_t i = 0; i < widths.size(); ++i) {
      const Cell cell = i < row.size() ? row[i] : Cell{};
      const std::string text = cell_text(cell);
      line += spaces(i > 0 ? gap : 0) + (cell.marked ? painted(text, "1;31", style) : text) +
              spaces(widths[i] - display_width(text));
    }
    box.lines.push_back(line + spaces(box.width - table_width));
  }
  if (!footer.empty()) box.lines.push_back(footer + spaces(box.width - display_width(footer)));
  return box;
}

Box beside(Box left, const Box& right) {
  constexpr int gap = 5;
  if (left.lines.empty()) return right;
  left.lines.resize(std::max(left.lines.size(), right.lines.size()), spaces(left.width));
  for (std::size_t i = 0; i < left.lines.size(); ++i) {
    left.lines[i] += spaces(gap) + (i < right.lines.size() ? right.lines[i] : spaces(right.width));
  }
  left.width += gap + right.width;
  return left;
}

// As many as fit on the last row, so that expected and actual stay together.
Strings block_lines(const SideBySide& figures, const TextStyle& style) {
  Strings lines;
  for (std::size_t first = 0; first < figures.size(); ++first) {
    if (first > 0) lines.emplace_back();
    Box row;
    for (std::size_t i = first; i < figures.size(); ++i)
      row = beside(row, figure_box(figures[i], style));
    const bool fits = row.width <= style.width;
    if (!fits) row = figure_box(figures[first], style);
    lines.insert(lines.end(), row.lines.begin(), row.lines.end());
    if (fits) break;
  }
  return lines;
}

Strings block_lines(const Paragraph& paragraph, const TextStyle& style) {
  Strings lines;
  for (const std::string& sentence : lines_of(printable(paragraph.text, true))) {
    lines.emplace_back();
    for (std::string_view rest = sentence; !rest.empty();) {
      const std::string_view word = rest.substr(0, rest.find(' ', 1));  // with the space before it
      rest.remove_prefix(word.size());
      if (!lines.back().empty() &&
          display_width(lines.back()) + display_width(word) > style.width) {
        lines.emplace_back(word.substr(1));
      } else {
        lines.back() += word;
      }
    }
  }
  if (paragraph.style == Paragraph::Style::Hint) {
    for (std::string& line : lines) line = painted(line, "36", style);
  }
  return lines;
}

Strings block_lines(const Listing& listing, const TextStyle& style) {
  Strings lines =
      listing.caption.empty() ? Strings{} : block_lines(Paragraph{listing.caption}, style);
  for (const std::string& line : lines_of(printable(listing.text, true)))
    lines.push_back("  │ " + line);
  return lines;
}

}  // namespace

std::string document_text(const Document& document, const TextStyle& style, int indent) {
  const TextStyle narrower{style.colour, style.width - indent};
  std::string text;
  for (const Block& block : document) {
    if (!text.empty()) text += '\n';
    for (const std::string& line :
         std::visit([&](const auto& b) { return block_lines(b, narrower); }, block)) {
      const std::string indented = spaces(indent) + line;
      text += indented.substr(0, indented.find_last_not_of(' ') + 1) + '\n';
    }
  }
  return text;
}

std::string verdict_sign(bool passed, const TextStyle& style) {
  return passed ? painted("✓", "32", style) : painted("✗", "31", style);
}

std::string feedback_text(const TaskResult& task, Disclosure level, const TextStyle& style,
                          int indent) {
  Document opening = task.notes.shown_at(level);
  if (!task.reason.empty()) {
    if (task.decision != Decision::None && !opening.empty())
      opening.insert(opening.begin(), Paragraph{"Before that, the grader found this."});
    opening.insert(opening.begin(), Paragraph{task.reason});
  }
  std::string text = document_text(opening, style, indent);
  if (level == Disclosure::Mark) return text;
  bool after_notes = !text.empty();
  for (const PartResult& part : task.parts) {
    text += fmt::format("{}{}{} {}   {}\n", after_notes ? "\n" : "", spaces(indent),
                        verdict_sign(is_fine(part.verdict) && part.started, style), part.function,
                        part.tally());
    const std::string notes = document_text(part.notes.shown_at(level), style, indent + 2);
    after_notes = !notes.empty();
    if (after_notes) text += '\n' + notes;
  }
  return text;
}

std::string task_text(const TaskResult& task, Disclosure level, const TextStyle& style) {
  return fmt::format(
      "{} {}   {}\n\n{}", task.is_by_a_person() ? "✎" : verdict_sign(task.is_done(), style),
      painted(task.id, "1", style), task.standing(), feedback_text(task, level, style, 2));
}

}  // namespace trellis::grader
