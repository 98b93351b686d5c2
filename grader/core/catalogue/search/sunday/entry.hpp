// Sunday's search (BMHS): the shift goes by the symbol after the window.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader::sunday_entry {

Construction construction();

// parts.cpp
extern const Part shifts_part;
extern const Part searching_part;
SearchRun run_of(const Input& input);
// other_symbol if the window is at the text's end.
Symbol symbol_after(WordView text, int window);

std::vector<Mistake> mistakes();
Worksheet worksheet();
Derivation derivation(const Input& input);

}  // namespace trellis::grader::sunday_entry
