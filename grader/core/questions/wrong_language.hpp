// What an automaton or a regex earns whose language is not the right one.
#pragma once

#include "questions/question.hpp"

namespace trellis::grader {

struct LanguageAnswer {
  Automaton automaton;
  std::optional<RegexText> regex{};  // if the automaton is made from one, and was not drawn
  // What is wrong with the form of this or a mended automaton, as sentences.
  std::function<Strings(const Automaton&)> faults = [](const Automaton&) { return Strings{}; };
  const Nfa* as_constructed = nullptr;  // if the task is to carry out a construction
};

// Sets the credit, its basis, and the number of edits or the guess if there is one. Returns the
// automaton as those edits mend it. Throws LimitExceeded.
std::optional<Automaton> credit_wrong_language(const Design& design, const Input& input,
                                               const LanguageAnswer& answer, int witness_length,
                                               Marking& marking);

// The same for a regex that cannot be read. False unless one edit makes it the right one.
bool credit_if_one_edit_mends(const Design& design, const RegexText& regex, Marking& marking);

}  // namespace trellis::grader
