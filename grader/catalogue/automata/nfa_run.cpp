#include "trellis/automata/nfa_run.hpp"

#include <algorithm>

#include <fmt/core.h>
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader {
namespace {

using Sets = std::vector<StateSet>;

Sets sets_of(const Input& input) { return active_sets(input.automaton().nfa, input.word("word")); }

Scalar truth(bool accepted) { return {"accepts(nfa, word)", accepted ? "true" : "false"}; }

Table sets_table(const Input& input, const Sets& sets) {
  return table_of_sets("the set after symbol {0}", "states", input.automaton(), sets);
}

Data solve(const Input& input) {
  const Sets sets = sets_of(input);
  Data names = Data::list();
  for (const StateSet& set : sets) names.push(names_of(input.automaton(), set));
  return Data::map({{"sets", names}, {"accepted", any_final(input.automaton().nfa, sets.back())}});
}

Answer read_run(const Input& input, Reply& reply) {
  return sets_table(input, read_sets(reply, input.automaton().nfa.size()));
}

struct Variant {
  bool closes_start = true;
  bool closes_move = true;
  bool keeps_old = false;

  [[nodiscard]] Sets run(const Input& input) const {
    const Nfa& nfa = input.automaton().nfa;
    Sets sets{closes_start ? epsilon_closure(nfa, nfa.start) : StateSet{nfa.start}};
    for (const Symbol symbol : input.word("word")) {
      StateSet next = successors(nfa, sets.back(), symbol);
      if (keeps_old) next.insert(sets.back().begin(), sets.back().end());
      sets.push_back(closes_move ? epsilon_closure_of_set(nfa, next) : next);
    }
    return sets;
  }
};

std::vector<Symptom> run_with(Variant variant) {
  return {{"active_sets", [=](const Input& in) { return sets_table(in, variant.run(in)); }},
          {"accepts", [=](const Input& in) {
             return truth(any_final(in.automaton().nfa, variant.run(in).back()));
           }}};
}

Answer accepts_if_all(const Input& input) {
  const StateSet last = sets_of(input).back();
  return truth(!last.empty() && std::ranges::includes(input.automaton().nfa.finals, last));
}

Answer accepts_on_the_way(const Input& input) {
  return truth(std::ranges::any_of(
      sets_of(input), [&](const StateSet& set) { return any_final(input.automaton().nfa, set); }));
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

Paper paper() {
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

Steps steps(const Input& input) {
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

}  // namespace

Construction nfa_run_entry() {
  const std::string if_endless =
      "Does your closure end on a cycle of ε-edges? Keep one set of states, and never a list of "
      "paths.";
  const std::string if_slow =
      "The large NFAs have a DFA of billions of states, and as many paths. One set of states, "
      "carried "
      "from symbol to symbol, needs neither.";
  return {
      .id = "nfa-run",
      .signature = run_input({}, {}),
      .solve = solve,
      .generate = run_case,
      .parts = {{.function = "active_sets",
                 .title = "the states after each symbol",
                 .read = read_run,
                 .expected = [](const Input& in) { return sets_table(in, sets_of(in)); },
                 .judge = same_table,
                 .if_endless = if_endless,
                 .if_slow = if_slow},
                {.function = "accepts",
                 .title = "accepted",
                 .read = read_truth,
                 .expected =
                     [](const Input& in) {
                       return truth(accepts(in.automaton().nfa, in.word("word")));
                     },
                 .judge = same_scalar,
                 .if_endless = if_endless,
                 .if_slow = if_slow}},
      .mistakes =
          {
              {"start-not-closed", "not closing the start state under ε",
               "Before the first symbol is read, where can the NFA be already?",
               run_with({.closes_start = false})},
              {"move-not-closed", "not closing the set under ε after a symbol",
               "After reading a symbol, the NFA may go on along ε-edges before it reads the next.",
               run_with({.closes_move = false})},
              {"old-states-kept", "keeping the states from before a symbol",
               "A symbol has to be read. A state with no edge for it drops out of the set.",
               run_with({.keeps_old = true})},
              {"accepts-if-all",
               "accepting only if all the last states are final",
               "An NFA accepts a word as soon as one of its runs does.",
               {{"accepts", accepts_if_all}}},
              {"accepts-on-the-way",
               "accepting as soon as a final state turns up",
               "A final state on the way means that a prefix is accepted. The question is about "
               "the whole word.",
               {{"accepts", accepts_on_the_way}}},
          },
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
