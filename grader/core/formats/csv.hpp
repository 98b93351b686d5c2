// Spreadsheets as text. A cell in quotes may hold delimiters, doubled quotes and line ends.
#pragma once

#include "formats/error.hpp"
#include "formats/phrases.hpp"

namespace trellis::grader {

struct CsvRow {
  int line = 0;
  Strings cells;
};

// Without the rows that are blank, or that begin with # unless `has_remarks` is false. Throws
// InputError on a quote that is never closed.
std::vector<CsvRow> parse_csv(std::string_view text, char delimiter, const std::string& file,
                              bool has_remarks = true);

// Text from a student or a roster, such that no spreadsheet takes it for a formula.
std::string defused(std::string text);

// With commas. If it is not all ASCII it begins with a byte-order mark, which Excel needs.
std::string csv_text(const std::vector<Strings>& rows);

}  // namespace trellis::grader
