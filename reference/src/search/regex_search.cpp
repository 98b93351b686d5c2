#include "trellis/search/regex_search.hpp"

#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/simulation.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis {

Nfa regex_search_nfa(const Regex& regex, const Word& alphabet) {
  Nfa nfa = thompson(regex, alphabet_of(alphabet + other_symbol));
  // The new start has no ε-edge: a match has to read a symbol.
  const StateSet beginning = epsilon_closure(nfa, nfa.start);
  nfa.start = nfa.add_state();
  for (const Symbol symbol : nfa.alphabet) {
    StateSet targets = successors(nfa, beginning, symbol);
    targets.insert(nfa.start);
    nfa.next[nfa.start][symbol] = targets;
  }
  return nfa;
}

Ends regex_search(const Regex& regex, const Word& alphabet, WordView text) {
  return accepted_prefixes(regex_search_nfa(regex, alphabet), text);
}

}  // namespace trellis
