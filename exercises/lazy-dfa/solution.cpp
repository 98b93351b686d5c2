// The subset construction, done only where the text goes. A transition that has been taken before
// costs one look-up; any other costs one step of the NFA.
#include "lazy-dfa.hpp"

namespace {

// Each state enters the worklist at most once, so the search ends on ε-cycles too.
std::set<int> closure(const kit::Nfa& nfa, std::set<int> states) {
  std::vector<int> unexplored(states.begin(), states.end());
  while (!unexplored.empty()) {
    const int from = unexplored.back();
    unexplored.pop_back();
    for (const int to : nfa.epsilon[from]) {
      const bool is_new = states.insert(to).second;
      if (is_new) unexplored.push_back(to);
    }
  }
  return states;
}

// A symbol outside the alphabet needs no case of its own: no state has an edge for it.
std::set<int> successor(const kit::Nfa& nfa, const std::set<int>& states, char symbol) {
  std::set<int> targets;
  for (const int from : states) {
    const auto edges = nfa.next[from].find(symbol);
    if (edges != nfa.next[from].end()) targets.insert(edges->second.begin(), edges->second.end());
  }
  return closure(nfa, std::move(targets));
}

// The part of the DFA that is in the cache, and the state in which it stands.
class LazyDfa {
 public:
  LazyDfa(const kit::Nfa& nfa, int capacity) : nfa_(nfa), capacity_(capacity) {
    enter(closure(nfa, {nfa.start}));
  }

  [[nodiscard]] const std::set<int>& subset() const { return cache_[current_].subset; }
  [[nodiscard]] bool is_final() const { return cache_[current_].is_final; }

  // Moves on by one symbol. Returns whether a subset had to be built for it.
  bool read(char symbol) {
    std::map<char, std::size_t>& transitions = cache_[current_].next;
    if (const auto known = transitions.find(symbol); known != transitions.end()) {
      current_ = known->second;
      return false;
    }

    const std::set<int> target = successor(nfa_, subset(), symbol);
    if (const auto cached = index_of_.find(target); cached != index_of_.end()) {
      transitions[symbol] = cached->second;
      current_ = cached->second;
      return false;
    }

    if (cache_.size() < capacity_) {
      transitions[symbol] = cache_.size();
    } else {
      // The current state goes too, so there is nowhere to note this transition.
      cache_.clear();
      index_of_.clear();
    }
    enter(target);
    return true;
  }

 private:
  struct State {
    std::set<int> subset;
    bool is_final = false;
    std::map<char, std::size_t> next;  // the transitions taken so far, as indices into the cache
  };

  // Puts `states` into the cache as the current subset.
  void enter(const std::set<int>& states) {
    const bool holds_final = std::any_of(states.begin(), states.end(),
                                         [this](int state) { return nfa_.finals.contains(state); });
    current_ = cache_.size();
    index_of_[states] = current_;
    cache_.push_back({states, holds_final, {}});
  }

  const kit::Nfa& nfa_;
  std::size_t capacity_;
  std::vector<State> cache_;
  std::map<std::set<int>, std::size_t> index_of_;
  std::size_t current_ = 0;
};

}  // namespace

std::vector<std::set<int>> subsets_built(const kit::Nfa& nfa, const std::string& text,
                                         int capacity) {
  LazyDfa dfa(nfa, capacity);
  std::vector<std::set<int>> built{dfa.subset()};
  for (const char symbol : text) {
    const bool is_new = dfa.read(symbol);
    if (is_new) built.push_back(dfa.subset());
  }
  return built;
}

std::vector<int> lazy_ends(const kit::Nfa& nfa, const std::string& text, int capacity) {
  LazyDfa dfa(nfa, capacity);
  std::vector<int> ends;
  for (int position = 1; position <= static_cast<int>(text.size()); ++position) {
    dfa.read(text[position - 1]);
    if (dfa.is_final()) ends.push_back(position);
  }
  return ends;
}
