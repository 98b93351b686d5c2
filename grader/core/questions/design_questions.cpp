#include "questions/design_questions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/dot.hpp"
#include "formats/unicode.hpp"
#include "judges/language_distance.hpp"
#include "judges/language_faults.hpp"
#include "questions/dfa_questions.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/regex/length.hpp"
#include "trellis/regex/state_elimination.hpp"
#include "trellis/regex/syntax.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

// A state that is not final and that no edge leaves is the dead one, which an answer may omit
// unless it has to be complete.
int counted_states(const Design& design, const Nfa& nfa) {
  for (State state = 0; state < nfa.size() && !design.is_complete; ++state) {
    const auto stays = [&](const auto& cell) { return cell.second == StateSet{state}; };
    const bool is_dead = !nfa.finals.contains(state) && nfa.epsilon[state].empty() &&
                         std::ranges::all_of(nfa.next[state], stays);
    if (is_dead && state != nfa.start) return nfa.size() - 1;
  }
  return nfa.size();
}

// Why `answer` is not complete, or "".
std::string missing_transition(const Automaton& answer, const Word& alphabet) {
  for (State state = 0; state < answer.nfa.size(); ++state) {
    for (const Symbol symbol : alphabet) {
      if (successors(answer.nfa, {state}, symbol).empty())
        return fmt::format(
            "The task asks for a complete DFA, but state {} has no transition on {}.",
            answer.names[state], symbol_text(symbol));
    }
  }
  return "";
}

// Returns the automaton as a few edits would mend it, if it needs any and they are found.
std::optional<Automaton> compare_languages(const Design& design, const Input& input,
                                           const LanguageAnswer& given, Marking& marking) {
  const Automaton& answer = given.automaton;
  const bool is_drawn = !given.regex;
  const Nfa target = design.target();
  const std::optional<Word> let_in =
      shortest_word_outside(answer.nfa, target, max_comparison_steps);
  const std::optional<Word> missed =
      shortest_word_outside(target, answer.nfa, max_comparison_steps);
  marking.summary = let_in || missed ? "the language is not right" : "the language is right";
  marking.own_credit = 1;
  marking.basis = "the language is right";
  if (!let_in && !missed) return std::nullopt;

  Strings lines;
  if (let_in)
    lines.push_back(fmt::format("The shortest word that it {}, but should not, is {}.",
                                is_drawn ? "accepts" : "matches",
                                let_in->empty() ? "the empty word" : word_text(*let_in)));
  if (missed)
    lines.push_back(fmt::format("The shortest word that it should {}, but does not, is {}.",
                                is_drawn ? "accept" : "match",
                                missed->empty() ? "the empty word" : word_text(*missed)));
  marking.remarks.emplace_back(Paragraph{join(lines, "\n")});
  marking.pattern = join(
      language_faults(target, answer.nfa, design.alphabet, is_drawn ? "accepts" : "matches"), "\n");
  if (!marking.pattern.empty()) marking.remarks.emplace_back(Paragraph{marking.pattern});
  const Word& witness = let_in && (!missed || let_in->size() <= missed->size()) ? *let_in : *missed;
  marking.misjudged = spelt_out(witness, design.alphabet);
  marking.likeness = language_likeness(answer.nfa, design.alphabet);
  const bool is_let_in = let_in && witness == *let_in;
  marking.departure =
      fmt::format("Their language {} {}, and the key's {}.", is_let_in ? "has" : "lacks",
                  word_phrase(witness), is_let_in ? "lacks it" : "has it");
  if (is_drawn) marking.traced = transition_figure(answer, witness).dot;
  marking.own_credit = 0;  // this stands if the measures run into a limit
  marking.basis = "the language is not right";
  return credit_wrong_language(design, input, given, length(witness), marking);
}

Marking mark_designed_automaton(const Asked& asked, AnswerSheet& sheet) {
  const Design& design = asked.input.design();
  std::optional<Drawing> drawing =
      read_drawing(sheet, {design.alphabet, design.kind != AutomatonClass::Dfa});
  if (!drawing) return {};
  note_what_is_odd(*drawing, sheet);
  fit_to_alphabet(drawing->automaton, design.alphabet, sheet);
  const auto faults_of = [&](const Automaton& answer) {
    Strings faults;
    if (const std::string fault = class_fault(answer, design.kind); !fault.empty())
      faults.push_back(fault);
    if (design.is_complete && faults.empty()) {
      if (const std::string gap = missing_transition(answer, design.alphabet); !gap.empty())
        faults.push_back(gap);
    }
    const int states = counted_states(design, answer.nfa) - (drawing->has_joint_start ? 1 : 0);
    if (design.max_states > 0 && states > design.max_states) {
      faults.push_back(fmt::format("The task allows {}, and yours has {}.",
                                   counted(design.max_states, "state"), states));
    }
    return faults;
  };
  Marking marking{.answer = drawing->automaton, .as_read = figure_as_written(*drawing)};
  marking.form_faults = mark_design(
      design, asked.input, {.automaton = drawing->automaton, .faults = faults_of}, marking);
  return marking;
}

Marking mark_designed_regex(const Asked& asked, AnswerSheet& sheet) {
  const Design& design = asked.input.design();
  return mark_regex_for(design, asked.input, sheet, {design.alphabet, design.syntax});
}

// These two are filled with the key, unless they are given an answer.
std::string automaton_form(const Input& input, const Answer& answer, bool filled) {
  const Design& design = input.design();
  const auto* given = std::get_if<Automaton>(&answer);
  if (filled)
    return table_text(as_table(given != nullptr ? *given : model_automaton(design)),
                      TableStyle::Markdown);
  return blank_dfa_form(design.kind == AutomatonClass::EpsilonNfa ? design.alphabet + epsilon_column
                                                                  : design.alphabet,
                        4);
}

std::string regex_form(const Input& input, const Answer& answer, bool filled) {
  const Design& design = input.design();
  if (!filled) return "regex:\n";
  const auto* other = std::get_if<Regex>(&answer);
  if (const auto* given = std::get_if<Expression>(&*design.language);
      given != nullptr && other == nullptr)
    return "regex: " + to_utf8(given->typed()) + '\n';
  return "regex: " + regex_data(other != nullptr ? *other : model_regex(design)).text() +
         (design.syntax == Syntax::Unix ? "\nsyntax: lecture\n" : "\n");
}

}  // namespace

std::string class_fault(const Automaton& answer, AutomatonClass kind) {
  for (State state = 0; state < answer.nfa.size() && kind != AutomatonClass::EpsilonNfa; ++state) {
    const std::string lead = fmt::format("The task asks for {}, but state {} has",
                                         class_phrase(kind), answer.names[state]);
    if (!answer.nfa.epsilon[state].empty()) return lead + " an ε-edge.";
    for (const auto& [symbol, targets] : answer.nfa.next[state]) {
      if (kind == AutomatonClass::Dfa && targets.size() > 1)
        return fmt::format("{} several edges on {}.", lead, symbol_text(symbol));
    }
  }
  return "";
}

Strings mark_design(const Design& design, const Input& input, const LanguageAnswer& answer,
                    Marking& marking) {
  Strings faults = answer.faults(answer.automaton);
  try {
    const std::optional<Automaton> mended =
        design.language ? compare_languages(design, input, answer, marking) : std::nullopt;
    // A slip that spoils both the language and the form costs once.
    if (mended && answer.faults(*mended).empty()) return faults;
  } catch (const LimitExceeded&) {
    if (!marking.own_credit) {
      marking.own_credit = 0;
      marking.past_limit = true;
      marking.summary = "too intricate to compare";
      marking.basis = "it is too intricate to compare";
      marking.hints.emplace_back(Paragraph{
          "Comparing this with the task's language runs past the grader's limit. Hand in a "
          "simpler one."});
    }
  }
  for (std::string& fault : faults) fault += " That halves the mark.";
  if (faults.empty() || !marking.own_credit) return faults;
  *marking.own_credit /= 2;
  marking.basis += ", and a fault of form halves the mark";
  marking.edits = 0;
  return faults;
}

Marking mark_regex_for(const Design& design, const Input& input, AnswerSheet& sheet,
                       RegexContext context) {
  context.is_answer = true;
  const std::optional<RegexText> typed = take_regex_text(sheet, context);
  Marking marking;
  if (!typed) return marking;
  Regex regex;
  try {
    regex = typed_regex(typed->text, typed->context, typed->place);
  } catch (const InputError& error) {
    if (!credit_if_one_edit_mends(design, *typed, marking)) throw;
    marking.answer = Regex();
    marking.as_read = {.rows = {{{typed->text}}}};
    marking.summary = "cannot be read as it stands";
    marking.misread.emplace_back(error.what());
    return marking;
  }
  marking.answer = regex;
  marking.as_read = reading_figure(regex, design.alphabet);
  const auto faults_of = [&](const Automaton&) {
    if (design.max_length == 0 || regex_length(regex) <= design.max_length) return Strings{};
    return Strings{fmt::format("The task allows the length {}, and yours has {}.",
                               design.max_length, regex_length(regex))};
  };
  marking.form_faults = mark_design(
      design, input, {numbered(thompson(regex, alphabet_of(design.alphabet))), typed, faults_of},
      marking);
  return marking;
}

void fit_to_alphabet(Automaton& answer, const Word& alphabet, const AnswerSheet& sheet) {
  if (answer.nfa.next.size() * (answer.nfa.alphabet.size() + alphabet.size()) > 1'000'000) {
    throw InputError(sheet.at(0), "the automaton's table has more than 1,000,000 cells");
  }
  answer.nfa = over_alphabet(answer.nfa, alphabet);
}

Automaton model_automaton(const Design& design) {
  const std::optional<Dfa> minimal = minimal_dfa(design.target(), max_dfa_states);
  if (minimal) {
    Nfa dfa = design.is_complete ? as_nfa(*minimal) : without_dead_state(*minimal);
    if (design.kind == AutomatonClass::Dfa || design.max_states == 0 ||
        dfa.size() <= design.max_states)
      return numbered(dfa);
  }
  if (design.kind == AutomatonClass::Dfa)
    throw LimitExceeded("the language's DFA has more than 5,000 states");
  return as_automaton(*design.language);
}

Regex model_regex(const Design& design) {
  const Nfa target = design.target();
  const auto* given = std::get_if<Expression>(&*design.language);
  return given != nullptr ? given->regex : eliminate_states(target);
}

Question design_automaton_question() {
  return {.name = "automaton",
          .keys = [](const Input&) { return description_keys(); },
          .form = automaton_form,
          .mark = mark_designed_automaton,
          .model = [](const Input& input) { return model_automaton(input.design()); },
          .is_marked_whole = true};
}

Question design_regex_question() {
  return {.name = "regex",
          .keys = [](const Input&) { return regex_keys(); },
          .form = regex_form,
          .mark = mark_designed_regex,
          .model = [](const Input& input) { return model_regex(input.design()); },
          .is_marked_whole = true};
}

}  // namespace trellis::grader
