#include "aho-corasick.hpp"

kit::AhoCorasick ac_automaton([[maybe_unused]] const std::vector<std::string>& keywords) {
  // TODO: Return the automaton. Build the trie first, then work out failure and output breadth
  // first.
  kit::not_written_yet();
}

std::vector<kit::Match> ac_matches([[maybe_unused]] const std::vector<std::string>& keywords,
                                   [[maybe_unused]] const std::string& text) {
  // TODO: Return every match of a keyword in the text. One symbol may take several failure links,
  // and one state may output several keywords.
  kit::not_written_yet();
}
