#include "catalogue/search/buczilowski/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"

namespace trellis::grader::buczilowski_entry {
namespace {

using Shift = int (*)(const BucTable& table, State state, Symbol failing);

// Judged cell by cell, since the part's own judge takes the expected table for the right one.
std::vector<Symptom> with_shift(Shift shift) {
  const auto answer = [=](const Input& input) {
    BucTable table = right_table(input);
    for (const MissingTransition& cell : missing_transitions(table.dfa))
      set_shift(table, cell, shift(table, cell.state, cell.symbol));
    return shifts_answer(table);
  };
  return {{&shifts_part, answer, same_table}};
}

int by_one(const BucTable& /*table*/, State /*state*/, Symbol /*failing*/) { return 1; }

int by_lmin(const BucTable& table, State /*state*/, Symbol /*failing*/) { return table.lmin; }

// The second run has to survive the failing symbol; that it may be complete before is forgotten.
int by_covering_matches(const BucTable& table, State state, Symbol failing) {
  const Dfa& dfa = table.dfa;
  const Nfa nfa = as_nfa(dfa);
  std::set<std::pair<State, State>> seen;
  StateSet ahead{dfa.start()};  // where the second run may be after `shift` unseen symbols
  for (int shift = 1; shift < table.lmin; ++shift) {
    StateSet further;
    for (const Symbol symbol : dfa.alphabet()) further.merge(successors(nfa, ahead, symbol));
    ahead = further;
    std::vector<std::pair<State, State>> due;
    for (const State second : ahead) due.emplace_back(dfa.start(), second);
    while (!due.empty()) {
      const auto [first, second] = due.back();
      due.pop_back();
      if (first == nowhere || second == nowhere || !seen.emplace(first, second).second) continue;
      if (first == state && dfa.next(second, failing) != nowhere) return shift;
      for (const Symbol symbol : dfa.alphabet())
        due.emplace_back(dfa.next(first, symbol), dfa.next(second, symbol));
    }
  }
  return table.lmin;
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"always-one", "always shifting by 1",
       "That is safe, but it uses nothing of what the window has shown. Could a match end one "
       "further on at all?",
       with_shift(by_one), Mistake::Kind::Guess},
      {"always-lmin", "always shifting by the length of the shortest match",
       "The next match need not lie wholly to the right of this window.", with_shift(by_lmin),
       Mistake::Kind::Guess},
      {"inner-start-forgotten", "looking only at matches that cover all that was read",
       "A match may also begin inside the part that was read, and then the failing symbol does not "
       "concern it.",
       with_shift(by_covering_matches)},
      last_window_skipped(searching_part),
      zero_based_positions(searching_part),
  };
}

}  // namespace trellis::grader::buczilowski_entry
