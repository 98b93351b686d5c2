#include <fmt/format.h>

#include "catalogue/automata/minimize/entry.hpp"
#include "judges/automata.hpp"
#include "questions/rounds_question.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/automata/reachability.hpp"
#include "trellis/automata/refinement.hpp"

namespace trellis::grader::minimize_entry {
namespace {

// There may be as many rounds as states, and each lists them all.
constexpr int most_states_for_rounds = 1000;

bool has_rounds(const Input& input) {
  return input.automaton().nfa.size() <= most_states_for_rounds;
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

Answer right_rounds(const Input& input) {
  return rounds_table(input.automaton(), refinement_rounds(dfa_of(input)));
}

Answer read_dfa(const Input& input, Reply& reply) {
  const auto dfa = reply.next<kit::Dfa>();
  return numbered(as_nfa(from_kit(dfa, reply.spelling, input.alphabet(), dfa.next.size(), "")));
}

// One dead state may be there or not, so it is not counted.
int counted_states(const Nfa& dfa) {
  const bool has_dead = reachable_from(dfa, {dfa.start}).size() > useful_states(dfa).size();
  return dfa.size() - (has_dead ? 1 : 0);
}

}  // namespace

const Part rounds_part{.function = "refinement_rounds",
                       .title = "the rounds",
                       .read = read_rounds,
                       .expected = right_rounds,
                       .judge = same_table,
                       .applies = has_rounds,
                       .if_endless =
                           "The rounds end when nothing splits. Do you compare partitions in a "
                           "way that the order of their classes can upset?"};

const Part minimal_part{.function = "minimize",
                        .title = "the minimal DFA",
                        .read = read_dfa,
                        .expected = minimal_of,
                        .judge = same_words_and<spare_states>};

Automaton minimal_of(const Input& input) { return numbered(as_nfa(minimize(dfa_of(input)))); }

std::string spare_states(const Input& /*input*/, const Automaton& right, const Automaton& given) {
  if (counted_states(given.nfa) == counted_states(right.nfa)) return "";
  const Dfa dfa = Deterministic{given}.dfa();
  const StateSet in_use = states_in_use(dfa);
  for (State state = 0; state < dfa.size(); ++state) {
    if (!in_use.contains(state))
      return fmt::format("No word leads to your state {}, so it is not minimal.",
                         given.names[state]);
  }
  if (dfa.size() > most_states_for_rounds) return "It has far too many states.";
  const Partition classes = refinement_rounds(dfa).back();
  for (StateSet members : classes) {
    members.erase(nowhere);
    if (members.size() < 2) continue;
    return fmt::format("Your states {} and {} accept the same words, so it is not minimal.",
                       given.names[*members.begin()], given.names[*members.rbegin()]);
  }
  return "It has too few states.";
}

}  // namespace trellis::grader::minimize_entry
