#include "glushkov.hpp"

std::set<int> first_positions([[maybe_unused]] const kit::Regex& regex) {
  // TODO: Return the set first. One recursion can number the symbols and find nullable, first, last
  // and follow together.
  kit::not_written_yet();
}

std::set<int> last_positions([[maybe_unused]] const kit::Regex& regex) {
  // TODO: Return the set last. A word of EF can end within E if F is nullable.
  kit::not_written_yet();
}

std::set<std::pair<int, int>> follow_pairs([[maybe_unused]] const kit::Regex& regex) {
  // TODO: Return the set follow. Only concatenations and stars make new pairs.
  kit::not_written_yet();
}

kit::Nfa position_automaton([[maybe_unused]] const kit::Regex& regex,
                            [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the position automaton. An edge reads the symbol at the position that it leads to.
  kit::not_written_yet();
}
