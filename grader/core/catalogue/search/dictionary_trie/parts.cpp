#include "catalogue/answers.hpp"
#include "catalogue/search/dictionary_trie/entry.hpp"
#include "trellis/search/trie.hpp"

namespace trellis::grader::dictionary_trie_entry {
namespace {

Answer right_nfa(const Input& input) { return numbered(nfa_of(input)); }

}  // namespace

const Part nfa_part{.function = "dictionary_nfa",
                    .title = "the search NFA",
                    .uses = {"patterns", "alphabet"},
                    .read = read_nfa,
                    .expected = right_nfa,
                    .judge = same_trie};

Nfa nfa_of(const Input& input) { return dictionary_nfa(input.patterns().words, input.alphabet()); }

}  // namespace trellis::grader::dictionary_trie_entry
