#include "catalogue/design/design_automaton/entry.hpp"

#include <fmt/format.h>

#include "catalogue/answers.hpp"
#include "catalogue/design/design_tasks.hpp"
#include "questions/design_questions.hpp"

namespace trellis::grader::design_automaton_entry {
namespace {

std::string instructions(const Input& input) {
  const Design& design = input.design();
  const std::string budget =
      fmt::format(" Use at most {}, a dead one {}.", counted(design.max_states, "state"),
                  design.is_complete ? "included" : "not counted");
  const std::string how =
      design.is_complete ? replace_all(how_to_write_a_dfa, "Write - where there is no transition.",
                                       "Every state needs a transition on every symbol.")
                         : how_to_write_a_dfa;
  return fmt::format("Design {} for this language over {}.{} {}{}",
                     design.is_complete ? "a complete DFA" : class_phrase(design.kind),
                     alphabet_text(design.alphabet), design.max_states > 0 ? budget : "", how,
                     design.kind == AutomatonClass::Dfa ? "" : " Write several states as {1,2}.");
}

Data solve(const Input& input) { return automaton_data(model_automaton(input.design())); }

Input generate(Random& random, Group /*group*/, int /*number*/) {
  const Expression language = random_language(random);
  return {{"design", Design{language, language.alphabet, Syntax::Lecture, AutomatonClass::Dfa}}};
}

}  // namespace

Construction construction() {
  return {.id = "design-automaton",
          .kind = Construction::Kind::Design,
          .signature = {{"design", Design{}}},
          .solve = solve,
          .generate = generate,
          .worksheet = {.instructions = instructions,
                        .questions = {design_automaton_question()},
                        .size = dfa_states,
                        .size_unit = dfa_states_unit,
                        .usual_size = {3, 5}},
          .solution = key_of<design_automaton_question>};
}

}  // namespace trellis::grader::design_automaton_entry
