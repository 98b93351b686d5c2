#include "catalogue/design/design_regex/entry.hpp"

#include <fmt/format.h>

#include "catalogue/design/design_tasks.hpp"
#include "questions/design_questions.hpp"

namespace trellis::grader::design_regex_entry {
namespace {

std::string instructions(const Input& input) {
  const Design& design = input.design();
  return fmt::format(
      "Write a regex for this language over {}. {}{}", alphabet_text(design.alphabet),
      design.syntax == Syntax::Unix
          ? "Use the UNIX notation, with | ? + * {n,m} and [a-z]."
          : "Use the lectures' notation: + is union, and ε or eps the empty word.",
      design.max_length > 0 ? fmt::format(" Its length d(E) may be at most {}.", design.max_length)
                            : "");
}

// A regex as the question would be its own answer.
Input as_automaton_task(const Input& input) {
  Design design = input.design();
  if (design.language && std::holds_alternative<Expression>(*design.language))
    design.language = model_automaton({design.language, design.alphabet});
  return {{"design", design}};
}

Data solve(const Input& input) {
  return Data::map({{"regex", regex_data(model_regex(input.design()))}});
}

Input generate(Random& random, Group /*group*/, int /*number*/) {
  const Expression language = random_language(random);
  return {{"design", Design{model_automaton({language, language.alphabet}), language.alphabet}}};
}

}  // namespace

Construction construction() {
  return {.id = "design-regex",
          .kind = Construction::Kind::Design,
          .signature = {{"design", Design{}}},
          .solve = solve,
          .generate = generate,
          .regex_keys = {"regex"},
          .worksheet = {.instructions = instructions,
                        .questions = {design_regex_question()},
                        .size = dfa_states,
                        .size_unit = dfa_states_unit,
                        .usual_size = {3, 4},
                        .handed_out = as_automaton_task},
          .solution = key_of<design_regex_question>};
}

}  // namespace trellis::grader::design_regex_entry
