// An answer worked by hand: YAML, a JFLAP file, or lines of text with tables and `key: value`.
#pragma once

#include <map>
#include <optional>

#include "formats/data.hpp"
#include "formats/files.hpp"

namespace trellis::grader {

struct Line {
  int number = 0;
  std::string text;
  bool after_gap = false;  // something other than a line of a table stands before it
};

struct Entry {
  Place place;
  std::string text;
  Strings items;  // the same as a list, without quotes
};

class Sheet {
 public:
  enum class Format { Text, Yaml, Jflap };

  // `text` is decoded already. In a text file, a line that begins with one of `keys` is an entry. A
  // key that ends with a colon needs one there, or =. One that ends with a comma is a list of
  // positions, which may run on over the next lines. Throws InputError.
  Sheet(std::string text, std::string file, const Strings& keys);

  [[nodiscard]] Format format() const { return format_; }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const Data& yaml() const { return yaml_; }
  void set_yaml(Data yaml) { yaml_ = std::move(yaml); }
  [[nodiscard]] Place at(int line) const { return {file_, line}; }

  // Nothing if it is absent or left blank.
  [[nodiscard]] std::optional<Entry> entry(const std::string& key) const;

  // What is neither an entry, a remark after #, nor a rule. A reader takes out the lines it uses.
  std::vector<Line> lines;
  // How something was taken that could have been meant otherwise.
  Strings notes;

 private:
  void read_lines(const Strings& keys);
  void add_entry(const std::string& key, int line, std::string text);

  std::string text_;
  std::string file_;
  Format format_ = Format::Text;
  Data yaml_;
  std::map<std::string, Entry> entries_;
};

// The endings under which a written answer may be handed in.
const Strings& sheet_extensions();

}  // namespace trellis::grader
