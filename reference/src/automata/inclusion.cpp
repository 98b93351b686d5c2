// To accept a word, A needs just one path, so its states can be followed one by one. To reject it,
// B has to fail on every path, so its states have to be followed as a set.
#include "trellis/automata/inclusion.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {
namespace {

// A set as an ascending list, so that testing for a subset is one pass over both.
using SortedStates = std::vector<State>;

// Counts work instead of time, so that a comparison gives up at the same point on every machine.
class Budget {
 public:
  explicit Budget(std::int64_t steps) : left_(steps) {}

  void spend(std::size_t steps) {
    left_ -= static_cast<std::int64_t>(steps);
    if (left_ < 0) throw LimitExceeded("comparing the two languages takes too many steps");
  }

 private:
  std::int64_t left_;
};

// Steps between ε-closed sets. These keep only the states that matter: the final ones, and those
// with an edge that reads a symbol. The others have done their part once the set is closed, and
// would only keep one set from being a subset of another.
class Stepper {
 public:
  Stepper(const Nfa& nfa, Budget& budget) : nfa_(nfa), budget_(budget) {}

  SortedStates start() { return closed({nfa_.start}); }

  SortedStates step(const SortedStates& states, Symbol symbol) {
    StateSet targets = successors(nfa_, {states.begin(), states.end()}, symbol);
    return closed(std::move(targets), states.size());
  }

  [[nodiscard]] bool accepts(const SortedStates& states) const {
    return std::ranges::any_of(states, [&](State state) { return nfa_.finals.contains(state); });
  }

 private:
  // `work` is the number of states that were looked at to find `states`.
  SortedStates closed(StateSet states, std::size_t work = 0) {
    constexpr std::size_t cost_in_a_set = 50;  // a tree node costs far more than a comparison
    states = epsilon_closure_of_set(nfa_, std::move(states));
    budget_.spend(cost_in_a_set * (1 + work + states.size()));
    SortedStates kept;
    for (const State state : states) {
      if (!nfa_.next[state].empty() || nfa_.finals.contains(state)) kept.push_back(state);
    }
    return kept;
  }

  const Nfa& nfa_;
  Budget& budget_;
};

class Comparison {
 public:
  Comparison(const Nfa& a, const Nfa& b, long max_steps)
      : alphabet_(alphabet_of(a.alphabet + b.alphabet)),
        budget_(max_steps),
        a_(a, budget_),
        b_(b, budget_) {}

  // The search finds a shortest word, but not always the first. So try each earlier symbol at each
  // position, and see whether a word of the same length goes on from there.
  std::optional<Word> first_shortest() {
    Place place{U"", a_.start(), b_.start()};
    std::optional<Word> best = search(place, Word::npos);
    // `place` has read a prefix of `best`, and the first shortest word begins with that prefix.
    while (best && place.word.size() < best->size()) {
      const std::size_t position = place.word.size();
      for (const Symbol symbol : alphabet_) {
        if (symbol >= (*best)[position]) break;
        if (auto earlier = search(after(place, symbol), best->size())) best = earlier;
      }
      place = after(place, (*best)[position]);
    }
    return best;
  }

 private:
  // Where `word` takes the two automata. It stands for the pairs (p, in_b) with p in `in_a`.
  struct Place {
    Word word;
    SortedStates in_a;
    SortedStates in_b;
  };
  // For each state p of A, the sets S for which (p, S) has been explored.
  using Antichains = std::map<State, std::vector<SortedStates>>;

  Place after(const Place& place, Symbol symbol) {
    budget_.spend(place.word.size());
    Place next{place.word + symbol, a_.step(place.in_a, symbol), {}};
    // Once A has no state left it accepts no longer word, and B's states do not matter.
    if (!next.in_a.empty()) next.in_b = b_.step(place.in_b, symbol);
    return next;
  }

  // Records the pair and returns true, unless one with a subset of `in_b` is known. Whatever B
  // rejects from `in_b` it rejects from the subset too, so this pair could find nothing sooner.
  bool record_if_new(State state, const SortedStates& in_b, Antichains& known) {
    for (const SortedStates& smaller : known[state]) {
      budget_.spend(1 + in_b.size());
      if (std::ranges::includes(in_b, smaller)) return false;
    }
    budget_.spend(20 * in_b.size());  // for the memory
    known[state].push_back(in_b);
    return true;
  }

  // A shortest word that goes on from `start`, has at most `longest` symbols, and is accepted by A
  // alone. Breadth-first, a length at a time. It ends because no pair is explored twice.
  std::optional<Word> search(const Place& start, std::size_t longest) {
    Antichains known;
    std::vector<Place> level{start};
    while (!level.empty()) {
      for (const Place& place : level) {
        if (a_.accepts(place.in_a) && !b_.accepts(place.in_b)) return place.word;
      }
      if (level.front().word.size() == longest) break;
      level = next_level(std::move(level), known);
    }
    return std::nullopt;
  }

  std::vector<Place> next_level(std::vector<Place> level, Antichains& known) {
    // Small sets go first, so that they are known in time to rule out their supersets. The price is
    // that the words are no longer in order.
    std::ranges::stable_sort(level, {}, [](const Place& place) { return place.in_b.size(); });
    std::vector<Place> next;
    for (Place& place : level) {
      std::erase_if(place.in_a,
                    [&](State state) { return !record_if_new(state, place.in_b, known); });
      if (place.in_a.empty()) continue;
      for (const Symbol symbol : alphabet_) next.push_back(after(place, symbol));
    }
    return next;
  }

  Word alphabet_;
  Budget budget_;
  Stepper a_;
  Stepper b_;
};

}  // namespace

std::optional<Word> shortest_word_outside(const Nfa& a, const Nfa& b, long max_steps) {
  return Comparison(a, b, max_steps).first_shortest();
}

// Two languages are equal exactly if each includes the other.
std::optional<Word> shortest_difference(const Nfa& a, const Nfa& b, long max_steps) {
  std::optional<Word> only_a = shortest_word_outside(a, b, max_steps);
  std::optional<Word> only_b = shortest_word_outside(b, a, max_steps);
  if (!only_a || !only_b) return only_a ? only_a : only_b;
  if (only_a->size() != only_b->size()) return only_a->size() < only_b->size() ? only_a : only_b;
  return std::min(only_a, only_b);
}

}  // namespace trellis
