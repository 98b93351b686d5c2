#include "catalogue/derivation.hpp"
#include "catalogue/automata/automaton_steps.hpp"
#include "catalogue/search/regex_search/entry.hpp"

namespace trellis::grader::regex_search_entry {

Derivation derivation(const Input& input) {
  require_few_steps(input.regex().size());
  return {{"The NFA",
           {Paragraph{"This is Thompson's automaton with a new start state. That loops on every "
                      "symbol, and has the edges with which a word of the regex can begin."}},
           {figure_named("", numbered(nfa_of(input)))}},
          search_step(nfa_of(input), input.word("text"))};
}

}  // namespace trellis::grader::regex_search_entry
