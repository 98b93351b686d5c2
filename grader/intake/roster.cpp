#include "intake/roster.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/grid.hpp"

namespace trellis::grader {
namespace {

struct Layout {
  std::size_t first_row = 0;
  std::size_t column = 0;
  char delimiter = ',';
};

Layout layout_of(const Strings& lines, const fs::path& file) {
  for (std::size_t row = 0; row < lines.size(); ++row) {
    for (const char delimiter : {'\t', ';', ','}) {
      const std::vector<Token> cells = cut(lines[row], {&delimiter, 1}, false);
      const auto id = std::ranges::find_if(cells, [](const Token& cell) {
        return lower_case(trimmed(unquoted(cell.text))) == "id";
      });
      if (id != cells.end())
        return {row + 1, static_cast<std::size_t>(id - cells.begin()), delimiter};
    }
  }
  for (std::size_t row = 0; row < lines.size(); ++row) {
    if (lines[row].find_first_of("\t;,") == std::string::npos) continue;
    throw InputError({file, static_cast<int>(row) + 1},
                     "there are several columns, and none is named 'id'; add a header that says "
                     "which holds the ids");
  }
  const bool has_heading =
      !lines.empty() &&
      is_among(lower_case(trimmed(lines[0])), {"name", "student", "students", "login", "user"});
  return {has_heading ? 1U : 0U};
}

}  // namespace

Strings read_roster(const fs::path& file) {
  const Strings lines = lines_of(read_text(file));
  const Layout layout = layout_of(lines, file);
  Strings ids;
  for (std::size_t row = layout.first_row; row < lines.size(); ++row) {
    if (lines[row].find_first_not_of(" \t;,\"") == std::string::npos || lines[row].starts_with('#'))
      continue;
    const Place place{file, static_cast<int>(row) + 1};
    const std::vector<Token> cells = cut(lines[row], {&layout.delimiter, 1}, false);
    const std::string id =
        layout.column < cells.size()
            ? trimmed(replace_all(unquoted(cells[layout.column].text), "\u00a0", " "))
            : "";
    if (id.empty() || id.starts_with('.') || id.find('/') != std::string::npos || id.size() > 200) {
      throw InputError(
          place,
          fmt::format("the id {} will not do as a folder's name; mend it, or take the line out",
                      in_quotes(id)));
    }
    if (std::ranges::count(ids, id) > 0)
      throw InputError(place, fmt::format("duplicate id {}; keep one of the two", in_quotes(id)));
    ids.push_back(id);
  }
  if (ids.empty()) throw InputError({file}, "there is no student here; write one id on each line");
  return ids;
}

}  // namespace trellis::grader
