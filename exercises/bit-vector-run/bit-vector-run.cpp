#include "bit-vector-run.hpp"

std::map<char, std::vector<kit::Bits>> bit_table([[maybe_unused]] const kit::Nfa& nfa) {
  // TODO: Return the table. Row p for the symbol x: first one x-edge from p, then any number of
  // ε-edges.
  kit::not_written_yet();
}

std::vector<kit::Bits> bit_vectors([[maybe_unused]] const kit::Nfa& nfa,
                                   [[maybe_unused]] const std::string& word) {
  // TODO: Return the vectors of the run. Vector 0 is the ε-closure of the start. Each later one is
  // an OR of rows of the table.
  kit::not_written_yet();
}
