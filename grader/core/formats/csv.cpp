#include "formats/csv.hpp"

#include <algorithm>
#include "formats/error.hpp"

namespace trellis::grader {
namespace {

// Takes one cell from the front of `text`, up to but without what ends it.
std::string take_cell(std::string_view& text, char delimiter, const Place& place) {
  std::string cell;
  if (const std::size_t first = text.find_first_not_of(' ');
      first != std::string_view::npos && text[first] == '"') {
    for (text.remove_prefix(first); text.starts_with('"');) {
      const std::size_t close = text.find('"', 1);
      if (close == std::string_view::npos)
        throw InputError(place, "a quote in this row is never closed; add one, or take it out");
      cell += text.substr(1, close - 1);
      text.remove_prefix(close + 1);
      if (text.starts_with('"')) cell += '"';
    }
  }
  const std::size_t end = std::min(text.find_first_of(std::string{delimiter, '\n'}), text.size());
  cell += text.substr(0, end);
  text.remove_prefix(end);
  return cell;
}

}  // namespace

std::vector<CsvRow> parse_csv(std::string_view text, char delimiter, const std::string& file,
                              bool has_remarks) {
  std::vector<CsvRow> rows;
  for (int line = 1; !text.empty(); ++line) {
    CsvRow row{line, {}};
    const bool is_remark = (has_remarks && text.starts_with('#')) || text.starts_with("sep=");
    for (bool goes_on = true; goes_on; text.remove_prefix(text.empty() ? 0 : 1)) {
      row.cells.push_back(take_cell(text, is_remark ? '\n' : delimiter, {file, row.line}));
      line += static_cast<int>(std::ranges::count(row.cells.back(), '\n'));
      goes_on = text.starts_with(delimiter);
    }
    if (!is_remark && join(row.cells, "").find_first_not_of(" \t;,") != std::string::npos)
      rows.push_back(row);
  }
  return rows;
}

std::string defused(std::string text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first != std::string::npos && text.find_first_of("=+-@") == first) text.insert(0, "'");
  return text;
}

std::string csv_text(const std::vector<Strings>& rows) {
  std::string text;
  for (Strings cells : rows) {
    for (std::string& cell : cells) {
      if (cell.find_first_of(",;\"\n\r") != std::string::npos)
        cell = '"' + replace_all(cell, "\"", "\"\"") + '"';
    }
    text += join(cells, ",") + '\n';
  }
  return std::ranges::any_of(text, [](unsigned char c) { return c >= 128; }) ? "\xef\xbb\xbf" + text
                                                                             : text;
}

}  // namespace trellis::grader
