// The two tasks that ask for a language. They have no code form.
#include <fmt/core.h>

#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "paper/design_questions.hpp"
#include "trellis/regex/similarity.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

Expression random_language(Random& random) {
  const Word alphabet = random.alphabet(2, 2);
  const int size = random.between(5, 16);
  // Simplified, and read back so that it is grouped as one would type it.
  return {parse_regex(regex_text(NormalForms().of(random_regex(random, alphabet, size, 0)))),
          alphabet};
}

int dfa_states(const Input& input) { return model_automaton(input.design()).nfa.size(); }

std::string automaton_instructions(const Input& input) {
  const Design& design = input.design();
  return fmt::format("Design {} for this language over {}.{} {}{}", class_phrase(design.kind),
                     alphabet_text(design.alphabet),
                     design.max_states > 0 ? fmt::format(" Use at most {}, a dead one not counted.",
                                                         counted(design.max_states, "state"))
                                           : "",
                     how_to_write_a_dfa,
                     design.kind == AutomatonClass::Dfa ? "" : " Write several states as {1,2}.");
}

std::string regex_instructions(const Input& input) {
  const Design& design = input.design();
  return fmt::format(
      "Write a regex for this language over {}. {}{}", alphabet_text(design.alphabet),
      design.syntax == Syntax::Unix
          ? "Use the UNIX notation, with | ? + * {n,m} and [a-z]."
          : "Use the lectures' notation: + is union, and ε or eps the empty word.",
      design.max_length > 0 ? fmt::format(" Its length d(E) may be at most {}.", design.max_length)
                            : "");
}

Data solve_automaton(const Input& input) { return automaton_data(model_automaton(input.design())); }

// A regex as the question would be its own answer.
Input as_automaton_task(const Input& input) {
  Design design = input.design();
  if (design.language && std::holds_alternative<Expression>(*design.language))
    design.language = model_automaton({design.language, design.alphabet});
  return {{"design", design}};
}

template <Question (*question)()>
Document key_of(const Input& input) {
  return {Listing{"", question().form(input, {}, true)}};
}

}  // namespace

Construction design_automaton_entry() {
  return {.id = "design-automaton",
          .signature = {{"design", Design{}}},
          .solve = solve_automaton,
          .generate = [](Random& random, Group, int) -> Input {
            const Expression language = random_language(random);
            return {{"design",
                     Design{language, language.alphabet, Syntax::Lecture, AutomatonClass::Dfa}}};
          },
          .parts = {},
          .mistakes = {},
          .paper = {automaton_instructions,
                    {design_automaton_question()},
                    dfa_states,
                    "states of the minimal DFA, without a dead one",
                    {3, 5}},
          .solution = key_of<design_automaton_question>};
}

Construction design_regex_entry() {
  return {.id = "design-regex",
          .signature = {{"design", Design{}}},
          .solve =
              [](const Input& input) {
                return Data::map({{"regex", regex_data(model_regex(input.design()))}});
              },
          .generate = [](Random& random, Group, int) -> Input {
            const Expression language = random_language(random);
            return {{"design",
                     Design{model_automaton({language, language.alphabet}), language.alphabet}}};
          },
          .parts = {},
          .mistakes = {},
          .regex_keys = {"regex"},
          .paper = {regex_instructions,
                    {design_regex_question()},
                    dfa_states,
                    "states of the minimal DFA, without a dead one",
                    {3, 4},
                    nullptr,
                    as_automaton_task},
          .solution = key_of<design_regex_question>};
}

}  // namespace trellis::grader
