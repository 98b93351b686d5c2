#include "questions/design_questions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/dot.hpp"
#include "formats/unicode.hpp"
#include "judges/language_distance.hpp"
#include "questions/dfa_questions.hpp"
#include "trellis/automata/inclusion.hpp"
#include "trellis/regex/length.hpp"
#include "trellis/regex/state_elimination.hpp"
#include "trellis/regex/syntax.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

constexpr int max_dfa_states = 5000;
constexpr double best_wrong_credit = 0.9;
constexpr int max_edits = 3;

// A state that is not final and that no edge leaves is the dead one, which an answer may omit.
int counted_states(const Nfa& nfa) {
  for (State state = 0; state < nfa.size(); ++state) {
    const auto stays = [&](const auto& cell) { return cell.second == StateSet{state}; };
    const bool is_dead = !nfa.finals.contains(state) && nfa.epsilon[state].empty() &&
                         std::ranges::all_of(nfa.next[state], stays);
    if (is_dead && state != nfa.start) return nfa.size() - 1;
  }
  return nfa.size();
}

// The kinder of the two measures. Only an automaton that the student drew can be edited.
double wrong_credit(const Design& design, const Nfa& target, const Automaton& answer,
                    int witness_length, bool is_drawn, Marking& marking) {
  if (accepts_all_or_nothing(answer.nfa, design.alphabet)) {
    marking.hints.emplace_back(
        Paragraph{"It accepts every word, or none at all, and that earns nothing."});
    return 0;
  }
  const Nfa nothing{design.alphabet, 0, {}, {{}}, {{}}};
  const int shortest = length(shortest_word_outside(target, nothing).value_or(U""));
  const double by_words =
      word_credit(target, answer.nfa, std::min(150, 12 + std::max(shortest, witness_length)));
  if (!is_drawn) return by_words;

  const std::optional<Dfa> minimal = minimal_dfa(target, max_dfa_states);
  const int states = std::min(answer.nfa.size(), minimal ? minimal->size() : max_dfa_states);
  const auto by_edits = [&](std::size_t edits) {
    return 1 - static_cast<double>(edits) / (states + 1);
  };
  int most = 1;  // one edit is worth telling of even if it earns no more
  while (most < max_edits && by_edits(most + 1) > by_words) ++most;
  const std::optional<Strings> edits = fewest_edits(target, answer, design.kind, most);
  if (!edits) return by_words;
  marking.remarks.emplace_back(
      Paragraph{fmt::format("{} would mend it. Look at {}.",
                            edits->size() == 1 ? "One edit" : counted(edits->size(), "edit"),
                            join(*edits, ", and at ")),
                Paragraph::Style::Hint});
  return std::max(by_words, by_edits(edits->size()));
}

void compare_languages(const Design& design, const Automaton& answer, bool is_drawn,
                       Marking& marking) {
  const Nfa target = design.target();
  const std::optional<Word> let_in =
      shortest_word_outside(answer.nfa, target, max_comparison_steps);
  const std::optional<Word> missed =
      shortest_word_outside(target, answer.nfa, max_comparison_steps);
  marking.summary = let_in || missed ? "the language is not right" : "the language is right";
  marking.own_credit = 1;
  if (!let_in && !missed) return;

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
  const Word& witness = let_in && (!missed || let_in->size() <= missed->size()) ? *let_in : *missed;
  if (is_drawn) marking.traced = transition_figure(answer, witness).dot;
  marking.own_credit = 0;  // this stands if the measures run into a limit
  marking.own_credit = std::min(
      best_wrong_credit, wrong_credit(design, target, answer, length(witness), is_drawn, marking));
}

Marking mark_designed_automaton(const Asked& asked, AnswerSheet& sheet) {
  const Design& design = asked.input.design();
  std::optional<Drawing> drawing = read_drawing(sheet, {design.alphabet});
  if (!drawing) return {};
  Automaton& answer = drawing->automaton;
  fit_to_alphabet(answer, design.alphabet, sheet);
  Strings faults;
  if (const std::string fault = class_fault(answer, design.kind); !fault.empty())
    faults.push_back(fault);
  if (design.max_states > 0 && counted_states(answer.nfa) > design.max_states) {
    faults.push_back(fmt::format("The task allows {}, and yours has {}.",
                                 counted(design.max_states, "state"), counted_states(answer.nfa)));
  }
  Marking marking{.as_read = transition_figure(answer)};
  mark_design(design, answer, true, faults, marking);
  return marking;
}

Marking mark_designed_regex(const Asked& asked, AnswerSheet& sheet) {
  const Design& design = asked.input.design();
  const std::optional<Expression> answer = read_expression(sheet, {design.alphabet, design.syntax});
  if (!answer) return {};
  Strings faults;
  if (design.max_length > 0 && regex_length(answer->regex) > design.max_length) {
    faults.push_back(fmt::format("The task allows the length {}, and yours has {}.",
                                 design.max_length, regex_length(answer->regex)));
  }
  Marking marking{
      .as_read = {.rows = {{{"in the lectures' notation"}, {regex_phrase(answer->regex)}}}}};
  mark_design(design,
              numbered(thompson(answer->regex, alphabet_of(design.alphabet + answer->alphabet))),
              false, faults, marking);
  return marking;
}

std::string automaton_form(const Input& input, const Answer& /*right*/, bool filled) {
  const Design& design = input.design();
  if (filled) return table_text(as_table(model_automaton(design)), TableStyle::Markdown);
  return blank_dfa_form(design.kind == AutomatonClass::EpsilonNfa ? design.alphabet + epsilon_column
                                                                  : design.alphabet,
                        4);
}

std::string regex_form(const Input& input, const Answer& /*right*/, bool filled) {
  const Design& design = input.design();
  if (!filled) return "regex:\n";
  if (const auto* given = std::get_if<Expression>(&*design.language))
    return "regex: " + to_utf8(given->typed()) + '\n';
  return "regex: " + regex_data(model_regex(design)).text() +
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

void mark_design(const Design& design, const Automaton& answer, bool is_drawn,
                 const Strings& faults, Marking& marking) {
  marking.answer = Scalar{};
  for (const std::string& fault : faults)
    marking.form_faults.push_back(fault + " That halves the mark.");
  if (!design.language) return;
  try {
    compare_languages(design, answer, is_drawn, marking);
  } catch (const LimitExceeded&) {
    if (marking.own_credit) return;
    marking.own_credit = 0;
    marking.past_limit = true;
    marking.summary = "too intricate to compare";
    marking.hints.emplace_back(
        Paragraph{"Comparing this with the task's language runs past the grader's limit. Hand in a "
                  "simpler one."});
  }
  if (!faults.empty()) *marking.own_credit /= 2;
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
    Nfa dfa = without_dead_state(*minimal);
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
  return {"automaton",
          nullptr,
          1,
          [](const Input&) { return description_keys(); },
          automaton_form,
          mark_designed_automaton};
}

Question design_regex_question() {
  return {"regex",    nullptr,
          1,          [](const Input&) { return regex_keys(); },
          regex_form, mark_designed_regex};
}

}  // namespace trellis::grader
