// Design a DFA or an NFA for a language.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::design_automaton_entry {

Construction construction();

}  // namespace trellis::grader::design_automaton_entry
