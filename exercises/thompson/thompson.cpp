#include "thompson.hpp"

kit::Nfa thompson([[maybe_unused]] const kit::Regex& regex,
                  [[maybe_unused]] const std::string& alphabet) {
  // TODO: Build the ε-NFA. Let a recursive function add the states of one node and return its entry
  // and its exit.
  kit::not_written_yet();
}
