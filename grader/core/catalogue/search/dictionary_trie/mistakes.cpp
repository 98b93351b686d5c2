#include "catalogue/search/dictionary_trie/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"
#include "trellis/search/keyword_dfa.hpp"

namespace trellis::grader::dictionary_trie_entry {
namespace {

Answer with_separate_chains(const Input& input) {
  return numbered(keyword_nfa(input.patterns().words, input.alphabet()));
}

Answer with_final_leaves(const Input& input) {
  Nfa nfa = nfa_of(input);
  std::erase_if(nfa.finals, [&](State state) { return !nfa.next[state].empty(); });
  return numbered(nfa);
}

Answer without_start_loop(const Input& input) {
  return numbered(without_loops(nfa_of(input), 0, input.alphabet()));
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"prefixes-not-merged",
       "giving each word a chain of its own",
       "Before you add a state, see whether the trie has an edge for that symbol already.",
       {{&nfa_part, with_separate_chains}}},
      {"only-leaves-final",
       "making only the leaves final",
       "One word may be the beginning of another.",
       {{&nfa_part, with_final_leaves}}},
      {"no-start-loop",
       "leaving out the loop on the root",
       "A word of the dictionary may begin anywhere in the text.",
       {{&nfa_part, without_start_loop}}},
      start_loop_omits_first(nfa_part, "leaving the words' first symbols out of the root's loop"),
  };
}

}  // namespace trellis::grader::dictionary_trie_entry
