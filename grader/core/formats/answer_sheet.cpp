#include "formats/answer_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/limits.hpp"
#include "formats/phrases.hpp"
#include "formats/tokens.hpp"

namespace trellis::grader {
namespace {

// A # may be a symbol of a table too, so one that begins a remark has a space and a word after it.
std::string without_remark(const std::string& line) {
  const std::vector<Token> tokens = cut(line, " ", false);
  std::size_t at = 0;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    at = line.find(tokens[i].text, at);
    const std::string& word = tokens[i + 1].text;
    const bool is_word = word.size() > 1 &&
                         std::isalpha(static_cast<unsigned char>(word[0])) != 0 &&
                         !means_epsilon(word) && word != "other";
    if (tokens[i].text == "#" && is_word) return line.substr(0, at);
    at += tokens[i].text.size();
  }
  return line;
}

// Lines that are drawn, as Markdown's |---|---| is.
bool is_rule(const std::string& line) {
  const bool has_stroke = line.find("--") != npos || line.find("==") != npos ||
                          line.find(":-") != npos || line.find("-|-") != npos ||
                          line.starts_with("| - |");
  const bool is_drawn = line.find("──") != npos || line.find("══") != npos;
  return (has_stroke && line.find_first_not_of("-=+:| \t") == npos) ||
         (is_drawn && line.find('"') == npos) || line.starts_with("```");
}

bool is_remark_or_empty(const std::string& line) {
  const bool is_empty_in_quotes =
      line.find_first_not_of("\t,;\"") == npos && line.find(R"(""")") == npos;
  return trimmed(line).starts_with('#') || line.starts_with("\"# ") || line.starts_with("sep=") ||
         line.find_first_not_of(" \t,;|") == npos || is_empty_in_quotes;
}

// What follows the key in the line, if the line is its entry.
std::optional<std::string> after_key(const std::string& line, const EntryKey& sought) {
  const std::string& key = sought.name;
  // A spreadsheet may put the first cell in quotes, and Markdown the key in bold or in a list.
  const bool in_cell_quotes = line.starts_with('"');
  std::string text = line.substr(in_cell_quotes ? 1 : line.find_first_not_of(" \t,;|"));
  if (text.starts_with("- ")) text.erase(0, 2);
  if (const std::size_t close = text.find("**", 2); text.starts_with("**") && close != npos)
    text.erase(close, 2).erase(0, 2);
  const std::size_t any_case = key.size() - sought.exact_tail;
  std::string start =
      lower_case(text.substr(0, any_case)) + text.substr(std::min(any_case, text.size()));
  if (any_case == key.size() && key.find('_') != npos)
    std::ranges::replace_if(
        start, [](char c) { return c == ' ' || c == '-'; }, '_');
  if (!start.starts_with(key)) return std::nullopt;

  const std::size_t after =
      std::min(text.find_first_not_of(in_cell_quotes ? " \"" : " ", key.size()), text.size());
  std::string rest = text.substr(after);
  const bool in_next_cell = rest.find_first_of("\t,;|") == 0 ||
                            (after > key.size() && rest.find_first_of("0123456789") == 0);
  if (rest.find_first_of(":=") == 0) {
    rest.erase(0, 1);
  } else if (sought.needs_colon || !in_next_cell) {
    return std::nullopt;
  }
  const bool quote_is_open = in_cell_quotes && std::ranges::count(rest, '"') == 1;
  return quote_is_open ? replace_all(rest, "\"", "") : rest;
}

// A line of numbers, or an item of a Markdown list; but not the row of a table that follows.
std::optional<std::string> as_continuation(const EntryKey& key, const std::string& line) {
  if (key.runs_on == EntryKey::RunsOn::No) return std::nullopt;
  std::string text = trimmed(line);
  if (text.starts_with("- ") || text.starts_with("* ")) text.erase(0, 2);

  const bool is_row = key.runs_on == EntryKey::RunsOn::WithNumbers &&
                      (text.find_first_of("{:=") != npos || text.find("∅") != npos);
  return text.find_first_of("0123456789(") == 0 && !is_row ? std::optional(text) : std::nullopt;
}

void add_scalars(const Data& data, Strings& scalars) {
  if (data.is_scalar()) return scalars.push_back(data.text());
  for (const Data& item : data.one_or_more()) add_scalars(item, scalars);
}

}  // namespace

AnswerSheet::AnswerSheet(const std::string& text, std::string file, const EntryKeys& keys)
    : file_(std::move(file)),
      format_(&sheet_format_of(file_, text)),
      content_(format_->read(text, file_)) {
  if (is_lines()) read_lines(keys);
}

void AnswerSheet::read_lines(const EntryKeys& keys) {
  const Strings raw = lines_of(text());
  const std::size_t max_line_bytes = 20'000UL * limit(Limit::FileSize);
  const std::size_t max_lines = 5'000UL * limit(Limit::FileSize);
  bool after_gap = false;
  for (int i = 0; i < std::ssize(raw); ++i) {
    if (raw[i].size() > max_line_bytes || lines.size() == max_lines) {
      throw InputError(at(i + 1), past_limit(Limit::FileSize,
                                             fmt::format("at most {} lines of {} bytes are read",
                                                         max_lines, max_line_bytes)));
    }
    const Line line{i + 1, without_remark(with_plain_characters(raw[i])), after_gap};
    if (is_rule(line.text)) continue;
    after_gap = true;
    if (is_remark_or_empty(line.text)) continue;
    const auto key = std::ranges::find_if(
        keys, [&](const EntryKey& each) { return after_key(line.text, each).has_value(); });
    if (key == keys.end()) {
      lines.push_back(line);
      after_gap = false;
      continue;
    }
    std::string value = *after_key(line.text, *key);
    while (i + 1 < std::ssize(raw) && !trimmed(value).ends_with('}') &&
           as_continuation(*key, raw[i + 1])) {
      value += " " + *as_continuation(*key, raw[++i]);
    }
    add_entry(key->name, line.number, value);
  }
}

void AnswerSheet::add_entry(const std::string& key, int line, std::string text) {
  // A spreadsheet pads the line with empty cells.
  const char* padding = text.starts_with('|') ? " \t|" : " \t,;";
  text.erase(text.find_last_not_of(padding) + 1);
  text.erase(0, text.find_first_not_of(padding));
  if (text.empty()) return;
  Entry entry{at(line), text, {}};
  if (text.ends_with('.')) text.pop_back();
  for (const std::string& item : items_of(text)) {
    if (!is_among(item, {"and", "->", "→"})) entry.items.push_back(unquoted(item));
  }
  if (const auto [earlier, is_new] = entries_.emplace(key, entry); !is_new) {
    throw InputError(entry.place, fmt::format("{} is given on line {} too; keep one of the two",
                                              in_quotes(key), earlier->second.place.line));
  }
}

std::optional<Entry> AnswerSheet::entry(const std::string& key) const {
  if (is_yaml()) {
    const Data* data = yaml().find(key);
    if (data == nullptr || data->type() == Data::Type::Nothing) return std::nullopt;
    Entry entry{data->place(), "", {}};
    add_scalars(*data, entry.items);
    entry.text = join(entry.items);
    if (data->is_scalar()) entry.items = items_of(entry.text);
    return entry;
  }
  const auto found = entries_.find(key);
  return found == entries_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace trellis::grader
