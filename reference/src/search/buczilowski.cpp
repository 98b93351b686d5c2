#include "trellis/search/buczilowski.hpp"

#include <queue>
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

// Each state that a non-empty word leads to, with a shortest such word; the shortest first.
std::vector<std::pair<State, Word>> head_starts(const Dfa& dfa) {
  std::vector<std::pair<State, Word>> found{{dfa.start(), U""}};
  StateSet seen{nowhere};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Symbol symbol : dfa.alphabet()) {
      const State to = dfa.next(found[i].first, symbol);
      if (seen.insert(to).second) found.emplace_back(to, found[i].second + symbol);
    }
  }
  return {found.begin() + 1, found.end()};
}

int shortest_match(const Dfa& dfa) {
  if (dfa.alphabet().find(other_symbol) != Word::npos)
    throw std::invalid_argument("the alphabet may not have `other`");
  for (const auto& [state, word] : head_starts(dfa)) {
    if (dfa.is_final(state)) return length(word);
  }
  throw std::invalid_argument("the regex has no word but the empty one");
}

Word completion(const Dfa& dfa, State from) {
  const auto step = [&](State state, Symbol symbol) { return dfa.next(state, symbol); };
  const auto is_final = [&](State state) { return dfa.is_final(state); };
  return from == complete
             ? Word()
             : shortest_word(dfa.alphabet(), from, step, is_final, dfa.size() + 1).value();
}

}  // namespace

Dfa reversed_dfa(const Regex& regex, const Word& alphabet, int max_states) {
  return useful_part(minimize(determinize(thompson(reversal(regex), alphabet), max_states).dfa));
}

std::vector<SymbolTable<NearestMatch>> nearest_matches(const Dfa& dfa) {
  const int lmin = shortest_match(dfa);
  std::vector<SymbolTable<NearestMatch>> cells(dfa.size());
  std::set<std::pair<State, State>> seen;  // at a smaller shift, which has had its say
  std::queue<TwoRuns> due;
  const auto add = [&](State first, State second, const Word& read) {
    if (second != complete && dfa.is_final(second)) second = complete;
    if (seen.emplace(first, second).second) due.push({first, second, read});
  };
  const auto step = [&](const TwoRuns& runs, Symbol symbol, int shift) {
    const State first = dfa.next(runs.first, symbol);
    const State second = runs.second == complete ? complete : dfa.next(runs.second, symbol);
    if (second == nowhere) return;
    if (first != nowhere) return add(first, second, runs.read + symbol);
    NearestMatch& cell =
        symbol == other_symbol ? cells[runs.first].other : cells[runs.first].own[symbol];
    if (cell.shift == 0) cell = {shift, reversed(runs.read + symbol + completion(dfa, second))};
  };

  for (const auto& [state, unseen] : head_starts(dfa)) {
    if (length(unseen) > lmin) break;
    for (add(dfa.start(), state, unseen); !due.empty(); due.pop()) {
      for (const Symbol symbol : dfa.alphabet() + other_symbol)
        step(due.front(), symbol, length(unseen));
    }
  }
  return cells;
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

BucAttempt buc_attempt(const Dfa& dfa, WordView text, int window) {
  for (BucAttempt attempt{dfa.start()};; ++attempt.read) {
    attempt.failing = attempt.read < window ? text[window - 1 - attempt.read] : other_symbol;
    const State next = dfa.next(attempt.state, attempt.failing);
    if (next == nowhere) return attempt;
    attempt.state = next;
    attempt.matched = attempt.matched || dfa.is_final(next);
  }
}

SearchRun buc_search(const BucTable& table, WordView text) {
  SearchRun run;
  for (int window = table.lmin; window <= length(text);) {
    const BucAttempt attempt = buc_attempt(table.dfa, text, window);
    run.windows.push_back(window);
    if (attempt.matched) run.ends.push_back(window);
    window += table.shifts[attempt.state][attempt.failing];
  }
  return run;
}

}  // namespace trellis
