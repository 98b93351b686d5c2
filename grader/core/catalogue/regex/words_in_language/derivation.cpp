#include "catalogue/derivation.hpp"
#include "catalogue/regex/words_in_language/entry.hpp"

namespace trellis::grader::words_in_language_entry {

Derivation derivation(const Input& input) {
  const Dfa dfa = dfa_for(input);
  require_few_steps(dfa.size());
  Figure runs{.caption = "the runs", .has_header = true, .rows = {{{"word"}, {"states"}, {}}}};
  for (const bool are_in : {true, false}) {
    for (const Word& word : first_fitting(input, are_in)) {
      State state = dfa.start();
      Strings states{std::to_string(state)};
      for (const Symbol symbol : word)
        states.push_back(std::to_string(state = dfa.next(state, symbol)));
      runs.rows.push_back({{word_text(word)}, {join(states, " ")}, {are_in ? "in" : "out"}});
    }
  }
  return {{"A DFA for the language",
           {Paragraph{"You need not build it, but with it any word is checked quickly."}},
           {figure_named("the minimal DFA", numbered(as_nfa(dfa)))}},
          {"The words",
           {Paragraph{"A word is in the language if its run ends in a final state. These are the "
                      "first that are long enough. Any others are as right."}},
           {runs}}};
}

}  // namespace trellis::grader::words_in_language_entry
