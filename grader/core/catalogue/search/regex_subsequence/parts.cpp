#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "catalogue/search/regex_subsequence/entry.hpp"
#include "judges/automata.hpp"
#include "trellis/regex/glushkov.hpp"
#include "trellis/search/regex_subsequence.hpp"

namespace trellis::grader::regex_subsequence_entry {

const Part nfa_part{.function = "subsequence_nfa",
                    .title = "the NFA",
                    .call = call_with_alphabet,
                    .given = with_positions,
                    .read = read_nfa,
                    .expected = automaton_for,
                    .judge = same_cells};

Nfa plain_of(const Input& input) {
  return position_automaton(positions_of(input.regex()), input.alphabet());
}

Automaton automaton_for(const Input& input) {
  return numbered(regex_subsequence_nfa(input.regex(), input.alphabet()));
}

Nfa search_of(const Input& input) {
  Nfa nfa = regex_subsequence_nfa(input.regex(), alphabet_of(input.alphabet() + other_symbol));
  nfa.finals.erase(nfa.start);
  return nfa;
}

}  // namespace trellis::grader::regex_subsequence_entry
