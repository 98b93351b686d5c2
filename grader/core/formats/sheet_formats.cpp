#include "formats/sheet_formats.hpp"

#include <algorithm>

#include "formats/yaml.hpp"

namespace trellis::grader {
namespace {

Content as_lines(const std::string& text, const std::string& /*file*/) {
  return {Content::Kind::Lines, text};
}

Content as_yaml(const std::string& text, const std::string& file) {
  return {Content::Kind::Yaml, text, parse_yaml(text, file)};
}

Content as_jflap(const std::string& text, const std::string& /*file*/) {
  return {Content::Kind::Jflap, text};
}

// Plain text comes first. The lines of a table tell by themselves what parts their cells.
const std::vector<SheetFormat>& sheet_formats() {
  static const std::vector<SheetFormat> formats{
      {.endings = {".txt"}, .read = as_lines},
      {.endings = {".csv", ".tsv"}, .read = as_lines, .is_spreadsheet = true},
      {.endings = {".md"}, .read = as_lines},
      {.endings = {".yaml", ".yml"}, .read = as_yaml},
      {.endings = {".jff"}, .openings = {"<?xml", "<structure"}, .read = as_jflap}};
  return formats;
}

}  // namespace

const SheetFormat& sheet_format_of(std::string_view file, std::string_view text) {
  const std::string start = trimmed(text.substr(0, 200));
  const std::string ending = ending_of(file);
  const SheetFormat* by_ending = &sheet_formats().front();
  for (const SheetFormat& format : sheet_formats()) {
    for (const std::string& opening : format.openings) {
      if (start.starts_with(opening)) return format;
    }
    if (std::ranges::count(format.endings, ending) > 0) by_ending = &format;
  }
  return *by_ending;
}

const Strings& sheet_extensions() {
  static const Strings extensions = [] {
    Strings all;
    for (const SheetFormat& format : sheet_formats())
      all.insert(all.end(), format.endings.begin(), format.endings.end());
    return all;
  }();
  return extensions;
}

}  // namespace trellis::grader
