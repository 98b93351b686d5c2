#include "derivative-dfa.hpp"

kit::DerivativeDfa derivative_dfa([[maybe_unused]] const kit::Regex& regex,
                                  [[maybe_unused]] const std::string& alphabet) {
  // TODO: Return the DFA and, for each of its states, the regex that it stands for. Copy what you
  // need from the derivative exercise: this file is compiled on its own.
  kit::not_written_yet();
}
