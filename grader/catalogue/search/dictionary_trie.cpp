#include <fmt/core.h>
#include "catalogue/automata/automaton_working.hpp"
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "paper/automaton_questions.hpp"
#include "trellis/search/keyword_dfa.hpp"

namespace trellis::grader {
namespace {

constexpr const char* function = "dictionary_nfa";

Nfa nfa_of(const Input& input) { return dictionary_nfa(input.patterns().words, input.alphabet()); }

// An NFA that is a tree but for the loops on its start, in a form that does not depend on names.
struct Tree {
  Word loops;
  std::multimap<Word, State> states;  // by the word that leads there
  std::string fault;                  // if it is no such tree
};

Tree tree_of(const Automaton& automaton) {
  const Nfa& nfa = automaton.nfa;
  Tree tree;
  StateSet seen{nfa.start};
  for (std::vector<std::pair<Word, State>> due{{U"", nfa.start}}; !due.empty();) {
    const auto [word, from] = due.back();
    due.pop_back();
    tree.states.emplace(word, from);
    if (!nfa.epsilon[from].empty())
      return {
          {},
          {},
          fmt::format("Your state {} has an ε-edge, and a trie has none.", automaton.names[from])};
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const State to : targets) {
        if (from == nfa.start && to == from) {
          tree.loops += symbol;
        } else if (!seen.insert(to).second) {
          return {
              {},
              {},
              fmt::format(
                  "Two ways lead to your state {}, but in a trie each state stands for one prefix.",
                  automaton.names[to])};
        } else {
          due.emplace_back(word + symbol, to);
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

std::string other_shape(const Input& /*input*/, const Automaton& right, const Automaton& given) {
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

Finding same_trie(const Input& input, const Answer& expected, const Answer& actual) {
  const std::string fault =
      other_shape(input, std::get<Automaton>(expected), std::get<Automaton>(actual));
  return fault.empty() ? Finding{} : Difference{fault};
}

// On paper the language is marked too, and a wrong final state would cost twice.
std::string is_no_trie(const Input& /*input*/, const Automaton& right, const Automaton& given) {
  const std::string fault = tree_of(given).fault;
  return fault.empty() ? excess_states(given, right.nfa.size()) : fault;
}

Answer with_final_leaves(const Input& input) {
  Nfa nfa = nfa_of(input);
  std::erase_if(nfa.finals, [&](State state) { return !nfa.next[state].empty(); });
  return numbered(nfa);
}

Steps steps(const Input& input) {
  require_few_steps(size_of(input.patterns()));
  Steps steps;
  std::vector<Word> so_far;
  for (const Word& word : input.patterns().words) {
    const auto before = std::ssize(trie_of(so_far));
    so_far.push_back(word);
    const Trie trie = trie_of(so_far);
    const auto added = std::ssize(trie) - before;
    Figure states{.caption = "the prefixes so far", .rows = {{}}, .dot = trie_drawing(trie, word)};
    for (State state = 0; state < std::ssize(trie); ++state)
      states.rows[0].push_back({word_text(word_of(trie, state))});
    steps.push_back(
        {"The word " + word_text(word),
         {Paragraph{fmt::format("The trie has {} already, so it takes {}. Its last state is final.",
                                word_text(word.substr(0, length(word) - added)),
                                counted(added, "new state"))}},
         {states}});
  }
  steps.push_back({"The loop",
                   {Paragraph{"The root loops on every symbol, so that a word may begin anywhere. "
                              "The states are numbered by depth."}},
                   {part_figure("dictionary-trie", 0, input)}});
  if (input.has("text")) steps.push_back(search_step(nfa_of(input), input.word("text")));
  return steps;
}

// Some prefix has to be shared.
int states_to_draw(const Input& input) {
  return nfa_of(input).size() + 2 > size_of(input.patterns()) ? 0 : nfa_of(input).size();
}

}  // namespace

Construction dictionary_trie_entry() {
  return {
      .id = "dictionary-trie",
      .signature = keywords_signature(),
      .solve =
          [](const Input& in) {
            return with_ends(automaton_data(numbered(nfa_of(in))), nfa_of(in), in);
          },
      .generate = [](Random& random, Group group,
                     int number) { return keywords_case(random, group, number, 30, 10); },
      .parts = {{.function = function,
                 .title = "the search NFA",
                 .uses = {"patterns", "alphabet"},
                 .read = read_nfa,
                 .expected = [](const Input& in) { return numbered(nfa_of(in)); },
                 .judge = same_trie}},
      .mistakes =
          {
              {"prefixes-not-merged",
               "giving each word a chain of its own",
               "Before you add a state, see whether the trie has an edge for that symbol already.",
               {{function,
                 [](const Input& in) {
                   return numbered(keyword_nfa(in.patterns().words, in.alphabet()));
                 }}}},
              {"only-leaves-final",
               "making only the leaves final",
               "One word may be the beginning of another.",
               {{function, with_final_leaves}}},
              {"no-start-loop",
               "leaving out the loop on the root",
               "A word of the dictionary may begin anywhere in the text.",
               {{function,
                 [](const Input& in) {
                   return numbered(without_loops(nfa_of(in), 0, in.alphabet()));
                 }}}},
              {"start-loop-omits-first",
               "leaving the words' first symbols out of the root's loop",
               "Such a symbol may also belong to a false beginning. An NFA can have both edges.",
               {{function,
                 [](const Input& in) { return numbered(without_choice_at_start(nfa_of(in))); }}}},
          },
      .paper = {saying(std::string("Build the search NFA of this dictionary, with one state for "
                                   "each prefix of a word. ") +
                       how_to_write_an_nfa),
                {automaton_question(function, 1, {AutomatonClass::Nfa, is_no_trie})},
                states_to_draw,
                "states",
                {7, 10}},
      .steps = steps,
      .solution =
          [](const Input& in) { return answers_with_ends("dictionary-trie", nfa_of(in), in); }};
}

}  // namespace trellis::grader
