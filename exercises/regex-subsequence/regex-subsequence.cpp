#include "regex-subsequence.hpp"

kit::Nfa subsequence_nfa([[maybe_unused]] const kit::Regex& regex,
                         [[maybe_unused]] const std::string& alphabet) {
  // TODO: Return the automaton with its loops. Build the position automaton first, and choose each
  // state's loops before you add any.
  kit::not_written_yet();
}
