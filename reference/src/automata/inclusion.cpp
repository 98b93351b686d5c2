#include "trellis/automata/inclusion.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "trellis/automata/epsilon_closure.hpp"

namespace trellis {
namespace {

using Sorted = std::vector<State>;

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
// with an edge that reads a symbol.
class Stepper {
 public:
  Stepper(const Nfa& nfa, Budget& budget) : nfa_(nfa), budget_(budget) {}

  Sorted start() { return closed({nfa_.start}); }

  Sorted step(const Sorted& states, Symbol symbol) {
    return closed(successors(nfa_, {states.begin(), states.end()}, symbol), states.size());
  }

  [[nodiscard]] bool accepts(const Sorted& states) const {
    return std::ranges::any_of(states, [&](State state) { return nfa_.finals.contains(state); });
  }

 private:
  Sorted closed(StateSet states, std::size_t work = 0) {
    constexpr std::size_t cost_in_a_set = 50;
    states = epsilon_closure_of_set(nfa_, std::move(states));
    budget_.spend(cost_in_a_set * (1 + work + states.size()));
    Sorted kept;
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
    while (best && place.word.size() < best->size()) {
      for (const Symbol symbol : alphabet_) {
        if (symbol >= (*best)[place.word.size()]) break;
        if (auto earlier = search(after(place, symbol), best->size())) best = earlier;
      }
      place = after(place, (*best)[place.word.size()]);
    }
    return best;
  }

 private:
  struct Place {
    Word word;
    Sorted in_a;
    Sorted in_b;
  };
  using Antichains = std::map<State, std::vector<Sorted>>;

  Place after(const Place& place, Symbol symbol) {
    budget_.spend(place.word.size());
    Place next{place.word + symbol, a_.step(place.in_a, symbol), {}};
    if (!next.in_a.empty()) next.in_b = b_.step(place.in_b, symbol);
    return next;
  }

  bool is_known(State state, const Sorted& in_b, Antichains& known) {
    for (const Sorted& smaller : known[state]) {
      budget_.spend(1 + in_b.size());
      if (std::ranges::includes(in_b, smaller)) return true;
    }
    budget_.spend(20 * in_b.size());  // for the memory
    known[state].push_back(in_b);
    return false;
  }

  // Breadth-first, a length at a time.
  std::optional<Word> search(const Place& start, std::size_t longest) {
    Antichains known;
    for (std::vector<Place> level{start}, next; !level.empty(); level = std::exchange(next, {})) {
      for (const Place& place : level) {
        if (a_.accepts(place.in_a) && !b_.accepts(place.in_b)) return place.word;
      }
      if (level.front().word.size() == longest) break;
      std::ranges::stable_sort(level, {}, [](const Place& place) { return place.in_b.size(); });
      for (Place& place : level) {
        std::erase_if(place.in_a, [&](State state) { return is_known(state, place.in_b, known); });
        if (place.in_a.empty()) continue;
        for (const Symbol symbol : alphabet_) next.push_back(after(place, symbol));
      }
    }
    return std::nullopt;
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

std::optional<Word> shortest_difference(const Nfa& a, const Nfa& b, long max_steps) {
  std::optional<Word> only_a = shortest_word_outside(a, b, max_steps);
  std::optional<Word> only_b = shortest_word_outside(b, a, max_steps);
  if (!only_a || !only_b) return only_a ? only_a : only_b;
  return std::pair(only_a->size(), *only_a) < std::pair(only_b->size(), *only_b) ? only_a : only_b;
}

}  // namespace trellis
