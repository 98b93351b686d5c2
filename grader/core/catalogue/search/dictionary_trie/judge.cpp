#include <fmt/format.h>

#include <map>
#include <utility>

#include "catalogue/search/dictionary_trie/entry.hpp"
#include "judges/automata.hpp"

namespace trellis::grader::dictionary_trie_entry {
namespace {

// An NFA that is a tree but for the loops on its start, in a form that does not depend on names.
struct Tree {
  Word loops{};
  std::multimap<Word, State> states{};  // by the word that leads there
  std::string fault{};                  // if it is no such tree
};

Tree tree_of(const Automaton& automaton) {
  const Nfa& nfa = automaton.nfa;
  Tree tree;
  StateSet seen{nfa.start};
  for (std::vector<std::pair<Word, State>> due{{U"", nfa.start}}; !due.empty();) {
    const auto [word, from] = due.back();
    due.pop_back();
    tree.states.emplace(word, from);
    if (!nfa.epsilon[from].empty()) {
      return {.fault = fmt::format("Your state {} has an ε-edge, and a trie has none.",
                                   automaton.names[from])};
    }
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const State to : targets) {
        if (from == nfa.start && to == from) {
          tree.loops += symbol;
        } else if (seen.insert(to).second) {
          due.emplace_back(word + symbol, to);
        } else {
          return {.fault = fmt::format("Two ways lead to your state {}, but in a trie each state "
                                       "stands for one prefix.",
                                       automaton.names[to])};
        }
      }
    }
  }
  if (std::ssize(seen) < nfa.size())
    tree.fault = "Your automaton has a state that no word leads to.";
  return tree;
}

// How many states `word` leads to, and how many of them are final.
std::pair<int, int> states_for(const Word& word, const Tree& tree, const Nfa& nfa) {
  std::pair<int, int> count;
  for (auto [entry, end] = tree.states.equal_range(word); entry != end; ++entry) {
    ++count.first;
    count.second += nfa.finals.contains(entry->second) ? 1 : 0;
  }
  return count;
}

std::string other_shape(const Automaton& right, const Automaton& given) {
  // A Tree keeps a word for each state, which is quadratic for a long chain.
  if (given.nfa.size() > 10 * right.nfa.size() + 1000)
    return excess_states(given, right.nfa.size());
  const Tree due = tree_of(right);
  const Tree own = tree_of(given);
  if (!own.fault.empty()) return own.fault;
  if (due.loops != own.loops)
    return fmt::format("The start should loop on {}; yours loops on {}.", alphabet_text(due.loops),
                       own.loops.empty() ? "nothing" : alphabet_text(own.loops));
  for (const Tree* tree : {&due, &own}) {
    for (const auto& [word, state] : tree->states) {
      const auto [states, finals] = states_for(word, due, right.nfa);
      const auto [own_states, own_finals] = states_for(word, own, given.nfa);
      if (states != own_states)
        return fmt::format("There should be {} for the prefix {}; you have {}.",
                           counted(states, "state"), word_text(word), own_states);
      if (finals != own_finals)
        return fmt::format("The state for {} should {}be final.", word_text(word),
                           finals == 0 ? "not " : "");
    }
  }
  return "";
}

}  // namespace

Finding same_trie(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const std::string fault = other_shape(std::get<Automaton>(expected), std::get<Automaton>(actual));
  return fault.empty() ? Finding{} : Difference{fault};
}

std::string tree_fault(const Automaton& automaton) { return tree_of(automaton).fault; }

}  // namespace trellis::grader::dictionary_trie_entry
