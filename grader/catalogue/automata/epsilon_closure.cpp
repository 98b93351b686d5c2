#include "trellis/automata/epsilon_closure.hpp"

#include <fmt/core.h>
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "paper/table_question.hpp"

namespace trellis::grader {
namespace {

Table closure_table(const Input& input, const std::function<StateSet(const Nfa&, State)>& closure) {
  const Automaton& automaton = input.automaton();
  Table table{"the closure of state {0}", {"closure"}};
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    table.rows.push_back(
        {automaton.names[state], {set_text(automaton, closure(automaton.nfa, state))}});
  }
  return table;
}

Symptom closing_by(StateSet (*closure)(const Nfa&, State)) {
  return {"epsilon_closure", [=](const Input& input) { return closure_table(input, closure); }};
}

Data solve(const Input& input) {
  const Automaton& automaton = input.automaton();
  Data closures = Data::map();
  for (State state = 0; state < automaton.nfa.size(); ++state) {
    closures.add(automaton.names[state],
                 names_of(automaton, epsilon_closure(automaton.nfa, state)));
  }
  return Data::map({{"closure", closures}});
}

Input generate(Random& random, Group group, int number) {
  if (group != Group::Large) return automaton_input(automaton_case(random, group, number, 100));
  const int states = random.between(70, 100);
  Nfa nfa = random_nfa(random, U"ab", {states, states, number % 3 == 0 ? states * 3 / 2 : 0});
  // One long ε-cycle, or a ladder with exponentially many paths.
  for (State state = 0; state < states; ++state) {
    if (number % 3 == 1) nfa.epsilon[state] = {(state + 1) % states};
    if (number % 3 == 2 && state + 2 < states) nfa.epsilon[state] = {state + 1, state + 2};
  }
  return automaton_input(shuffled(random, nfa));
}

void call(const Input& input, Request& request) {
  for (State state = 0; state < input.automaton().nfa.size(); ++state) {
    request.call(input.automaton(), state);
  }
}

Answer read(const Input& input, Reply& reply) {
  return closure_table(input, [&](const Nfa& nfa, State state) {
    auto closure = reply.next<StateSet>();
    require_states(closure, nfa.size(), "the closure of state " + std::to_string(state));
    return closure;
  });
}

StateSet one_step(const Nfa& nfa, State state) { return one_epsilon_step(nfa, {state}); }

StateSet only_on_a_cycle(const Nfa& nfa, State state) {
  return epsilon_closure_of_set(nfa, nfa.epsilon[state]);
}

StateSet never_itself(const Nfa& nfa, State state) {
  StateSet closure = epsilon_closure(nfa, state);
  closure.erase(state);
  return closure;
}

StateSet first_edges(const Nfa& nfa, State state) {
  StateSet closure;
  while (closure.insert(state).second && !nfa.epsilon[state].empty()) {
    state = *nfa.epsilon[state].begin();
  }
  return closure;
}

StateSet all_edges(const Nfa& nfa, State state) {
  Nfa merged = nfa;
  for (State from = 0; from < nfa.size(); ++from) {
    for (auto& [symbol, targets] : merged.next[from]) merged.epsilon[from].merge(targets);
  }
  return epsilon_closure(merged, state);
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

Paper paper() {
  return {saying("Write the ε-closure of each state of this NFA, as a set such as {0,1}."),
          {table_question(
              "closures", "epsilon_closure", 1,
              {.key = "closure", .cells = TableForm::Cells::Sets, .follows = closure_follows})},
          [](const Input& input) { return input.automaton().nfa.size(); },
          "states",
          {5, 6}};
}

Steps steps(const Input& input) {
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

}  // namespace

Construction epsilon_closure_entry() {
  return {
      .id = "epsilon-closure",
      .signature = automaton_input(),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "epsilon_closure",
                 .title = "closures",
                 .call = call,
                 .read = read,
                 .expected = closing_by(epsilon_closure).model,
                 .judge = same_table,
                 .if_endless = "ε-edges may form a cycle. What happens when your search comes to a "
                               "state that it has seen already?"}},
      .mistakes =
          {
              {"one-step",
               "following ε-edges for one step only",
               "A state that you add to the closure may have ε-edges of its own.",
               {closing_by(one_step)}},
              {"omits-state",
               "leaving the state itself out of its closure",
               "Following no ε-edge at all is allowed too. Where does that leave you?",
               {closing_by(only_on_a_cycle), closing_by(never_itself)}},
              {"first-edge-only",
               "following just one ε-edge out of each state",
               "A state may have several ε-edges, and each of them is worth following.",
               {closing_by(first_edges)}},
              {"follows-symbols",
               "following edges that read a symbol",
               "The closure is where the automaton can be without reading anything.",
               {closing_by(all_edges)}},
          },
      .paper = paper(),
      .steps = steps};
}

}  // namespace trellis::grader
