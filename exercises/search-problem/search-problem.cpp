#include "search-problem.hpp"

kit::Nfa dont_care([[maybe_unused]] const kit::Nfa& nfa) {
  // TODO: Return the NFA in which ? stands for any symbol. An edge labelled ? becomes one edge for
  // each symbol of the alphabet.
  kit::not_written_yet();
}

kit::Nfa factors([[maybe_unused]] const kit::Nfa& nfa, [[maybe_unused]] int min_length) {
  // TODO: Build an NFA for the factors that are long enough. A factor may begin and end in any
  // state that lies on a path from the start to a final state.
  kit::not_written_yet();
}

kit::Nfa subsequences([[maybe_unused]] const kit::Nfa& nfa, [[maybe_unused]] int min_length) {
  // TODO: Build an NFA for the subsequences that are long enough. Let every edge be skipped, and
  // count the symbols that are really read.
  kit::not_written_yet();
}

kit::Nfa within_distance([[maybe_unused]] const kit::Nfa& nfa, [[maybe_unused]] char metric,
                         [[maybe_unused]] int k) {
  // TODO: Build an NFA for the words within the distance k. Take k + 1 copies of the NFA, and let
  // each error lead to the next copy.
  kit::not_written_yet();
}

kit::Nfa scattered([[maybe_unused]] const kit::Nfa& nfa) {
  // TODO: Build an NFA for the scattered words. Waiting is allowed only after the word's first
  // symbol and before its last.
  kit::not_written_yet();
}

std::vector<int> search_ends([[maybe_unused]] const std::string& code,
                             [[maybe_unused]] const std::vector<kit::SearchItem>& items,
                             [[maybe_unused]] const std::string& text) {
  // TODO: Return the ends. Apply the steps that the code asks for to each item. A step's result may
  // have ε-edges.
  kit::not_written_yet();
}
