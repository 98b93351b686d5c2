#include "trellis/automata/nfa_run.hpp"

#include <algorithm>

#include "catalogue/automaton_cases.hpp"
#include "catalogue/by_hand.hpp"
#include "catalogue/entries.hpp"
#include "trellis/automata/epsilon_closure.hpp"

namespace trellis::grader {
namespace {

using Sets = std::vector<StateSet>;

Input run_input(const Nfa& nfa, const Word& word) {
  return {{"automaton", numbered(nfa)}, {"word", word}};
}

Sets sets_of(const Input& input) { return active_sets(input.automaton().nfa, input.word("word")); }

Scalar truth(bool accepted) { return {"accepts(nfa, word)", accepted ? "true" : "false"}; }

Table sets_table(const Input& input, const Sets& sets) {
  Table table{"the set after symbol {0}", {"states"}};
  for (const StateSet& set : sets)
    table.rows.push_back({std::to_string(table.rows.size()), {set_text(input.automaton(), set)}});
  return table;
}

Data solve(const Input& input) {
  const Sets sets = sets_of(input);
  Data names = Data::list();
  for (const StateSet& set : sets) names.push(names_of(input.automaton(), set));
  return Data::map({{"sets", names}, {"accepted", any_final(input.automaton().nfa, sets.back())}});
}

// An `a` so many symbols from the end, by two ways: its DFA is exponential, and so are its paths.
Input large_input(Random& random) {
  Nfa nfa = random_nfa(random, U"ab", {.states = random.between(40, 60)});
  nfa.finals = {nfa.size() - 1};
  nfa.next[0] = {{'a', {0, 1, 2}}, {'b', {0, 1}}};
  nfa.next[1] = {{'a', {0}}, {'b', {0}}};
  for (State state = 2; state + 1 < nfa.size(); ++state)
    nfa.next[state] = {{'a', {state + 1}}, {'b', {state + 1}}};
  const Nfa renumbered = shuffled(random, nfa);
  return run_input(renumbered, random.word(U"ab", 400, 600));
}

// Mostly a word that keeps some state alive.
Input generate(Random& random, Group group, int number) {
  if (group == Group::Large) return large_input(random);
  const Nfa nfa = automaton_case(random, group, number, 70);
  Word word;
  for (int size = random.between(group == Group::Edge ? 0 : 1, 8); length(word) < size;) {
    word += random.symbol(nfa.alphabet);
    for (int retries = 3; retries > 0 && active_sets(nfa, word).back().empty(); --retries)
      word.back() = random.symbol(nfa.alphabet);
  }
  if (group == Group::Edge && number % 8 == 7) word += U"?" + nfa.alphabet;
  return run_input(nfa, word);
}

void call(const Input& input, Request& request) {
  request.call(input.automaton(), input.word("word"));
}

Answer read_sets(const Input& input, Reply& reply) {
  const auto sets = reply.next<Sets>();
  for (std::size_t i = 0; i < sets.size(); ++i)
    require_states(sets[i], input.automaton().nfa.size(), "set " + std::to_string(i));
  return sets_table(input, sets);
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
      .generate = generate,
      .parts =
          {{.function = "active_sets",
            .title = "the states after each symbol",
            .call = call,
            .read = read_sets,
            .expected = [](const Input& in) { return sets_table(in, sets_of(in)); },
            .judge = same_table,
            .if_endless = if_endless,
            .if_slow = if_slow},
           {.function = "accepts",
            .title = "accepted",
            .call = call,
            .read = [](const Input&, Reply& reply) -> Answer { return truth(reply.next<bool>()); },
            .expected =
                [](const Input& in) { return truth(accepts(in.automaton().nfa, in.word("word"))); },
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
      .paper = nfa_run_paper(),
      .steps = nfa_run_steps};
}

}  // namespace trellis::grader
