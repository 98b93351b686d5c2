#include "values/language_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

bool holds_regex(const AnswerSheet& sheet) {
  if (sheet.is_yaml()) return sheet.yaml().find("regex") != nullptr;

  return sheet.is_lines() &&
         (sheet.entry("regex") || (sheet.lines.size() == 1 && !sheet.format().is_spreadsheet));
}

Syntax syntax_of(const AnswerSheet& sheet, Syntax otherwise) {
  const std::optional<Entry> entry = sheet.entry("syntax");
  if (!entry) return otherwise;
  return read_syntax(Data(lower_case(entry->text)).located(entry->place));
}

std::optional<Entry> regex_entry(AnswerSheet& sheet) {
  if (std::optional<Entry> entry = sheet.entry("regex")) return entry;
  std::vector<Line> lines = sheet.lines;
  std::erase_if(lines, [](const Line& line) { return trimmed(line.text).ends_with(':'); });
  if (lines.empty()) return std::nullopt;
  if (lines.size() > 1) {
    throw InputError(sheet.at(lines[1].number),
                     "it is not clear which line is the regex; begin that one with 'regex:'");
  }
  std::erase_if(sheet.lines, [&](const Line& line) { return line.number == lines[0].number; });
  return Entry{sheet.at(lines[0].number), trimmed(lines[0].text), {}};
}

// A text file's lines as the keys that YAML would have.
Data regex_keys_of(AnswerSheet& sheet) {
  Data data = Data::map();
  for (const std::string key : {"regex", "syntax", "alphabet"}) {
    const std::optional<Entry> entry = key == "regex" ? regex_entry(sheet) : sheet.entry(key);
    if (!entry) continue;
    const bool is_list = key == "alphabet" && entry->items.size() > 1;
    data.add(key, (is_list ? Data(entry->items)
                           : Data(key == "syntax" ? lower_case(entry->text) : entry->text))
                      .located(entry->place));
  }
  return data;
}

}  // namespace

EntryKeys description_keys() {
  EntryKeys keys = transition_table_keys();
  for (const char* name : {"f", "regex", "syntax", "alphabet"})
    keys.push_back({.name = name, .needs_colon = true});
  return keys;
}

Regex typed_regex(const std::string& text, const Context& context, const Place& place) {
  const Word alphabet = context.alphabet.value_or(U"");
  const auto is_foreign = [&](WordView symbols) {
    return context.alphabet && symbols.find_first_not_of(alphabet) != WordView::npos;
  };
  std::string plain = is_quoted(text) && is_foreign(U"\"") ? text.substr(1, text.size() - 2) : text;
  // Such as "R = " before it, and a full stop or a remark after it.
  if (is_foreign(U"=") && is_foreign(U":") && context.syntax == Syntax::Lecture)
    plain.erase(0, plain.find_first_of("=:") + 1);
  if (is_foreign(U"/")) plain = trimmed(plain.substr(0, plain.find("//")));
  if (context.syntax == Syntax::Lecture && is_foreign(U".") && plain.ends_with('.'))
    plain.pop_back();
  for (const auto& [typed, meant] : std::initializer_list<std::pair<WordView, const char*>>{
           {U"epsilon", "ε"},
           {U"eps", "ε"},
           {U"λ", "ε"},
           {U"ϵ", "ε"},
           {U"Ø", "∅"},
           {U"φ", "∅"},
           {U"{}", "∅"},
           {U"·", ""},
           {U"`", ""},
           {U"∪", context.syntax == Syntax::Lecture ? "+" : "|"}}) {
    if (is_foreign(typed)) plain = replace_all(plain, to_utf8(typed), meant);
  }
  if (is_foreign(U"*")) plain = replace_all(replace_all(plain, "\\*", "*"), "^*", "*");

  // Without a + beside it, a bar can only be a union.
  if (context.syntax == Syntax::Lecture && !context.is_syntax_fixed && is_foreign(U"|") &&
      plain.find('+') == npos)
    plain = replace_all(plain, "|", "+");

  Regex regex = parsed_regex(to_word(plain, place), context.syntax, alphabet, place);
  for (const Symbol symbol : alphabet_of(regex)) {
    if (!is_foreign({&symbol, 1})) continue;
    const bool is_unix =
        context.syntax == Syntax::Lecture && WordView(U"|?[{").find(symbol) != WordView::npos;
    std::string advice = is_unix ? "; in the lectures' notation union is +, so use that" : "";
    if (is_unix && !context.is_syntax_fixed) advice += ", or add the line 'syntax: unix'";
    throw InputError(place,
                     fmt::format("{} is no operator, and not in the alphabet {}{}",
                                 in_quotes(symbol_key(symbol)), alphabet_text(alphabet), advice));
  }
  return regex;
}

std::optional<Drawing> read_drawing(AnswerSheet& sheet, const Context& context) {
  const auto refuse_regex = [&] {
    return InputError(sheet.at(0), "this is a regex; an automaton is needed here");
  };
  if (sheet.is_jflap()) {
    auto content = read_jflap(sheet, context.alphabet);
    if (std::holds_alternative<Expression>(content)) throw refuse_regex();
    return std::get<Drawing>(content);
  }
  if (sheet.entry("regex")) throw refuse_regex();
  // A task has an alphabet. Elsewhere a state without a row is more likely a mistyped name.
  const bool is_an_answer = context.alphabet.has_value();
  if (sheet.is_yaml()) {
    if (sheet.yaml().keys().empty()) return std::nullopt;
    // An answer may be as `solve --json` writes it.
    const Data* nested = is_an_answer ? sheet.yaml().find("automaton") : nullptr;
    const Data& data = nested != nullptr ? *nested : sheet.yaml();
    return Drawing{
        read_automaton(is_an_answer ? with_missing_rows(data, sheet) : data, {"regexes"})};
  }
  TransitionTable table = read_transition_table(sheet, context.alphabet);
  if (table.rows.empty()) return std::nullopt;
  if (is_an_answer) add_missing_rows(table, sheet);
  return Drawing{resolve(table, sheet)};
}

std::optional<RegexText> regex_text_in(AnswerSheet sheet, const Context& context) {
  const std::optional<Entry> entry = sheet.is_jflap() ? std::nullopt : regex_entry(sheet);
  if (!entry) return std::nullopt;
  return RegexText{entry->text,
                   {context.alphabet, syntax_of(sheet, context.syntax), context.is_syntax_fixed}};
}

std::optional<Expression> read_expression(AnswerSheet& sheet, const Context& context) {
  if (sheet.is_jflap()) {
    auto content = read_jflap(sheet, context.alphabet);
    if (std::holds_alternative<Expression>(content)) return std::get<Expression>(content);
    throw InputError(sheet.at(0), "this is an automaton; a regex is needed here");
  }
  if (sheet.is_yaml()) {
    sheet.yaml().allow_file_keys({"regex", "syntax", "alphabet"});
    if (const Data* regex = sheet.yaml().find("regex")) static_cast<void>(regex->text());
  }
  const std::optional<Entry> entry = regex_entry(sheet);
  if (!entry) return std::nullopt;
  const Regex regex = typed_regex(
      entry->text, {context.alphabet, syntax_of(sheet, context.syntax), context.is_syntax_fixed},
      entry->place);
  return Expression{regex, alphabet_of(regex)};
}

Description read_description(const NamedText& file, Strings& notes, const Word& more_symbols) {
  AnswerSheet sheet(file.content, file.name, description_keys());
  std::optional<Description> description;
  if (holds_regex(sheet)) {
    const Data data = sheet.is_lines() ? regex_keys_of(sheet) : sheet.yaml();
    data.allow_file_keys({"regex", "syntax", "alphabet"});
    description = read_regex_keys(data, more_symbols);
  } else if (sheet.is_jflap()) {
    const auto content = read_jflap(sheet, std::nullopt);
    const auto* drawing = std::get_if<Drawing>(&content);
    description =
        drawing != nullptr ? Description(drawing->automaton) : std::get<Expression>(content);
  } else if (const std::optional<Drawing> table = read_drawing(sheet, {})) {
    description = table->automaton;
  }
  if (!description)
    throw InputError({file.name}, "there is neither an automaton nor a regex in this file");
  notes.insert(notes.end(), sheet.notes.begin(), sheet.notes.end());
  for (const Line& line : sheet.lines)
    notes.push_back(fmt::format("{}:{}: this line is taken for a title.", file.name, line.number));
  return *description;
}

std::string yaml_text(const Description& description) {
  Data data = Data::map({{"format", 1}});
  if (const auto* expression = std::get_if<Expression>(&description)) {
    write_value(*expression, "regex", data);
  } else {
    write_automaton(std::get<Automaton>(description), data);
  }
  return to_yaml(data);
}

Automaton as_automaton(const Description& description) {
  const auto* expression = std::get_if<Expression>(&description);
  return expression != nullptr ? numbered(thompson(expression->regex, expression->alphabet))
                               : std::get<Automaton>(description);
}

}  // namespace trellis::grader
