// JFLAP's .jff files: finite automata, and regexes.
#pragma once

#include <variant>

#include "formats/answer_sheet.hpp"
#include "values/automaton.hpp"
#include "values/expression.hpp"

namespace trellis::grader {

struct Drawing {
  Automaton automaton;
  Strings labels{};              // what JFLAP shows under each state, or ""
  bool has_joint_start = false;  // a state that was added for several start states
  Strings row_order{};           // the states' names as they were written, if they were in rows
};

// JFLAP takes `a,b` for three symbols in a row, and a typed λ for a symbol. Given a task's
// `alphabet` that lacks those characters, they are read as they were meant; without, as JFLAP does.
// The sheet gets a note either way. Throws InputError.
std::variant<Drawing, Expression> read_jflap(AnswerSheet& sheet,
                                             const std::optional<Word>& alphabet);

// These throw InputError on what JFLAP cannot express.
std::string jflap_text(const Automaton& automaton);
std::string jflap_text(const Expression& expression);

}  // namespace trellis::grader
