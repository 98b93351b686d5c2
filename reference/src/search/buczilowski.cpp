// Two runs of the DFA go leftwards over one text. The first begins at the window's end. The second
// begins t further right, where a match is supposed to end, and so has a head start of t symbols:
//
//   text      . . . . a w w w w u u u
//   first             ✗ ← ← ← ←             reads w and fails on a
//   second        ← ← ← ← ← ← ← ← ← ←       reads the t unseen symbols u, then the same
//
// If for some u and w the second can still accept, the cell in which the first fails allows no
// shift above t. There are endless such words, but all that matters of them is the pair of states
// that they lead to. So this is a search over pairs, for the smallest t first.
#include "trellis/search/buczilowski.hpp"

#include <queue>
#include <utility>

#include "automata/shortest_word.hpp"
#include "trellis/automata/minimize.hpp"
#include "trellis/automata/reachability.hpp"
#include "trellis/automata/subset_construction.hpp"
#include "trellis/regex/reverse.hpp"
#include "trellis/regex/thompson.hpp"

namespace trellis {
namespace {

// The second run, once its match is complete: whatever lies further left suits it.
constexpr State complete = -2;

struct TwoRuns {
  State first;
  State second;
  Word read;  // by the second, so from right to left
};

// What the second run has done by the time the first begins.
struct HeadStart {
  State state;
  Word unseen;
};

// Each state that a non-empty word leads to, with a shortest such word; the shortest first. A
// longer word to the same state would only show the same things at a larger shift.
std::vector<HeadStart> head_starts(const Dfa& dfa) {
  // Breadth-first, with `found` as the queue. The start state is not marked as seen, because the
  // empty word is no head start, and a longer one may return there.
  std::vector<HeadStart> found{{dfa.start(), U""}};
  StateSet seen{nowhere};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Symbol symbol : dfa.alphabet()) {
      const State to = dfa.next(found[i].state, symbol);
      const bool is_new = seen.insert(to).second;
      if (is_new) found.push_back({to, found[i].unseen + symbol});
    }
  }
  return {found.begin() + 1, found.end()};
}

int shortest_match(const Dfa& dfa) {
  // A run has to fail at the text's left edge, which reads as `other_symbol`.
  if (dfa.alphabet().find(other_symbol) != Word::npos)
    throw std::invalid_argument("the alphabet may not have `other`");
  for (const auto& [state, word] : head_starts(dfa)) {
    if (dfa.is_final(state)) return length(word);
  }
  throw std::invalid_argument("the regex has no word but the empty one");
}

// A shortest word that completes the second run's match. There is one, as no state is dead.
Word completion(const Dfa& dfa, State from) {
  if (from == complete) return {};
  const auto step = [&](State state, Symbol symbol) { return dfa.next(state, symbol); };
  const auto is_final = [&](State state) { return dfa.is_final(state); };
  return shortest_word(dfa.alphabet(), from, step, is_final, dfa.size() + 1).value();
}

class PairSearch {
 public:
  explicit PairSearch(const Dfa& dfa) : dfa_(dfa), cells_(dfa.size()) {}

  // Follows the two runs over every text, and gives this head start's shift to each empty cell in
  // which the first fails while the second lives on. Shorter head starts have to come first.
  void follow(const HeadStart& head_start) {
    add({dfa_.start(), head_start.state, head_start.unseen});
    while (!due_.empty()) {
      const TwoRuns runs = std::move(due_.front());
      due_.pop();
      for (const Symbol symbol : dfa_.alphabet() + other_symbol)
        step(runs, symbol, length(head_start.unseen));
    }
  }

  [[nodiscard]] const std::vector<SymbolTable<NearestMatch>>& cells() const { return cells_; }

 private:
  void add(TwoRuns runs) {
    if (runs.second != complete && dfa_.is_final(runs.second)) runs.second = complete;
    // A pair that was seen before, at a shift no larger, fills all the cells that this one could.
    // So each pair is followed once in all, not once for each head start.
    const bool is_new = seen_.emplace(runs.first, runs.second).second;
    if (is_new) due_.push(std::move(runs));
  }

  void step(const TwoRuns& runs, Symbol symbol, int shift) {
    const State first = dfa_.next(runs.first, symbol);
    const State second = runs.second == complete ? complete : dfa_.next(runs.second, symbol);
    if (second == nowhere) return;  // on this text, no match ends `shift` further on
    if (first != nowhere) {
      add({first, second, runs.read + symbol});
      return;
    }
    // The first run fails and the second does not, so a larger shift could skip its match.
    SymbolTable<NearestMatch>& row = cells_[runs.first];
    NearestMatch& cell = symbol == other_symbol ? row.other : row.own[symbol];
    if (cell.shift != 0) return;  // a match at least as near is known
    cell = {shift, reversed(runs.read + symbol + completion(dfa_, second))};
  }

  const Dfa& dfa_;
  std::vector<SymbolTable<NearestMatch>> cells_;
  std::set<std::pair<State, State>> seen_;
  std::queue<TwoRuns> due_;
};

}  // namespace

Dfa reversed_dfa(const Regex& regex, const Word& alphabet, int max_states) {
  const Nfa backwards = thompson(reversal(regex), alphabet);
  const Dfa minimal = minimize(determinize(backwards, max_states).dfa);
  // Without the dead state, a run fails at the first symbol after which no match is possible.
  return useful_part(minimal);
}

std::vector<SymbolTable<NearestMatch>> nearest_matches(const Dfa& dfa) {
  const int lmin = shortest_match(dfa);
  PairSearch search(dfa);
  for (const HeadStart& head_start : head_starts(dfa)) {
    // A whole match fits into a head start of LMIN. That run survives anything, so by then every
    // cell has its shift.
    if (length(head_start.unseen) > lmin) break;
    search.follow(head_start);
  }
  return search.cells();
}

BucTable buc_table(const Dfa& dfa) {
  BucTable table{dfa, shortest_match(dfa), {}};
  for (const SymbolTable<NearestMatch>& cells : nearest_matches(dfa)) {
    ShiftTable& row = table.shifts.emplace_back();
    row.other = cells.other.shift;
    for (const auto& [symbol, cell] : cells.own) row.own[symbol] = cell.shift;
  }
  return table;
}

// The run goes on past a final state, since the table has shifts only for where it fails.
BucAttempt buc_attempt(const Dfa& dfa, WordView text, int window) {
  BucAttempt attempt{dfa.start()};
  while (true) {
    const Symbol symbol = attempt.read < window ? text[window - 1 - attempt.read] : other_symbol;
    const State next = dfa.next(attempt.state, symbol);
    if (next == nowhere) {
      attempt.failing = symbol;
      return attempt;
    }
    attempt.state = next;
    ++attempt.read;
    // Asked only after a symbol, so that the empty word is no match.
    if (dfa.is_final(next)) attempt.matched = true;
  }
}

SearchRun buc_search(const BucTable& table, WordView text) {
  SearchRun run;
  int window = table.lmin;  // no match can end earlier
  while (window <= length(text)) {
    const BucAttempt attempt = buc_attempt(table.dfa, text, window);
    run.windows.push_back(window);
    if (attempt.matched) run.ends.push_back(window);
    window += table.shifts[attempt.state][attempt.failing];
  }
  return run;
}

}  // namespace trellis
