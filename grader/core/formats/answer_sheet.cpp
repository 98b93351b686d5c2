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
         (is_drawn && line.find('"') == npos) || trimmed(line).starts_with("```") ||
         line.starts_with("~~~");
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

// An item of a Markdown list may begin with + too, but it has words.
bool continues_regex(const std::string& regex, const std::string& line) {
  const auto is_prose = [&](const std::string& item) {
    return is_word(item) && !means_epsilon(item) &&
           item.find_first_not_of(regex + "abc") < item.find_first_of("*^");
  };
  if (line.empty() || line.ends_with('|') || line.find_first_of(":=") != npos ||
      std::ranges::any_of(items_of(line, "+"), is_prose))
    return false;
  return std::ranges::any_of(Strings{"+", "|", "∪"}, [&](const std::string& sign) {
    return line.starts_with(sign) || regex.ends_with(" " + sign);
  });
}

// A line of numbers, or an item of a Markdown list; but not the row of a table that follows.
std::optional<std::string> as_continuation(const EntryKey& key, const std::string& value,
                                           const std::string& line) {
  if (key.runs_on == EntryKey::RunsOn::No) return std::nullopt;
  std::string text = trimmed(line);
  if (key.runs_on == EntryKey::RunsOn::WithUnion)
    return continues_regex(trimmed(value), text) ? std::optional(text) : std::nullopt;
  if (key.runs_on == EntryKey::RunsOn::WithOneWordALine) {
    text = without_bullet(text);
    const bool is_one =
        items_of(text).size() == 1 && text.find_first_of(":=#") == npos && !is_rule(text);
    return is_one && value.find(',') == npos ? std::optional(replace_all(text, ",", ""))
                                             : std::nullopt;
  }
  if (trimmed(value).ends_with('}')) return std::nullopt;
  if (text.starts_with("- ") || text.starts_with("* ")) text.erase(0, 2);

  const bool is_row = key.runs_on == EntryKey::RunsOn::WithNumbers &&
                      (text.find_first_of("{:=") != npos || text.find("∅") != npos);
  return text.find_first_of("0123456789(") == 0 && !is_row ? std::optional(text) : std::nullopt;
}

std::size_t max_lines() { return 5'000UL * limit(Limit::FileSize); }
std::size_t max_line_bytes() { return 20'000UL * limit(Limit::FileSize); }

// Moves `at` on to the last line that belongs to the entry.
std::string with_continuations(const EntryKey& key, std::string value,
                               const std::vector<Line>& lines, std::size_t& at) {
  for (; at + 1 < lines.size() && value.size() < max_line_bytes(); ++at) {
    const std::optional<std::string> more = as_continuation(key, value, lines[at + 1].text);
    if (!more) break;
    value += " " + *more;
  }
  return value;
}

[[noreturn]] void refuse_size(const Place& place) {
  throw InputError(place,
                   past_limit(Limit::FileSize, fmt::format("at most {} lines of {} bytes are read",
                                                           max_lines(), max_line_bytes())));
}

void add_scalars(const Data& data, Strings& scalars) {
  if (data.is_scalar()) return scalars.push_back(data.text());
  for (const Data& item : data.one_or_more()) add_scalars(item, scalars);
}

}  // namespace

AnswerSheet::AnswerSheet(const std::string& text, std::string file, const EntryKeys& keys,
                         const KnownSymbols& symbols)
    : file_(std::move(file)),
      format_(&sheet_format_of(file_, text)),
      content_(format_->read(text, file_)) {
  if (is_lines()) read_lines(plain_text(symbols), keys);
}

std::vector<Line> AnswerSheet::plain_text(const KnownSymbols& symbols) {
  Strings raw = lines_of(text());
  const auto too_long = std::ranges::find_if(
      raw, [&](const std::string& line) { return line.size() > max_line_bytes(); });
  if (too_long != raw.end()) refuse_size(at(static_cast<int>(too_long - raw.begin()) + 1));
  pictures = lift_pictures(raw, file_);
  return plain_lines(raw, symbols, text().find("\\begin{") != npos);
}

void AnswerSheet::read_lines(const std::vector<Line>& all, const EntryKeys& keys) {
  bool after_gap = false;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (lines.size() == max_lines()) refuse_size(at(all[i].number));
    const Line line{all[i].number, without_remark(all[i].text), after_gap};
    if (is_rule(line.text)) continue;
    after_gap = true;
    if (is_remark_or_empty(line.text)) {
      if (all[i].text.starts_with('#') && aside.size() < max_lines()) aside.push_back(all[i]);
      continue;
    }
    const auto key = std::ranges::find_if(
        keys, [&](const EntryKey& each) { return after_key(line.text, each).has_value(); });
    if (key == keys.end()) {
      lines.push_back(line);
      after_gap = false;
    } else if (key->is_set_aside) {
      if (aside.size() >= max_lines()) refuse_size(at(line.number));
      aside.push_back(line);
    } else {
      add_entry(key->name, line.number,
                with_continuations(*key, *after_key(line.text, *key), all, i));
    }
  }
}

void AnswerSheet::note(int line, const std::string& text) {
  notes.emplace_back(InputError(at(line), text).what());
}

Strings AnswerSheet::all_notes() const {
  Strings all = notes;
  const auto add = [&](const Place& place, const std::string& text) {
    all.emplace_back(InputError(place, text).what());
  };
  for (const Line& line : lines)
    add(at(line.number), in_quotes(replace_all(trimmed(line.text), "\t", "  ")) +
                             " is taken for a title or a remark.");
  for (const Picture& picture : pictures)
    add(picture.place, "this drawing is passed over; what is typed beside it counts.");
  return all;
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
