#include "pattern-nfa.hpp"

kit::Nfa exact_nfa([[maybe_unused]] const std::string& pattern,
                   [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the chain: states 0 to pattern.size(), with one edge for each symbol of the
  // pattern.
  kit::not_written_yet();
}

kit::Nfa ends_with_nfa([[maybe_unused]] const std::string& pattern,
                       [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build an NFA for the words that end with the pattern. Anything may come before the
  // pattern, its own first symbol too.
  kit::not_written_yet();
}

kit::Nfa contains_nfa([[maybe_unused]] const std::string& pattern,
                      [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build an NFA for the words that contain the pattern. Anything may come before the
  // pattern, and anything after it.
  kit::not_written_yet();
}

kit::Nfa contains_subsequence_nfa([[maybe_unused]] const std::string& pattern,
                                  [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build an NFA for the words that have the pattern as a subsequence. Anything may come
  // before, between and after the pattern's symbols.
  kit::not_written_yet();
}

kit::Nfa subsequence_search_nfa([[maybe_unused]] const std::string& pattern,
                                [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the search NFA. A state inside the chain waits on every symbol but the one that it
  // wants.
  kit::not_written_yet();
}

kit::Nfa altered_subsequence_nfa([[maybe_unused]] const std::string& pattern,
                                 [[maybe_unused]] int k,
                                 [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the NFA, with one row for each number of alterations, from 0 to k.
  kit::not_written_yet();
}

kit::Nfa factors_nfa([[maybe_unused]] const std::string& pattern,
                     [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build an NFA for the factors of the pattern. A factor is a prefix of a suffix. The empty
  // word is not accepted.
  kit::not_written_yet();
}

kit::Nfa subsequences_nfa([[maybe_unused]] const std::string& pattern,
                          [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build an NFA for the subsequences of the pattern. It has the rows of factors_nfa, but a
  // symbol of the pattern may be skipped at any time.
  kit::not_written_yet();
}
