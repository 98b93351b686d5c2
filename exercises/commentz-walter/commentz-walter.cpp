#include "commentz-walter.hpp"

std::map<char, int> cw_char([[maybe_unused]] const std::vector<std::string>& patterns) {
  // TODO: Return the table char. Depths count from 1, and no entry is greater than LMIN + 1.
  kit::not_written_yet();
}

std::map<std::string, kit::TrieShifts> cw_shifts(
    [[maybe_unused]] const std::vector<std::string>& patterns) {
  // TODO: Return shift1 and shift2 for each state of the trie. The keys are the prefixes of the
  // reversed patterns, the empty one too.
  kit::not_written_yet();
}

kit::DictionaryRun cw_search([[maybe_unused]] const std::vector<std::string>& patterns,
                             [[maybe_unused]] const std::string& text) {
  // TODO: Return the windows tried and the matches. Positions count from 1, so the first window is
  // LMIN.
  kit::not_written_yet();
}
