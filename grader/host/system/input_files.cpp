#include "system/input_files.hpp"

#include <cstdio>

#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "system/bytes.hpp"
#include "system/documents.hpp"

namespace trellis::grader {
namespace {

std::string path_beside(const std::string& from, const std::string& name) {
  return fs::path(from).parent_path() / name;
}

std::optional<std::string> text_if_there(const std::string& file) {
  std::error_code error;
  return fs::exists(file, error) ? std::optional(read_document(file)) : std::nullopt;
}

}  // namespace

void warn(std::string_view message) {
  std::fputs(("note: " + printable(message) + '\n').c_str(), stderr);
}

const Surroundings& on_disk() {
  static const Surroundings disk{path_beside, text_if_there, warn};
  return disk;
}

std::string read_document(const fs::path& file, bool warns) {
  Decoded decoded = document_in(read_bytes(file, size_limit_for(file)), file);
  if (warns && !decoded.warning.empty()) warn(decoded.warning);
  return std::move(decoded.text);
}

Data read_yaml(const fs::path& file) { return parse_yaml(read_document(file), file, &on_disk()); }

Description read_and_warn(const NamedText& file) {
  Strings notes;
  Description description = read_description(file, notes);
  for (const std::string& note : notes) warn(note);
  return description;
}

}  // namespace trellis::grader
