#include "values/language_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/automata/nfa_run.hpp"
#include "trellis/automata/reachability.hpp"
#include "trellis/regex/thompson.hpp"
#include "values/reading/regex_finder.hpp"
#include "values/reading/state_names.hpp"

namespace trellis::grader {
namespace {

// Without a task, the sheet's own alphabet says which characters are no markup.
AnswerSheet opened_alone(const NamedText& file) {
  AnswerSheet sheet(file.content, file.name, description_keys());
  const KnownSymbols alphabet = declared_alphabet(sheet);
  return alphabet ? AnswerSheet(file.content, file.name, description_keys(), alphabet) : sheet;
}

std::optional<Expression> read_lone_regex(AnswerSheet& sheet, const Word& more_symbols) {
  const std::optional<RegexText> typed =
      take_regex_text(sheet, {.alphabet = declared_alphabet(sheet), .more_symbols = more_symbols});
  if (!typed) return std::nullopt;
  std::erase_if(sheet.lines, [](const Line& line) { return opens_declaration(line.text); });
  Expression expression = expression_of(typed->text, typed->context, typed->place, sheet.notes);
  // Nobody has said that this is a regex, and these signs speak against it.
  const std::size_t stray = sheet.entry("regex") || typed->context.alphabet
                                ? Word::npos
                                : expression.alphabet.find_first_of(U",;:=→>");
  if (stray != Word::npos) {
    throw InputError(
        typed->place,
        fmt::format("this is read neither as an automaton nor, for its {}, as a regex; begin a "
                    "regex with 'regex:', or write one transition on each line",
                    in_quotes(symbol_key(expression.alphabet[stray]))));
  }
  return expression;
}

Description noted(const Drawing& drawing, AnswerSheet& sheet) {
  note_what_is_odd(drawing, sheet);
  return drawing.automaton;
}

// One line such as "a + b" passes for the header of a table.
bool is_one_formula(const AnswerSheet& sheet) {
  if (sheet.lines.size() != 1 || !sheet.pictures.empty() || sheet.format().is_spreadsheet)
    return false;
  const std::string& line = sheet.lines[0].text;
  const auto is_declaration = [](const Line& each) {
    return !each.text.starts_with('#') && lower_case(each.text).find("alphabet") == npos;
  };
  return line.find("δ") == npos && line.find("->") == npos && line.find("{(") == npos &&
         line.find("→") == line.rfind("→") && std::ranges::none_of(sheet.aside, is_declaration);
}

// If the lines of `whole` plainly hold one, this reads it, and `sheet` is what is left of them.
std::optional<Expression> regex_among(const AnswerSheet& whole, AnswerSheet& sheet,
                                      const Word& more_symbols) {
  try {
    AnswerSheet trial = whole;
    const std::optional<RegexText> typed =
        take_regex_text(trial, {.alphabet = declared_alphabet(whole)});
    if (!typed || typed->text.find("δ") != npos ||
        !(has_regex_operator(typed->text) || typed->text.find("Σ") != npos))
      return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
  sheet = whole;
  return read_lone_regex(sheet, more_symbols);
}

std::optional<Description> read_lines_alone(AnswerSheet& sheet, const Word& more_symbols) {
  if (sheet.entry("regex") || is_one_formula(sheet)) return read_lone_regex(sheet, more_symbols);
  const AnswerSheet whole = sheet;
  std::optional<Drawing> drawing;
  try {
    drawing = read_drawing(sheet, {.allows_several_starts = true});
  } catch (const InputError&) {
    if (!whole.pictures.empty()) throw;
    if (std::optional<Expression> regex = regex_among(whole, sheet, more_symbols)) return regex;
    throw;
  }
  const auto has_no_edge = [](const Nfa& nfa) {
    return std::ranges::all_of(nfa.next, [](const auto& row) { return row.empty(); }) &&
           std::ranges::all_of(nfa.epsilon, &StateSet::empty);
  };
  if (drawing && !(whole.pictures.empty() && has_no_edge(drawing->automaton.nfa)))
    return noted(*drawing, sheet);
  if (std::optional<Expression> regex = regex_among(whole, sheet, more_symbols)) return regex;
  if (drawing) return noted(*drawing, sheet);
  if (!whole.lines.empty())
    throw InputError(sheet.at(whole.lines.back().number), "this table has no rows yet; fill it in");
  return std::nullopt;
}

}  // namespace

EntryKeys description_keys() {
  EntryKeys keys = declaration_keys();
  for (const char* name : {"f", "alphabet"})
    keys.push_back({.name = name, .needs_colon = true, .is_set_aside = true});
  keys.push_back({.name = "regex", .needs_colon = true, .runs_on = EntryKey::RunsOn::WithUnion});
  keys.push_back({.name = "syntax", .needs_colon = true});
  return keys;
}

std::optional<Drawing> read_drawing(AnswerSheet& sheet, const DrawingContext& context) {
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
    Drawing drawing{
        read_automaton(is_an_answer ? with_missing_rows(data, sheet) : data, {"regexes"})};
    if (const Data* table = data.find("table")) {
      for (const Data& key : table->keys()) drawing.row_order.push_back(key.text());
    }
    return drawing;
  }
  TransitionTable table = read_transition_table(sheet, context);
  if (table.rows.empty()) return std::nullopt;
  respell_cells(table, sheet);
  if (is_an_answer) add_missing_rows(table, sheet);
  Drawing drawing{.automaton = resolve(table, sheet), .has_joint_start = table.starts.size() > 1};
  for (const TransitionRow& row : table.rows) drawing.row_order.push_back(plain_name(row.name));
  return drawing;
}

std::vector<int> reorder_rows(Figure& figure, const Strings& names, const Strings& order) {
  std::map<std::string, std::size_t> rank;
  for (const std::string& name : order) rank.try_emplace(name, rank.size());
  std::vector<int> old_rows(names.size());
  std::iota(old_rows.begin(), old_rows.end(), 1);
  std::ranges::stable_sort(old_rows, {}, [&](int row) {
    return rank.contains(names[row - 1]) ? rank.at(names[row - 1]) : npos;
  });
  std::vector<int> new_row(names.size() + 1);
  std::vector<std::vector<Cell>> rows{figure.rows[0]};
  for (const int row : old_rows) {
    new_row[row] = static_cast<int>(rows.size());
    rows.push_back(std::move(figure.rows[row]));
  }
  figure.rows = std::move(rows);
  return new_row;
}

Figure figure_as_written(const Drawing& drawing) {
  Figure figure = transition_figure(drawing.automaton);
  reorder_rows(figure, drawing.automaton.names, drawing.row_order);
  return figure;
}

std::optional<RegexText> take_regex_text(AnswerSheet& sheet, RegexContext context) {
  if (sheet.is_jflap()) {
    const auto content = read_jflap(sheet, context.alphabet);
    const auto* expression = std::get_if<Expression>(&content);
    if (expression == nullptr)
      throw InputError(sheet.at(0), "this is an automaton; a regex is needed here");
    return RegexText{regex_data(expression->regex).text(), sheet.at(0), {context.alphabet}};
  }
  if (sheet.is_yaml()) {
    sheet.yaml().allow_file_keys({"regex", "syntax", "alphabet"});
    if (const Data* regex = sheet.yaml().find("regex")) static_cast<void>(regex->text());
  }
  if (const std::optional<Entry> entry = sheet.entry("syntax")) {
    context.syntax = read_syntax(Data(lower_case(entry->text)).located(entry->place));
    context.notation = std::max(context.notation, Notation::Declared);
  }
  context.is_markdown = sheet.is_lines() && context.syntax == Syntax::Lecture;
  const std::optional<Entry> entry = take_regex(sheet, context);
  if (!entry && !sheet.pictures.empty())
    throw InputError(sheet.pictures[0].place, "this is an automaton; a regex is needed here");
  return entry ? std::optional(RegexText{entry->text, entry->place, context}) : std::nullopt;
}

void note_what_is_odd(const Drawing& drawing, AnswerSheet& sheet) {
  const Automaton& automaton = drawing.automaton;
  const Nfa& nfa = automaton.nfa;
  if (nfa.finals.empty()) {
    const auto is_used = [&](const char* style) { return sheet.text().find(style) != npos; };
    const bool has_bold =
        sheet.format().is_zipped ||
        std::ranges::any_of(std::array{"**", "bf{", "underline", "boxed", "<u>", "<b>"}, is_used);
    sheet.note(
        0, fmt::format("no state is final, so it accepts no word.{} {}",
                       has_bold ? " Bold type, colour and underlining are no marks." : "",
                       sheet.is_jflap() ? "In JFLAP, right-click a state and choose Final."
                       : sheet.is_yaml()
                           ? "List the final states after 'final:'."
                           : "Put * before each final state, or add a line such as 'final: 1 2'."));
  }
  const StateSet reached = reachable_from(nfa, {nfa.start});
  StateSet others;
  for (State state = 0; state < nfa.size(); ++state) {
    if (!reached.contains(state)) others.insert(state);
  }
  if (others.empty() || drawing.has_joint_start) return;
  sheet.note(0, fmt::format("no path from the start state {} reaches {}.",
                            printable(automaton.names[nfa.start]),
                            printable(shortened(join(names_of(automaton, others)), 200))));
}

Description read_description(const NamedText& file, Strings& notes, const Word& more_symbols) {
  if (const std::string why = why_not_read(file.name); !why.empty())
    throw InputError({file.name}, why);
  AnswerSheet sheet = opened_alone(file);
  std::optional<Description> description;
  if (sheet.is_lines()) {
    description = read_lines_alone(sheet, more_symbols);
  } else if (sheet.is_jflap()) {
    const auto content = read_jflap(sheet, std::nullopt);
    const auto* drawing = std::get_if<Drawing>(&content);
    description = drawing != nullptr ? noted(*drawing, sheet) : std::get<Expression>(content);
  } else if (sheet.yaml().find("regex") != nullptr) {
    sheet.yaml().allow_file_keys({"regex", "syntax", "alphabet"});
    description = read_regex_keys(sheet.yaml(), {.more_symbols = more_symbols}, sheet.notes);
  } else if (const std::optional<Drawing> drawing = read_drawing(sheet, {})) {
    description = noted(*drawing, sheet);
  }
  if (!description) {
    throw InputError(
        {file.name},
        fmt::format(
            "there is neither an automaton nor a regex in this file{}",
            file.content.find('#') != npos ? "; a line that begins with # is a remark" : ""));
  }

  for (const std::string& note : sheet.all_notes()) notes.push_back(note);
  return *description;
}

Comparison compare_descriptions(const NamedText& a, const NamedText& b, Strings& notes) {
  Strings unused;
  Word symbols = as_automaton(read_description(a, unused)).nfa.alphabet;
  symbols += as_automaton(read_description(b, unused)).nfa.alphabet;
  const Nfa first = as_automaton(read_description(a, notes, symbols)).nfa;
  const Nfa second = as_automaton(read_description(b, notes, symbols)).nfa;
  try {
    const std::optional<Word> difference = shortest_difference(first, second);
    if (!difference) return {};
    const Word witness = spelt_out(*difference, symbols);
    return {witness, accepts(first, witness)};
  } catch (const LimitExceeded& error) {
    throw InputError(error.what());
  }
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
