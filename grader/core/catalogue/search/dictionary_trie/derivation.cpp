#include <fmt/format.h>

#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/search/dictionary_trie/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "trellis/search/trie.hpp"

namespace trellis::grader::dictionary_trie_entry {

Derivation derivation(const Input& input) {
  require_few_steps(size_of(input.patterns()));
  Derivation steps;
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
                   {part_figure(nfa_part, input)}});
  if (input.has("text")) steps.push_back(search_step(nfa_of(input), input.word("text")));
  return steps;
}

}  // namespace trellis::grader::dictionary_trie_entry
