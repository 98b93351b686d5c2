#include "catalogue/answers.hpp"
#include "catalogue/search/regex_search/entry.hpp"
#include "trellis/search/regex_search.hpp"

namespace trellis::grader::regex_search_entry {
namespace {

constexpr const char* if_endless =
    "In (a*)* a round of the outer star can match the empty word again and again.";

constexpr const char* if_slow =
    "The large regexes can match in exponentially many ways, and their DFA has millions of states. "
    "Backtracking, a new attempt from every position and the whole DFA all fail there. One set of "
    "NFA states, carried along the text, takes d(E) steps for each symbol.";

Answer right_ends(const Input& input) { return as_matches(ends_of(input)); }

}  // namespace

const Part ends_part{.function = "regex_ends",
                     .title = "the search",
                     .read = read_ends,
                     .expected = right_ends,
                     .judge = same_matches,
                     .if_endless = if_endless,
                     .if_slow = if_slow};

Nfa nfa_of(const Input& input) { return regex_search_nfa(input.regex(), input.alphabet()); }

Ends ends_of(const Input& input) {
  return regex_search(input.regex(), input.alphabet(), input.word("text"));
}

}  // namespace trellis::grader::regex_search_entry
