#include "trellis/automata/minimize.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/automata/automaton_cases.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "paper/automaton_questions.hpp"
#include "paper/rounds_question.hpp"
#include "trellis/automata/reachability.hpp"

namespace trellis::grader {
namespace {

Input dfa_input(const Nfa& dfa = {}) { return {{"automaton", Deterministic{numbered(dfa)}}}; }

Dfa dfa_of(const Input& input) { return input.get<Deterministic>("automaton").dfa(); }

Automaton minimal(const Input& input) { return numbered(as_nfa(minimize(dfa_of(input)))); }

// There may be as many rounds as states, and each lists them all.
bool has_rounds(const Input& input) { return input.automaton().nfa.size() <= 1000; }

Data solve(const Input& input) {
  Data data = automaton_data(minimal(input));
  if (!has_rounds(input)) return data;
  Data rounds = Data::list();
  for (const Partition& partition : refinement_rounds(dfa_of(input)))
    rounds.push(partition_names(input.automaton(), partition));
  data.add("rounds", rounds);
  return data;
}

Input generate(Random& random, Group group, int number) {
  const Word alphabet = random.alphabet(group == Group::Edge ? 1 : 2, number % 3 == 0 ? 3 : 2);
  const int scale = group == Group::Large ? 20 : 1;
  const int states = random.between(group == Group::Edge ? 1 : 2 * scale, 5 * scale);
  Nfa dfa = random_dfa(random, alphabet, states, number % 2 == 0 ? 0 : 20);
  if (group == Group::Edge && number % 6 == 0) dfa.finals.clear();
  for (State state = 0; group == Group::Edge && number % 6 == 2 && state < states; ++state)
    dfa.finals.insert(state);
  if (number % 4 == 1) {  // a dead state of its own, beside the missing transitions
    const State dead = dfa.add_state();
    dfa.add_edges(dead, alphabet, dead);
    dfa.next[random.below(states)][alphabet.back()] = {dead};
  }
  const int twins = random.between(0, 2 * scale + 1);
  return dfa_input(shuffled(random, with_twins(random, dfa, twins)));
}

// One dead state may be there or not, so it is not counted.
int counted_states(const Nfa& dfa) {
  const bool has_dead = reachable_from(dfa, {dfa.start}).size() > useful_states(dfa).size();
  return dfa.size() - (has_dead ? 1 : 0);
}

std::string spare_states(const Input& /*input*/, const Automaton& right, const Automaton& given) {
  if (counted_states(given.nfa) == counted_states(right.nfa)) return "";
  const Dfa dfa = Deterministic{given}.dfa();
  const StateSet in_use = states_in_use(dfa);
  for (State state = 0; state < dfa.size(); ++state) {
    if (!in_use.contains(state))
      return fmt::format("No word leads to your state {}, so it is not minimal.",
                         given.names[state]);
  }
  if (dfa.size() > 1000) return "It has far too many states.";
  const Partition classes = refinement_rounds(dfa).back();
  for (StateSet members : classes) {
    members.erase(nowhere);
    if (members.size() < 2) continue;
    return fmt::format("Your states {} and {} accept the same words, so it is not minimal.",
                       given.names[*members.begin()], given.names[*members.rbegin()]);
  }
  return "It has too few states.";
}

Answer read_rounds(const Input& input, Reply& reply) {
  std::vector<Partition> rounds;
  for (const auto& classes : reply.next<std::vector<std::vector<StateSet>>>()) {
    const std::string holder = fmt::format("round {}", rounds.size());
    for (StateSet members : classes) {
      if (members.empty()) throw Malformed(holder + " has an empty class");
      members.erase(nowhere);
      require_states(members, input.automaton().nfa.size(), holder);
    }
    if (rounds.emplace_back(classes.begin(), classes.end()).size() < classes.size())
      throw Malformed(holder + " has a class twice");
  }
  return rounds_table(input.automaton(), rounds);
}

Answer read_dfa(const Input& input, Reply& reply) {
  const auto dfa = reply.next<kit::Dfa>();
  return numbered(as_nfa(from_kit(dfa, reply.spelling, input.alphabet(), dfa.next.size(), "")));
}

std::vector<Partition> rounds_over(const Dfa& dfa, const StateSet& states) {
  std::vector<Partition> rounds{by_finality(dfa, states)};
  while (refine(dfa, rounds.back()) != rounds.back()) rounds.push_back(refine(dfa, rounds.back()));
  return rounds;
}

std::vector<Partition> with_all_states(const Input& input) {
  const Dfa dfa = dfa_of(input);
  StateSet states;
  for (State state = 0; state < dfa.size(); ++state) {
    states.insert(state);
    for (const Symbol symbol : dfa.alphabet()) states.insert(dfa.next(state, symbol));
  }
  return rounds_over(dfa, states);
}

std::vector<Partition> two_rounds(const Input& input) {
  std::vector<Partition> rounds = refinement_rounds(dfa_of(input));
  rounds.resize(std::min<std::size_t>(rounds.size(), 2));
  return rounds;
}

std::vector<Partition> by_first_symbol(const Input& input) {
  Dfa blind = dfa_of(input);
  for (State state = 0; state < blind.size(); ++state) {
    for (const Symbol symbol : blind.alphabet())
      blind.set_next(state, symbol, blind.next(state, blind.alphabet()[0]));
  }
  return rounds_over(blind, states_in_use(dfa_of(input)));
}

std::vector<Partition> without_dead(const Input& input) {
  StateSet states = states_in_use(dfa_of(input));
  states.erase(nowhere);
  return rounds_over(dfa_of(input), states);
}

Symptom refining_by(std::vector<Partition> (*rounds)(const Input&)) {
  return {"refinement_rounds",
          [=](const Input& input) { return rounds_table(input.automaton(), rounds(input)); }};
}

// For each state, the class to which each symbol leads.
Figure targets_figure(const Automaton& automaton, const Dfa& dfa, const Partition& partition) {
  Figure figure{.has_header = true, .rows = {{Cell{}}}};
  for (const Symbol symbol : dfa.alphabet()) figure.rows[0].push_back({symbol_text(symbol)});
  for (const StateSet& members : partition) {
    for (const State state : members) {
      figure.rows.push_back({{partition_names(automaton, {{state}})[0][0]}});
      for (const Symbol symbol : dfa.alphabet()) {
        const auto target = std::ranges::find_if(partition, [&](const StateSet& each) {
          return each.contains(dfa.next(state, symbol));
        });
        figure.rows.back().push_back({partition_text(automaton, {*target})});
      }
    }
  }
  return figure;
}

Steps steps(const Input& input) {
  const Automaton& automaton = input.automaton();
  const Dfa dfa = dfa_of(input);
  require_few_steps(dfa.size());
  const std::vector<Partition> rounds = refinement_rounds(dfa);
  const Figure table = part_figure("minimize", 0, input);
  Steps steps{{"The first partition",
               {Paragraph{"States that no word leads to are left out, and missing transitions lead "
                          "to a dead state. Round 0 parts the final states from the others."}},
               {first_rows(table, 1)}}};
  for (std::size_t round = 1; round <= rounds.size(); ++round) {
    const bool is_last = round == rounds.size();
    steps.push_back(
        {fmt::format("Round {}", round),
         {SideBySide{targets_figure(automaton, dfa, rounds[round - 1])},
          Paragraph{is_last ? "Within each class all rows are alike, so nothing splits. Each class "
                              "is a state of the minimal DFA."
                            : "States of one class stay together only if their rows are alike."}},
         {is_last ? part_figure("minimize", 1, input) : first_rows(table, round + 1)}});
  }
  return steps;
}

// Something has to be merged, and a round has to split.
int states_to_refine(const Input& input) {
  const std::vector<Partition> rounds = refinement_rounds(dfa_of(input));
  const bool is_dull =
      rounds.size() < 3 || rounds.back().size() + 2 > states_in_use(dfa_of(input)).size();
  return is_dull ? 0 : input.automaton().nfa.size();
}

}  // namespace

Construction minimize_entry() {
  const auto is_no_smaller = [](const Input& input, const Automaton& given) {
    return given.nfa.size() >= input.automaton().nfa.size();
  };
  return {
      .id = "minimize",
      .signature = dfa_input(),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "refinement_rounds",
                 .title = "the rounds",
                 .read = read_rounds,
                 .expected =
                     [](const Input& in) {
                       return rounds_table(in.automaton(), refinement_rounds(dfa_of(in)));
                     },
                 .judge = same_table,
                 .applies = has_rounds,
                 .if_endless = "The rounds end when nothing splits. Do you compare partitions in a "
                               "way that the order of their classes can upset?"},
                {.function = "minimize",
                 .title = "the minimal DFA",
                 .read = read_dfa,
                 .expected = minimal,
                 .judge = same_words_and<spare_states>}},
      .mistakes =
          {
              {"unreachable-kept",
               "keeping the states that no word leads to",
               "Refinement only merges states. One that is out of reach has to go before it "
               "begins.",
               {refining_by(with_all_states)}},
              {"one-round-only",
               "stopping after the first refinement",
               "When a class splits, states that led into it may now lead to different classes.",
               {refining_by(two_rounds)}},
              {"first-symbol-only",
               "splitting by the first symbol only",
               "Two states stay together only if every symbol takes them into one class.",
               {refining_by(by_first_symbol)}},
              {"no-dead-state",
               "refining without the dead state",
               "A missing transition does just what one into a dead state does, so the two must "
               "not be told apart.",
               {refining_by(without_dead)}},
          },
      .paper = {saying(std::string("Minimise this DFA. Leave out the states that no word leads to, "
                                   "and let missing transitions lead to a state named dead. "
                                   "Write each round's classes as {0,1} {2,dead}, until nothing "
                                   "splits; add lines as you need them. Then write the minimal "
                                   "DFA, with or without its dead state. ") +
                       how_to_write_a_dfa),
                {rounds_question("refinement_rounds", 3),
                 automaton_question("minimize", 2,
                                    {AutomatonClass::Dfa, spare_states, is_no_smaller})},
                states_to_refine,
                "states",
                {6, 7}},
      .steps = steps};
}

}  // namespace trellis::grader
