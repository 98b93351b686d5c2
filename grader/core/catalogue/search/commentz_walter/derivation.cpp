#include <fmt/format.h>

#include "catalogue/search/commentz_walter/entry.hpp"
#include "catalogue/search/search_parts.hpp"
#include "catalogue/search/search_steps.hpp"

namespace trellis::grader::commentz_walter_entry {
namespace {

std::string reversed_trie_drawing(const Input& input, const Word& path) {
  std::vector<Word> words = input.patterns().words;
  for (Word& word : words) word = reversed(word);
  return trie_drawing(trie_of(words), path);
}

// What the trie reads and finds in this window, and how the shift comes about.
std::string window_reasoning(const CwTrie& trie, const DictionaryRun& run, int window,
                             const Failure& failure) {
  const auto& [state, symbol] = failure;
  const int depth = length(state.word);
  std::string words =
      fmt::format("From the right, the trie reads {} and fails on {}.", word_text(state.word),
                  depth < window ? symbol_text(symbol) : "the text's edge");
  for (const auto& [end, pattern] : run.matches) {
    if (end == window) words += fmt::format(" On the way it finds {}.", word_text(pattern));
  }
  words += fmt::format(
      "\nshift = min(max(shift1, char − depth − 1), shift2) = min(max({}, {} − {} − 1), {}) = {}",
      state.shift1, trie.char_depth[symbol], depth, state.shift2, cw_shift(trie, state, symbol));
  return words;
}

}  // namespace

Derivation derivation(const Input& input) {
  const Word& text = input.word("text");
  const CwTrie trie = right_trie(input);
  const DictionaryRun run = cw_search(trie, text);
  require_few_steps(run.windows.size());
  const Figure chars = part_figure(char_part, input);
  Figure states = part_figure(shifts_part, input);
  states.dot = reversed_trie_drawing(input, U"");
  const std::string how = fmt::format(
      "The trie holds the patterns reversed, and LMIN is {}. shift1 is the least distance at which "
      "a state's word ends a deeper state's; shift2 looks at final states only, and is passed "
      "down. char(a) is the least depth of an a.",
      trie.lmin);
  Derivation steps{{"The trie and its tables", {Paragraph{how}}, {chars, states}}};
  for (const int window : run.windows) {
    const Failure failure = failure_at(trie, text, window);
    const int depth = length(failure.state.word);
    Figure marked = with_cell_marked(states, state_label(failure.state.word), -1);
    marked.dot = reversed_trie_drawing(input, failure.state.word);
    steps.push_back({fmt::format("The window at {}", window),
                     {window_picture(text, window, U"", depth, depth < window),
                      Paragraph{window_reasoning(trie, run, window, failure)}},
                     {with_cell_marked(chars, symbol_text(failure.symbol), 0), marked},
                     {{"", window, window}}});
  }
  steps.push_back(closing_step(searching_part, input));
  return steps;
}

}  // namespace trellis::grader::commentz_walter_entry
