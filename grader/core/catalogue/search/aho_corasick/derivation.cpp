#include <fmt/format.h>

#include <algorithm>

#include "catalogue/search/aho_corasick/entry.hpp"
#include "catalogue/search/search_steps.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::aho_corasick_entry {
namespace {

// The states at which `symbol` is tried, and where it leads.
std::string tries_text(const AhoCorasick& machine, State state, Symbol symbol) {
  const State result = ac_step(machine, state, symbol);
  std::string text = word_text(word_of(machine.trie, state));
  while (state != machine.trie[result].parent) {
    state = machine.failure[state];
    text += " → " + word_text(word_of(machine.trie, state));
  }
  return fmt::format("{} {} {}, giving {}", text, result == 0 ? "has no edge" : "has an edge",
                     symbol_text(symbol), word_text(word_of(machine.trie, result)));
}

}  // namespace

Derivation derivation(const Input& input) {
  const Word& text = input.word("text");
  require_few_steps(std::max(length(text), size_of(input.patterns())));
  const AhoCorasick machine = machine_of(input);
  Strings failures;
  for (State state = 1; state < std::ssize(machine.trie); ++state) {
    const TrieState& own = machine.trie[state];
    failures.push_back(word_text(word_of(machine.trie, state)) + ": " +
                       (own.parent == 0
                            ? "the root"
                            : tries_text(machine, machine.failure[own.parent], own.symbol)));
  }
  Strings search;
  for (int position = 1, state = 0; position <= length(text); ++position) {
    search.push_back(
        fmt::format("at {}: {}", position, tries_text(machine, state, text[position - 1])));
    state = ac_step(machine, state, text[position - 1]);
    if (!machine.output[state].empty())
      search.back() += "   finds " + words_cell(machine.output[state]);
  }
  Figure table = part_figure(automaton_part, input);
  table.dot = trie_drawing(machine.trie, U"");
  return {{"The failure function",
           {Paragraph{"Take the trie's states by depth. Begin at the parent's failure, and follow "
                      "failures (→) until the state's last symbol can be read. A state's output is "
                      "its own keyword, and that of its failure."},
            listing(failures)},
           {table}},
          {"The search",
           {Paragraph{"The same, with the symbols of the text."}, listing(search)},
           {part_figure(matches_part, input)},
           {{"", 1, length(text), 0}}}};
}

}  // namespace trellis::grader::aho_corasick_entry
