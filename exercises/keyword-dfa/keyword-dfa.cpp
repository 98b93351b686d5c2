#include "keyword-dfa.hpp"

kit::Nfa keyword_nfa([[maybe_unused]] const std::vector<std::string>& keywords,
                     [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the search NFA. Keywords share state 0 and nothing else, even when they begin
  // alike.
  kit::not_written_yet();
}

kit::SubsetDfa keyword_dfa([[maybe_unused]] const std::vector<std::string>& keywords,
                           [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the DFA and its subsets. It has one state for each distinct prefix of a keyword,
  // the empty prefix included.
  kit::not_written_yet();
}
