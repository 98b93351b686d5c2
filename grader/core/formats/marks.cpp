#include "formats/marks.hpp"

#include "formats/tokens.hpp"

namespace trellis::grader {
namespace {

using Signs = std::initializer_list<std::string_view>;

bool strip(std::string& text, bool front, Signs marks) {
  for (const std::string_view mark : marks) {
    if (front ? !text.starts_with(mark) : !text.ends_with(mark)) continue;
    text = trimmed(front ? text.substr(mark.size()) : text.substr(0, text.size() - mark.size()));
    return true;
  }
  return false;
}

bool strip_either_end(std::string& text, Signs marks) {
  return strip(text, true, marks) || strip(text, false, marks);
}

// "final" for the FinalStateSet of a program's input file.
std::string stem_of(std::string_view word) {
  std::string stem = lower_case(std::string(word));
  for (const std::string_view ending : {"set", "states", "state", "_"}) {
    if (stem.ends_with(ending)) stem.erase(stem.size() - ending.size());
  }
  return stem;
}

bool take_over(const Marked& found, Marked& marked) {
  marked = {found.name, marked.start || found.start, marked.final || found.final};
  return true;
}

// "q0 (start)", "q0 — start" and "Start: q0".
bool strip_words(Marked& marked) {
  const std::string& label = marked.name;
  constexpr std::size_t longest = 200;
  for (std::size_t at = 1; at < label.size() && label.size() <= longest; ++at) {
    if (std::string_view(" ([").find(label[at]) == npos && label[at - 1] != ')' &&
        label[at - 1] != ':')
      continue;
    const std::string front = trimmed(label.substr(0, at));
    const std::string back = trimmed(label.substr(at));
    if (const auto marks = marks_in_words(back); marks && !means_nothing(front))
      return take_over({front, marks->start, marks->final}, marked);
    if (const auto marks = marks_in_words(front); marks && !back.empty())
      return take_over({back, marks->start, marks->final}, marked);
  }
  return false;
}

// `-` for the start and `+` for a final state are Cohen's.
bool strip_doubtful_sign(Marked& marked) {
  std::string name = marked.name;
  const bool is_ringed = name.size() > 4 && name.starts_with("((") && name.ends_with("))");
  if (is_ringed) return take_over({name.substr(2, name.size() - 4), false, true}, marked);
  if (name.size() > 2 && name.starts_with('<') && name.ends_with('>') && !name.ends_with("->") &&
      !name.ends_with("<>"))
    return false;  // a pair
  if (strip_either_end(name, {"±", "∓", "<>"})) return take_over({name, true, true}, marked);
  if (strip(name, false, {"→", "->", "(S)", "(s)", "(I)", "(i)"}) ||
      strip_either_end(name, {"-", "−", "–"}))
    return take_over({name, true, false}, marked);
  return strip_either_end(name, {"+", "<", "✓", "✔", "◎", "⊙", "(F)", "(f)", "(*)", "[F]"}) &&
         take_over({name, false, true}, marked);
}

}  // namespace

// Courses in other languages keep these few words of their own even on an English sheet.
bool means_start(std::string_view word) {
  return is_among(stem_of(word),
                  {"start", "starts", "starting", "initial", "initials", "init", "initiale",
                   "inicial", "iniziale", "inicio", "startzustand", "anfangszustand"});
}

bool means_final(std::string_view word) {
  const std::string stem = stem_of(word);
  return is_among(stem, {"final", "finals", "accept", "accepting", "acceptance", "terminal",
                         "finale", "finales", "finais", "finali", "finaux", "aceptación",
                         "aceptacion", "aceitação", "endzustand", "endzustände"}) ||
         (stem.size() < word.size() && is_among(stem, {"end", "ending", "accepted"}));
}

bool means_state(std::string_view word) {
  return is_among(lower_case(std::string(word)),
                  {"state", "states", "stateset", "estado", "estados", "stato", "stati", "état",
                   "états", "État", "États", "zustand", "zustände"});
}

std::optional<bool> truth_of(std::string_view cell) {
  const std::string text = lower_case(std::string(cell));
  if (is_among(text, {"yes", "y", "true", "t", "1", "✓", "✔", "✔️", "✅", "*", "+", "ja", "sí",
                      "si", "sim", "oui"}))
    return true;
  if (means_nothing(text) ||
      is_among(text, {"no", "n", "false", "0", "✗", "✘", "❌", "nein", "não", "non"}))
    return false;
  return std::nullopt;
}

std::optional<Marked> marks_in_words(std::string_view phrase) {
  std::optional<Marked> marks;
  bool is_denied = false;
  std::string text(phrase);
  for (const char* sign : {"←", "→", "—", "–", "✓"}) text = replace_all(text, sign, " ");
  for (const std::string& item : items_of(lower_case(text), "/&+-<>:*.")) {
    if (means_state(item) || is_among(item, {"and", "the", "also", "y", "e", "et", "und"}))
      continue;
    if (is_among(item, {"non", "not"})) {
      is_denied = true;
      continue;
    }
    const bool is_final =
        means_final(item) || is_among(item, {"accepted", "accepts", "end", "ende"});
    if (!is_final && !means_start(item) &&
        !is_among(item, {"dead", "trap", "sink", "reject", "rejecting", "normal", "nonfinal"}))
      return std::nullopt;
    const Marked before = marks.value_or(Marked{});
    marks = {"", before.start || (!is_denied && means_start(item)),
             before.final || (!is_denied && is_final)};
    is_denied = false;
  }
  return marks;
}

Marked marks_in_remark(const std::string& remark) {
  Marked found;
  for (const Token& clause :
       cut(replace_all(replace_all(remark, "—", ","), " - ", ","), ",;:().", false)) {
    const Marked marks = marks_in_words(clause.text).value_or(Marked{});
    found = {"", found.start || marks.start, found.final || marks.final};
  }
  return found;
}

// U+F0DF and U+F0E0 are the arrows that Word puts in for <-- and -->.
Marked without_marks(std::string_view label) {
  Marked marked{trimmed(label)};
  if (marked.name.size() > 1 && marked.name.ends_with(':')) marked.name.pop_back();
  for (bool found = true; found;) {
    found = false;
    for (const bool front : {true, false}) {
      const bool both = strip(marked.name, front, {"↔", "<->", "⇄"});
      const bool final = strip(marked.name, front,
                               {"{}^{*}", "{}^*", "^{*}", "^*", "\\*", "*", "•", "⋆", "★", "＊",
                                "←", "⟵", "<-", "\uf0df"}) ||
                         (!front && strip(marked.name, false, {" F"}));
      const bool start = front && strip(marked.name, true,
                                        {"→", "-->", "->", "=>", "⇒", "➔", "➜", "⟶", "↦", "⇨", "▶",
                                         "►", "▷", "–>", "—>", "\uf0e0", ">"});
      marked.start = marked.start || start || both;
      marked.final = marked.final || final || both;
      found = found || both || final || start;
    }
  }
  return marked;
}

Marked without_any_marks(std::string_view label) {
  Marked marked{trimmed(label)};
  // Words come first, since the arrow of "q0 ← start" marks no final state.
  constexpr int most_marks = 5;
  for (int round = 0; round < most_marks; ++round) {
    if (strip_words(marked)) continue;
    const Marked bare = without_marks(marked.name);
    if (bare.name != marked.name) {
      take_over(bare, marked);
    } else if (!strip_doubtful_sign(marked)) {
      break;
    }
  }
  return marked;
}

}  // namespace trellis::grader
