// An answer worked by hand: YAML, a JFLAP file, or lines of text with tables and `key: value`.
#pragma once

#include <map>
#include <optional>

#include "formats/data.hpp"
#include "formats/diagram.hpp"
#include "formats/markup.hpp"
#include "formats/sheet_formats.hpp"

namespace trellis::grader {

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
    WithOneWordALine,
    WithUnion,  // a regex goes on with a line such as `+ ab*`
  };

  std::string name;
  // Otherwise `distance 3` will do as well, and so will the next cell of a spreadsheet.
  bool needs_colon = false;
  RunsOn runs_on = RunsOn::No;  // over the next lines
  std::size_t exact_tail = 0;   // in so many bytes at the name's end, upper and lower case differ
  bool is_set_aside = false;    // its line becomes no entry, but goes into `aside` as it is
};
using EntryKeys = std::vector<EntryKey>;

class AnswerSheet {
 public:
  // `text` is decoded already. Among lines, one that begins with one of `keys` is an entry. Throws
  // InputError.
  AnswerSheet(const std::string& text, std::string file, const EntryKeys& keys,
              const KnownSymbols& symbols = {});

  [[nodiscard]] const SheetFormat& format() const { return *format_; }
  [[nodiscard]] bool is_lines() const { return content_.kind == Content::Kind::Lines; }
  [[nodiscard]] bool is_yaml() const { return content_.kind == Content::Kind::Yaml; }
  [[nodiscard]] bool is_jflap() const { return content_.kind == Content::Kind::Jflap; }
  [[nodiscard]] const std::string& text() const { return content_.text; }
  [[nodiscard]] const Data& yaml() const { return content_.tree; }
  void set_yaml(Data yaml) { content_.tree = std::move(yaml); }
  [[nodiscard]] Place at(int line) const { return {file_, line}; }

  // Adds "file:line: text" to the notes.
  void note(int line, const std::string& text);

  // The notes, and one for each line and drawing that no reader has taken.
  [[nodiscard]] Strings all_notes() const;

  // Nothing if it is absent or left blank.
  [[nodiscard]] std::optional<Entry> entry(const std::string& key) const;

  // What is neither an entry, a remark after #, nor a rule. A reader takes out the lines it uses.
  std::vector<Line> lines;
  // The remarks, and the lines of the keys that ask to be here.
  std::vector<Line> aside;
  // Drawings in DOT or TikZ. A reader takes out the one that it uses.
  std::vector<Picture> pictures;
  // How something was taken that could have been meant otherwise.
  Strings notes;

 private:
  std::vector<Line> plain_text(const KnownSymbols& symbols);
  void read_lines(const std::vector<Line>& all, const EntryKeys& keys);
  void add_entry(const std::string& key, int line, std::string text);

  std::string file_;
  const SheetFormat* format_;
  Content content_;
  std::map<std::string, Entry> entries_;
};

}  // namespace trellis::grader
