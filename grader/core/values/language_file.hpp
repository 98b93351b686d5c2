// A file that describes a language: an automaton or a regex, in any of the formats.
#pragma once

#include "values/jflap.hpp"
#include "values/transition_table.hpp"

namespace trellis::grader {

using Description = std::variant<Automaton, Expression>;

// The keys for a sheet that may hold either.
EntryKeys description_keys();

// The same for one that has to hold a regex.
inline EntryKeys regex_keys() { return {{"regex"}, {.name = "syntax", .needs_colon = true}}; }

// What is known from the task that an answer is for.
struct Context {
  std::optional<Word> alphabet{};
  Syntax syntax = Syntax::Lecture;  // unless the sheet says otherwise
  bool is_syntax_fixed = false;     // so that no message advises another
};

// These give nothing for a sheet that was left blank, and throw InputError.
std::optional<Drawing> read_drawing(AnswerSheet& sheet, const Context& context);
std::optional<Expression> read_expression(AnswerSheet& sheet, const Context& context);

// A regex as it stands on a sheet, and how it is read.
struct RegexText {
  std::string text;
  Context context;
};
// Nothing for a blank sheet or a JFLAP file. Throws InputError.
std::optional<RegexText> regex_text_in(AnswerSheet sheet, const Context& context);

// A regex that a student typed. λ and eps are ε, where they cannot be symbols.
Regex typed_regex(const std::string& text, const Context& context, const Place& place);

// A text file is a regex if it has a line `regex:`, or just one line. `.` and `[^…]` range over
// `more_symbols` too, unless the file gives an alphabet.
Description read_description(const NamedText& file, Strings& notes, const Word& more_symbols = {});

std::string yaml_text(const Description& description);

// A regex becomes Thompson's ε-NFA.
Automaton as_automaton(const Description& description);

}  // namespace trellis::grader
