#include "catalogue/design/design_tasks.hpp"

#include "questions/design_questions.hpp"
#include "trellis/regex/similarity.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {

Expression random_language(Random& random) {
  const Word alphabet = random.alphabet(2, 2);
  const int size = random.between(5, 16);
  // Simplified, and read back so that it is grouped as one would type it.
  return {parse_regex(regex_text(NormalForms().of(random_regex(random, alphabet, size, 0)))),
          alphabet};
}

int dfa_states(const Input& input) { return model_automaton(input.design()).nfa.size(); }

}  // namespace trellis::grader
