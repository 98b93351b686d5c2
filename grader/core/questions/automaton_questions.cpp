#include "questions/automaton_questions.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "judges/language_distance.hpp"
#include "questions/design_questions.hpp"
#include "questions/dfa_questions.hpp"
#include "questions/sets.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis::grader {
namespace {

// In YAML it stands at the top, or under `automaton` as `solve` writes it.
std::optional<Drawing> read_answer(AnswerSheet& sheet, const Word& alphabet,
                                   bool allows_several_starts = false) {
  if (sheet.is_yaml() && sheet.yaml().find("table") == nullptr &&
      sheet.yaml().find("automaton") == nullptr)
    return std::nullopt;
  std::optional<Drawing> drawing = read_drawing(sheet, {alphabet, allows_several_starts});
  if (drawing) fit_to_alphabet(drawing->automaton, alphabet, sheet);
  return drawing;
}

// One slip may give an answer the language of the input, and is still no copy.
void void_if_no_work(bool is_no_work, Marking& marking) {
  if (marking.own_credit == 1.0 || marking.edits == 1 || !is_no_work) return;
  marking.own_credit = 0;
  marking.edits = 0;
  marking.guess = "it is no nearer to the answer than the input is";
}

bool is_carried(const LanguageTask& task, const Asked& asked, const Automaton& own) {
  if (task.follows == nullptr || !class_fault(own, task.kind).empty()) return false;
  return std::ranges::any_of(task.follows(asked), [&](const Automaton& due) {
    return own.nfa.size() <= due.nfa.size() && !same_words(asked.input, due, own);
  });
}

Marking mark_automaton(const LanguageTask& task, const Asked& asked, AnswerSheet& sheet) {
  const Automaton right = automaton_of(asked.right);
  const std::optional<Drawing> drawing =
      read_answer(sheet, right.nfa.alphabet, task.kind != AutomatonClass::Dfa);
  if (!drawing) return {};
  note_what_is_odd(*drawing, sheet);
  const Automaton& own = drawing->automaton;
  Marking marking{.answer = own, .as_read = figure_as_written(*drawing)};
  const auto faults_of = [&](const Automaton& given) {
    std::string fault = class_fault(given, task.kind);
    if (fault.empty() && task.rule != nullptr) fault = task.rule(asked.input, right, given);
    return fault.empty() ? Strings{} : Strings{fault};
  };
  const Strings faults =
      mark_design({right, right.nfa.alphabet, Syntax::Lecture, task.kind}, asked.input,
                  {.automaton = own, .faults = faults_of, .as_constructed = &right.nfa}, marking);
  void_if_no_work(task.is_no_work != nullptr && task.is_no_work(asked.input, own), marking);
  if (marking.own_credit < 1 && marking.guess.empty() && is_carried(task, asked, own)) {
    return {.answer = own,
            .as_read = marking.as_read,
            .carried = 1,
            .own_credit = 1,
            .summary = "it follows from your earlier answer"};
  }
  // These may tell of the right answer, so they are hints and no faults of form.
  for (const std::string& fault : faults) marking.hints.emplace_back(Paragraph{fault});
  return marking;
}

Marking mark_regex(const Asked& asked, AnswerSheet& sheet) {
  const Word alphabet = asked.input.alphabet();
  if (const std::optional<Entry> syntax = sheet.entry("syntax");
      syntax && lower_case(syntax->text) != "lecture") {
    throw InputError(syntax->place,
                     "this task asks for the lectures' notation; take this line out");
  }
  // Where the notation is what is asked for, a bar is not taken for a union.
  const bool is_about_notation = asked.input.has("regex") && asked.input.is<RegexSource>("regex");
  return mark_regex_for(
      {Expression{std::get<Regex>(asked.right), alphabet}, alphabet}, asked.input, sheet,
      {alphabet, Syntax::Lecture, is_about_notation ? Notation::Required : Notation::Usual});
}

State known_state(const std::string& name, const Automaton& right, const AnswerSheet& sheet) {
  auto known = std::ranges::find(right.names, name);
  if (known == right.names.end() && std::ranges::count(right.names, folded(name), folded) == 1)
    known = std::ranges::find(right.names, folded(name), folded);
  if (known == right.names.end() && folded(name).starts_with('q'))
    known = std::ranges::find(right.names, folded(name).substr(1));
  if (known == right.names.end()) {
    throw InputError(sheet.at(0),
                     fmt::format("there is no state {} in this task; its states are {}",
                                 in_quotes(name), join(right.names)));
  }
  return static_cast<State>(known - right.names.begin());
}

// With the states of `right`, in its order.
Automaton on_known_states(const Automaton& own, const Automaton& right, const AnswerSheet& sheet) {
  std::vector<State> number;
  for (const std::string& name : own.names) number.push_back(known_state(name, right, sheet));
  Automaton result{renumbered(own.nfa, number), right.names};
  while (result.nfa.size() < right.nfa.size()) result.nfa.add_state();
  return result;
}

Marking mark_cells(const Input& input, const Automaton& right, const Automaton& own,
                   const Place& place) {
  const Nfa given = input.has("automaton") ? input.automaton().nfa
                                           : blank_nfa(right.nfa.alphabet, right.nfa.size());
  Marking marking{.answer = own, .as_read = transition_figure(own)};
  const auto count = [&](const auto& of, Slip slip) {
    const bool is_right = of(own.nfa) == of(right.nfa);
    if (!is_right || of(given) != of(right.nfa)) marking.count(is_right, false, std::move(slip));
  };
  if (own.nfa.start != right.nfa.start) {
    marking.count(false, false,
                  {place, "the start state",
                   should_be(right.names[right.nfa.start], own.names[own.nfa.start])});
  }
  for (State state = 0; state < right.nfa.size(); ++state) {
    const std::string& name = right.names[state];
    count([&](const Nfa& nfa) { return nfa.finals.contains(state); },
          {place, "state " + name,
           right.nfa.finals.contains(state) ? "should be final" : "should not be final", state + 1,
           0});
    int column = 0;
    for (const Symbol symbol : right.nfa.alphabet) {
      const auto cell = [&](const Nfa& nfa) { return successors(nfa, {state}, symbol); };
      count(cell, {place, fmt::format("the cell of state {} on {}", name, symbol_text(symbol)),
                   should_be(set_text(right, cell(right.nfa)), set_text(own, cell(own.nfa))),
                   state + 1, ++column});
    }
    if (!own.nfa.epsilon[state].empty())
      marking.count(false, false,
                    {place, "state " + name, "should have no ε-edge", state + 1, ++column});
  }
  return marking;
}

void put_in_written_order(const Drawing& typed, const Automaton& right, const AnswerSheet& sheet,
                          Marking& marking) {
  Strings names;
  for (const std::string& name : typed.row_order)
    names.push_back(right.names[known_state(name, right, sheet)]);
  const std::vector<int> new_row = reorder_rows(marking.as_read, right.names, names);
  for (Slip& slip : marking.slips) slip.row = slip.row > 0 ? new_row[slip.row] : slip.row;
}

bool is_bare(const Nfa& nfa) {
  return nfa.finals.empty() &&
         std::ranges::all_of(nfa.next, [](const auto& row) { return row.empty(); });
}

}  // namespace

Question automaton_question(const Part& part, double weight, const LanguageTask& task) {
  return {.name = "automaton",
          .part = &part,
          .weight = weight,
          .keys = [](const Input&) { return description_keys(); },
          .form =
              [=](const Input&, const Answer& right, bool filled) {
                const Automaton automaton = automaton_of(right);
                if (filled) return table_text(as_table(automaton), TableStyle::Markdown);
                const Word& alphabet = automaton.nfa.alphabet;
                return blank_dfa_form(
                    task.kind == AutomatonClass::EpsilonNfa ? alphabet + epsilon_column : alphabet,
                    4);
              },
          .mark = [=](const Asked& asked,
                      AnswerSheet& sheet) { return mark_automaton(task, asked, sheet); },
          .is_marked_whole = true};
}

bool repeats_the_input(const Input& input, const Automaton& given) {
  if (input.has("regex")) return !same_words(input, as_automaton(input.expression()), given);
  return std::ranges::any_of(
      input.automata(), [&](const Automaton& each) { return !same_words(input, each, given); });
}

Question regex_question(const Part& part, double weight) {
  return {.name = "regex",
          .part = &part,
          .weight = weight,
          .keys = [](const Input&) { return regex_keys(); },
          .form =
              [](const Input&, const Answer& right, bool filled) {
                return filled ? "regex: " + regex_data(std::get<Regex>(right)).text() + '\n'
                              : "regex:\n";
              },
          .mark = mark_regex,
          .is_marked_whole = true};
}

Question cells_question(const Part& part, double weight, Variants variants) {
  return {"automaton",
          &part,
          weight,
          [](const Input&) { return description_keys(); },
          [](const Input&, const Answer& right, bool filled) {
            TransitionTable table = as_table(std::get<Automaton>(right));
            for (TransitionRow& row : table.rows) row = filled ? row : TransitionRow{0, row.name};
            return table_text(table, TableStyle::Markdown);
          },
          [=](const Asked& asked, AnswerSheet& sheet) {
            const auto& right = std::get<Automaton>(asked.right);
            const bool has_dash =
                !sheet.pictures.empty() || std::ranges::any_of(sheet.lines, [](const Line& line) {
                  return std::ranges::any_of(items_of(line.text), means_nothing);
                });
            const std::optional<Drawing> typed = read_answer(sheet, right.nfa.alphabet);
            // The blank form has no dashes, which tells it from an answer without an edge.
            if (!typed || (is_bare(typed->automaton.nfa) && !has_dash)) return Marking{};
            const Automaton own = on_known_states(typed->automaton, right, sheet);
            Marking best = mark_cells(asked.input, right, own, sheet.at(0));
            for (const Nfa& variant : variants.of != nullptr ? variants.of(asked.input, right.nfa)
                                                             : std::vector<Nfa>{}) {
              Marking marking = mark_cells(asked.input, {variant, right.names}, own, sheet.at(0));
              if (marking.slips.size() >= best.slips.size()) continue;
              best = std::move(marking);
              if (!best.slips.empty())
                best.hints.emplace_back(Paragraph{fmt::format(
                    "Your table is marked as {}, since it is nearer to that than to the lectures'.",
                    variants.name)});
            }
            put_in_written_order(*typed, right, sheet, best);
            return best;
          }};
}

}  // namespace trellis::grader
