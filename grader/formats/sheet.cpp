#include "formats/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/tokens.hpp"
#include "formats/yaml.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t npos = std::string::npos;
constexpr std::size_t max_line_bytes = 20'000;
constexpr std::size_t max_lines = 5'000;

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
      line.find_first_not_of("\t,;\"") == npos && line.find("\"\"\"") == npos;
  return trimmed(line).starts_with('#') || line.starts_with("\"# ") || line.starts_with("sep=") ||
         line.find_first_not_of(" \t,;|") == npos || is_empty_in_quotes;
}

void add_scalars(const Data& data, Strings& scalars) {
  if (data.is_scalar()) return scalars.push_back(data.text());
  for (const Data& item : data.one_or_more()) add_scalars(item, scalars);
}

}  // namespace

Sheet::Sheet(std::string text, std::string file, const Strings& keys)
    : text_(std::move(text)), file_(std::move(file)) {
  const std::string extension = lower_case(fs::path(file_).extension());
  const std::string start = trimmed(text_.substr(0, 200));
  if (extension == ".jff" || start.starts_with("<?xml") || start.starts_with("<structure")) {
    format_ = Format::Jflap;
    return;
  }
  if (extension == ".yaml" || extension == ".yml") {
    format_ = Format::Yaml;
    yaml_ = parse_yaml(text_, file_);
    return;
  }
  Line line;
  for (const std::string& raw : lines_of(text_)) {
    ++line.number;
    if (raw.size() > max_line_bytes || lines.size() == max_lines) {
      throw InputError(at(line.number), "this is past the limit of 5,000 lines of 20,000 bytes");
    }
    line.text = without_remark(with_plain_characters(raw));
    if (is_rule(line.text)) continue;
    const bool is_gap = is_remark_or_empty(line.text) || take_entry(line, keys);
    if (!is_gap) lines.push_back(line);
    line.after_gap = is_gap;
  }
}

bool Sheet::take_entry(const Line& line, const Strings& keys) {
  // A spreadsheet may put the first cell in quotes.
  const bool in_cell_quotes = line.text.starts_with('"');
  const std::string text =
      line.text.substr(in_cell_quotes ? 1 : line.text.find_first_not_of(" \t,;|"));
  for (const std::string& spelt : keys) {
    const std::string key = spelt.substr(0, spelt.size() - (spelt.ends_with(':') ? 1 : 0));
    // A key with a space in it holds a word, in which case matters.
    if (key.find(' ') == npos ? !lower_case(text).starts_with(key) : !text.starts_with(key))
      continue;
    const std::size_t after =
        std::min(text.find_first_not_of(in_cell_quotes ? " \"" : " ", key.size()), text.size());
    const std::string_view rest = std::string_view(text).substr(after);
    const bool has_colon = rest.find_first_of(":=") == 0;
    const bool in_next_cell = rest.find_first_of("\t,;|") == 0 ||
                              (after > key.size() && rest.find_first_of("0123456789") == 0);
    if (!has_colon && (spelt.ends_with(':') || !in_next_cell)) continue;

    Entry entry{at(line.number), trimmed(rest.substr(has_colon ? 1 : 0)), {}};
    // A spreadsheet wraps a line that has a comma in quotes, and may pad it with empty cells.
    const std::size_t end = entry.text.find_last_not_of(",;\t");
    if (in_cell_quotes && end != npos && entry.text[end] == '"' &&
        std::ranges::count(entry.text, '"') == 1) {
      entry.text.erase(end);
    }
    for (const std::string& item : items_of(entry.text)) entry.items.push_back(unquoted(item));
    if (entry.text.find_first_not_of(" \t,;|") == npos) return true;
    if (const auto [earlier, is_new] = entries_.emplace(key, entry); !is_new) {
      throw InputError(entry.place, fmt::format("{} is given on line {} too; keep one of the two",
                                                in_quotes(key), earlier->second.place.line));
    }
    return true;
  }
  return false;
}

std::optional<Entry> Sheet::entry(const std::string& key) const {
  if (format_ == Format::Yaml) {
    const Data* data = yaml_.find(key);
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

const Strings& sheet_extensions() {
  static const Strings extensions{".txt", ".csv", ".tsv", ".md", ".yaml", ".yml", ".jff"};
  return extensions;
}

}  // namespace trellis::grader
