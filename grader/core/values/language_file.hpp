// A file that describes a language: an automaton or a regex, in any of the formats.
#pragma once

#include "values/jflap.hpp"
#include "values/reading/declarations.hpp"
#include "values/transition_table.hpp"

namespace trellis::grader {

using Description = std::variant<Automaton, Expression>;

// The keys for a sheet that may hold either.
EntryKeys description_keys();

// The same for one that has to hold a regex.
inline EntryKeys regex_keys() {
  return {{.name = "regex", .runs_on = EntryKey::RunsOn::WithUnion},
          {.name = "syntax", .needs_colon = true}};
}

// A regex as it stands on a sheet, and how it is read.
struct RegexText {
  std::string text;
  Place place;
  RegexContext context;
};

// These give nothing for a sheet that was left blank, and throw InputError.
std::optional<Drawing> read_drawing(AnswerSheet& sheet, const DrawingContext& context);
// The sheet's own `syntax:` prevails over that of `context`.
std::optional<RegexText> take_regex_text(AnswerSheet& sheet, RegexContext context);

// Its transition table, with the rows in the order in which they were written.
Figure figure_as_written(const Drawing& drawing);
// For a transition table whose states have `names`. Those in `order` come first. Returns where each
// row has gone.
std::vector<int> reorder_rows(Figure& figure, const Strings& names, const Strings& order);

// Notes that no state is final, or that some cannot be reached.
void note_what_is_odd(const Drawing& drawing, AnswerSheet& sheet);

// Σ, `.` and `[^…]` range over `more_symbols` too, unless the file gives an alphabet.
Description read_description(const NamedText& file, Strings& notes, const Word& more_symbols = {});

struct Comparison {
  std::optional<Word> witness{};  // the shortest word that just one of the two has
  bool is_in_first = false;
};
// Σ and `.` range over the symbols of both. Throws InputError.
Comparison compare_descriptions(const NamedText& a, const NamedText& b, Strings& notes);

std::string yaml_text(const Description& description);

// A regex becomes Thompson's ε-NFA.
Automaton as_automaton(const Description& description);

}  // namespace trellis::grader
