// An answer worked by hand: YAML, a JFLAP file, or lines of text with tables and `key: value`.
#pragma once

#include <map>
#include <optional>

#include "formats/data.hpp"
#include "formats/sheet_formats.hpp"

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

// A key that a question looks for, as in `distance: 3`, and how its line may be written.
struct EntryKey {
  enum class RunsOn {
    No,
    WithNumbers,  // but not with a line such as `0: {1}`, which is the row of a table
    WithAnyLineThatBeginsWithANumber,
  };

  std::string name;
  // Otherwise `distance 3` will do as well, and so will the next cell of a spreadsheet.
  bool needs_colon = false;
  RunsOn runs_on = RunsOn::No;  // over the next lines
  std::size_t exact_tail = 0;   // in so many bytes at the name's end, upper and lower case differ
};
using EntryKeys = std::vector<EntryKey>;

class AnswerSheet {
 public:
  // `text` is decoded already. Among lines, one that begins with one of `keys` is an entry. Throws
  // InputError.
  AnswerSheet(const std::string& text, std::string file, const EntryKeys& keys);

  [[nodiscard]] const SheetFormat& format() const { return *format_; }
  [[nodiscard]] bool is_lines() const { return content_.kind == Content::Kind::Lines; }
  [[nodiscard]] bool is_yaml() const { return content_.kind == Content::Kind::Yaml; }
  [[nodiscard]] bool is_jflap() const { return content_.kind == Content::Kind::Jflap; }
  [[nodiscard]] const std::string& text() const { return content_.text; }
  [[nodiscard]] const Data& yaml() const { return content_.tree; }
  void set_yaml(Data yaml) { content_.tree = std::move(yaml); }
  [[nodiscard]] Place at(int line) const { return {file_, line}; }

  // Nothing if it is absent or left blank.
  [[nodiscard]] std::optional<Entry> entry(const std::string& key) const;

  // What is neither an entry, a remark after #, nor a rule. A reader takes out the lines it uses.
  std::vector<Line> lines;
  // How something was taken that could have been meant otherwise.
  Strings notes;

 private:
  void read_lines(const EntryKeys& keys);
  void add_entry(const std::string& key, int line, std::string text);

  std::string file_;
  const SheetFormat* format_;
  Content content_;
  std::map<std::string, Entry> entries_;
};

}  // namespace trellis::grader
