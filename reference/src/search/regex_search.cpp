// The texts that end with a match are Σ*E, so a start state that loops on every symbol is all that
// a search needs. But an ε-edge from there into E would report the empty word at every position if
// E is nullable.
#include "trellis/search/regex_search.hpp"

#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/simulation.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis {

Nfa regex_search_nfa(const Regex& regex, const Word& alphabet) {
  Nfa nfa = thompson(regex, alphabet_of(alphabet + other_symbol));
  // So the new start has no ε-edge. It reads the first symbol of a match itself, as any state in
  // the closure of the old start would.
  const StateSet beginning = epsilon_closure(nfa, nfa.start);
  nfa.start = nfa.add_state();
  for (const Symbol symbol : nfa.alphabet) {
    StateSet targets = successors(nfa, beginning, symbol);
    targets.insert(nfa.start);  // a match may also begin later
    nfa.next[nfa.start][symbol] = targets;
  }
  return nfa;
}

Ends regex_search(const Regex& regex, const Word& alphabet, WordView text) {
  return accepted_prefixes(regex_search_nfa(regex, alphabet), text);
}

}  // namespace trellis
