#include "intake/tables.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/tokens.hpp"
#include "system/bytes.hpp"
#include "system/documents.hpp"
#include "system/input_files.hpp"

namespace trellis::grader {
namespace {

// PHP does not double a quote that follows a backslash.
CsvRows rows_by(const std::string& text, char delimiter, const fs::path& file, bool has_remarks) {
  const auto even_rows = [&](const std::string& each) -> std::optional<CsvRows> {
    try {
      CsvRows rows = parse_csv(each, delimiter, file, has_remarks);
      const auto is_even = [&](const CsvRow& row) {
        return row.cells.size() == rows[0].cells.size();
      };
      if (std::ranges::all_of(rows, is_even)) return rows;
    } catch (const InputError&) {
      // The text as it stands gives the message.
    }
    return std::nullopt;
  };
  if (text.find("\\\"") != npos && !even_rows(text)) {
    if (auto rows = even_rows(replace_all(text, "\\\"", R"(\"")"))) return std::move(*rows);
  }
  return parse_csv(text, delimiter, file, has_remarks);
}

}  // namespace

std::string table_file_text(const fs::path& file, const Fits& fits) {
  std::string bytes = read_bytes(file, Limit::ArchiveSize);
  const std::vector<Decoded> pages = pages_in(std::move(bytes), file, Limit::ArchiveSize);
  if (!pages[0].warning.empty()) warn(pages[0].warning);
  if (pages.size() == 1) return pages[0].text;
  const auto found = std::ranges::find_if(
      pages, [&](const Decoded& page) { return fits(parse_csv(page.text, '\t', file)); });
  const auto page = found != pages.end() ? found : pages.begin();
  warn(fmt::format("{} has {} with text, and only number {} is read", file.string(),
                   counted(pages.size(), "sheet"), page - pages.begin() + 1));
  return page->text;
}

CsvRows table_rows(const std::string& text, const fs::path& file, const Fits& fits,
                   bool has_remarks) {
  for (const char delimiter : {'\t', ';'}) {
    try {
      if (CsvRows rows = rows_by(text, delimiter, file, has_remarks); fits(rows)) return rows;
    } catch (const InputError&) {
      // With another delimiter its quotes may be in order.
    }
  }
  return rows_by(text, ',', file, has_remarks);
}

std::string cell_at(const Strings& cells, std::size_t column) {
  return column < cells.size() ? trimmed(replace_all(cells[column], "\u00a0", " ")) : "";
}

std::size_t column_of(const Strings& header, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    for (std::size_t column = 0; column < header.size(); ++column) {
      if (lower_case(cell_at(header, column)) == name) return column;
    }
  }
  return npos;
}

std::optional<double> number_in(const std::string& cell) {
  const std::string text = replace_all(trimmed(cell), ",", ".");
  if (text.empty() || text.size() > 20 || text.find_first_not_of("0123456789.-") != npos)
    return std::nullopt;
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  return *end == '\0' ? std::optional(number) : std::nullopt;
}

}  // namespace trellis::grader
