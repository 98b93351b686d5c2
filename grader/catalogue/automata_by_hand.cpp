#include <fmt/core.h>

#include "catalogue/by_hand.hpp"
#include "formats/dot.hpp"
#include "paper/dfa_questions.hpp"
#include "paper/line_questions.hpp"
#include "paper/sets.hpp"
#include "paper/table_question.hpp"
#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

// The set in a row of the student's own table.
std::optional<StateSet> own_set(const Input& input, const Table& own, int row) {
  const std::string& cell = own.rows[row].cells[0];
  return cell.empty() ? std::nullopt : SetReader(input.automaton(), {}).read(cell, {});
}

// A state's closure is made of those of the states that its ε-edges lead to. States on one ε-cycle
// would excuse each other, so the first of them answers for all.
Strings closure_follows(const Input& input, const Table& own, int row, int /*column*/) {
  const Nfa& nfa = input.automaton().nfa;
  StateSet cycle = epsilon_closure(nfa, row);
  std::erase_if(cycle, [&](State state) { return !epsilon_closure(nfa, state).contains(row); });
  if (*cycle.begin() < row) return own.rows[*cycle.begin()].cells;
  StateSet closure = cycle;
  for (const State from : cycle) {
    for (const State to : nfa.epsilon[from]) {
      if (!cycle.contains(to))
        closure.merge(own_set(input, own, to).value_or(epsilon_closure(nfa, to)));
    }
  }
  return {set_text(input.automaton(), closure)};
}

Strings run_follows(const Input& input, const Table& own, int row, int /*column*/) {
  const Nfa& nfa = input.automaton().nfa;
  const std::optional<StateSet> before = row > 0 ? own_set(input, own, row - 1) : std::nullopt;
  if (!before || before->empty()) return {};  // an empty set would excuse all that comes after it
  return {
      set_text(input.automaton(),
               epsilon_closure_of_set(nfa, successors(nfa, *before, input.word("word")[row - 1])))};
}

std::string acceptance_follows(const Asked& asked) {
  if (!asked.earlier[0].is_sound()) return "";
  const auto& own = std::get<Table>(*asked.earlier[0].answer);
  const std::optional<StateSet> last = own_set(asked.input, own, length(asked.input.word("word")));
  if (!last) return "";
  return any_final(asked.input.automaton().nfa, *last) ? "true" : "false";
}

// "on a: {1} ∪ {2, 3} = {1, 2, 3}, closed under ε: {1, 2, 3, 4}"
std::string move_text(const Automaton& automaton, const StateSet& from, Symbol symbol) {
  Strings parts;
  for (const State state : from)
    parts.push_back(set_text(automaton, successors(automaton.nfa, {state}, symbol)));
  const StateSet moved = successors(automaton.nfa, from, symbol);
  const StateSet closed = epsilon_closure_of_set(automaton.nfa, moved);
  return fmt::format("on {}: {}{}{}", symbol_text(symbol),
                     parts.size() > 1 ? join(parts, " ∪ ") + " = " : "", set_text(automaton, moved),
                     closed == moved ? "" : ", closed under ε: " + set_text(automaton, closed));
}

std::string start_text(const Automaton& automaton) {
  return fmt::format(
      "Before any symbol, the NFA is in the ε-closure of its start state {}, which is {}.",
      automaton.names[automaton.nfa.start],
      set_text(automaton, epsilon_closure(automaton.nfa, automaton.nfa.start)));
}

Figure nfa_with(const Automaton& automaton, const StateSet& states) {
  Figure figure = transition_figure(automaton);
  figure.caption = "the NFA";
  for (const State state : states) figure.mark(state + 1, 0);
  if (!figure.dot.empty()) figure.dot = to_dot(automaton.nfa, automaton.names, states);
  return figure;
}

Figure first_rows(Figure figure, std::size_t rows) {
  figure.rows.resize(rows + 1);
  return figure;
}

}  // namespace

Paper nfa_run_paper() {
  const auto read_so_far = [](const Input& input, int row) {
    return "after " + word_text(input.word("word").substr(0, row));
  };
  return {saying("Run this NFA on the word. For each number of symbols read, write the set of "
                 "states in which it can be, "
                 "closed under ε, as {0,1} or ∅. Then say whether it accepts the word: yes or no."),
          {table_question("sets", "active_sets", 4,
                          {.key = "sets",
                           .cells = TableForm::Cells::Sets,
                           .follows = run_follows,
                           .remark = read_so_far}),
           scalar_question("accepted", "accepts", 1, acceptance_follows)},
          [](const Input& input) {
            const Word& word = input.word("word");
            return active_sets(input.automaton().nfa, word).back().empty() ? 0 : length(word);
          },
          "symbols in the word",
          {5, 7}};
}

Paper epsilon_closure_paper() {
  return {saying("Write the ε-closure of each state of this NFA, as a set such as {0,1}."),
          {table_question(
              "closures", "epsilon_closure", 1,
              {.key = "closure", .cells = TableForm::Cells::Sets, .follows = closure_follows})},
          [](const Input& input) { return input.automaton().nfa.size(); },
          "states",
          {5, 6}};
}

Paper subset_construction_paper() {
  return {saying(std::string("Build the DFA of this NFA by the subset construction. Name each "
                             "state by its set, such as {0,1}. "
                             "The row for ∅ may be left out. ") +
                 how_to_write_a_dfa),
          {subsets_question("determinize")},
          [](const Input& input) {
            const auto subsets = determinize(input.automaton().nfa).labels;
            return static_cast<int>(std::ssize(subsets) -
                                    std::count(subsets.begin(), subsets.end(), StateSet{}));
          },
          "rows, without ∅",
          {6, 8}};
}

Steps nfa_run_steps(const Input& input) {
  const Automaton& automaton = input.automaton();
  const Word& word = input.word("word");
  require_few_steps(word.size());
  const std::vector<StateSet> sets = active_sets(automaton.nfa, word);
  const Figure table = part_figure("nfa-run", 0, input);
  Steps steps{{"The start",
               {Paragraph{start_text(automaton)}},
               {nfa_with(automaton, sets[0]), first_rows(table, 1)}}};
  for (std::size_t i = 0; i < word.size(); ++i) {
    steps.push_back({"Reading " + word_text(word.substr(0, i + 1)),
                     {Paragraph{fmt::format("From {} {}", set_text(automaton, sets[i]),
                                            move_text(automaton, sets[i], word[i]))}},
                     {nfa_with(automaton, sets[i + 1]), first_rows(table, i + 2)}});
  }
  steps.back().working.emplace_back(
      Paragraph{any_final(automaton.nfa, sets.back())
                    ? "The last set holds a final state, so the word is accepted."
                    : "The last set holds no final state, so the word is rejected."});
  return steps;
}

Steps epsilon_closure_steps(const Input& input) {
  const Automaton& automaton = input.automaton();
  require_few_steps(automaton.nfa.size());
  const Figure table = part_figure("epsilon-closure", 0, input);
  Steps steps;
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    StateSet closure{state};
    Strings lines{"begin with " + set_text(automaton, closure)};
    for (StateSet fresh = closure, next; !fresh.empty(); fresh = std::exchange(next, {})) {
      for (const State from : fresh) {
        for (const State to : automaton.nfa.epsilon[from]) {
          if (closure.insert(to).second) next.insert(to);
        }
      }
      lines.push_back(fmt::format("ε-edges from {} add {}", set_text(automaton, fresh),
                                  next.empty() ? "nothing new" : set_text(automaton, next)));
    }
    steps.push_back({"The closure of " + automaton.names[state],
                     {Listing{"", join(lines, "\n")}},
                     {nfa_with(automaton, closure), first_rows(table, state + 1)}});
  }
  return steps;
}

Steps subset_construction_steps(const Input& input) {
  const Automaton& automaton = input.automaton();
  const auto [dfa, subsets] = determinize(automaton.nfa, 200);
  Strings names;
  for (const StateSet& subset : subsets) names.push_back(set_text(automaton, subset));
  Steps steps{{"The start",
               {Paragraph{start_text(automaton) + " That set is the first row."}},
               {nfa_with(automaton, subsets[0]), growing_dfa(dfa, names, 0)}}};
  State known = 1;
  for (State row = 0; row < dfa.size(); ++row) {
    Strings lines;
    for (const Symbol symbol : dfa.alphabet()) {
      const bool is_new = dfa.next(row, symbol) == known;
      lines.push_back(move_text(automaton, subsets[row], symbol) +
                      (is_new ? "   (a new row)" : ""));
      if (is_new) ++known;
    }
    lines.emplace_back(dfa.is_final(row) ? "final, since it holds a final state of the NFA"
                                         : "not final, since it holds no final state of the NFA");
    steps.push_back({"The row " + names[row],
                     {Listing{"", join(lines, "\n")}},
                     {nfa_with(automaton, subsets[row]), growing_dfa(dfa, names, row + 1)}});
  }
  return steps;
}

}  // namespace trellis::grader
