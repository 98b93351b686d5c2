// The tables that instructors and course systems write: CSV, .xlsx or .ods.
#pragma once

#include <functional>
#include <optional>

#include "formats/csv.hpp"
#include "system/files.hpp"

namespace trellis::grader {

using CsvRows = std::vector<CsvRow>;
using Fits = std::function<bool(const CsvRows&)>;

// As CSV. Of a workbook, it is the first sheet that `fits`. Throws InputError.
std::string table_file_text(const fs::path& file, const Fits& fits);

// The rows by the first of tab, semicolon and comma with which they fit, or else by commas. Throws
// InputError.
CsvRows table_rows(const std::string& text, const fs::path& file, const Fits& fits,
                   bool has_remarks);

// Without the spaces around it; "" if the row is shorter.
std::string cell_at(const Strings& cells, std::size_t column);

// Of the first of `names` that is a heading, in any case; or npos.
std::size_t column_of(const Strings& header, std::initializer_list<std::string_view> names);

// 7.5 for "7.5" and "7,50".
std::optional<double> number_in(const std::string& cell);

}  // namespace trellis::grader
