#include "dictionary-trie.hpp"

kit::Nfa dictionary_nfa([[maybe_unused]] const std::vector<std::string>& words,
                        [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the search NFA. Words that begin alike share the states of their common prefix.
  kit::not_written_yet();
}
