#include "catalogue/derivation.hpp"
#include "catalogue/search/pattern_nfa/entry.hpp"
#include "trellis/search/pattern_nfa.hpp"

namespace trellis::grader::pattern_nfa_entry {

Derivation derivation(const Input& input) {
  const Automaton result = automaton_for(input);
  require_few_steps(result.nfa.size());
  return {{"The chain",
           {Paragraph{"In state i, the first i symbols of the pattern have been read."}},
           {figure_named("", numbered(exact_nfa(input.word("pattern"), input.alphabet())))}},
          {"The NFA", {Paragraph{recipe_of(input).change}}, {figure_named("", result)}}};
}

}  // namespace trellis::grader::pattern_nfa_entry
