#include "catalogue/search/regex_subsequence/entry.hpp"
#include "trellis/search/regex_subsequence.hpp"

namespace trellis::grader::regex_subsequence_entry {
namespace {

// `symbols` gives those on which a state loops.
std::vector<Symptom> waiting_on(Word (*symbols)(const Nfa& plain, State)) {
  return {{&nfa_part, [=](const Input& input) {
             const Nfa plain = plain_of(input);
             Nfa nfa = plain;
             for (State state = 0; state < nfa.size(); ++state)
               nfa.add_edges(state, symbols(plain, state), state);
             return numbered(nfa);
           }}};
}

Word on_everything(const Nfa& plain, State state) {
  return plain.next[state].empty() ? waiting_symbols(plain, state) : plain.alphabet;
}

Word also_at_dead_ends(const Nfa& plain, State state) {
  return plain.next[state].empty() ? plain.alphabet : waiting_symbols(plain, state);
}

Word start_as_any(const Nfa& plain, State state) {
  Nfa without_start = plain;
  without_start.start = nowhere;
  return waiting_symbols(without_start, state);
}

Word by_edges(const Nfa& plain, State state) {
  const bool has_several =
      !plain.next[state].empty() && plain.next[state].begin()->second.size() > 1;
  return has_several ? plain.alphabet : waiting_symbols(plain, state);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"waits-on-everything", "letting a state wait on the one symbol that it wants",
       "Such a state gains nothing by letting that symbol go by.", waiting_on(on_everything)},
      {"loop-without-way-out", "letting a state wait that has no way out",
       "Nothing is left for it to wait for, and its match has ended.",
       waiting_on(also_at_dead_ends)},
      {"start-like-the-others", "treating the start like any other state",
       "A new match may begin at every position, also after one has begun.",
       waiting_on(start_as_any)},
      {"edges-counted-not-symbols", "counting a state's edges instead of their symbols",
       "Two edges that read the same symbol can both be taken at once.", waiting_on(by_edges)},
  };
}

}  // namespace trellis::grader::regex_subsequence_entry
