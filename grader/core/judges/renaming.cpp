#include "judges/renaming.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judges/automata.hpp"

namespace trellis::grader {
namespace {

// The states of both automata get colours, such that a renaming has to keep each state's. Where a
// colour leaves a choice, each is tried.
class RenamingSearch {
 public:
  RenamingSearch(const Nfa& a, const Nfa& b) : size_(a.size()), edges_(2 * a.next.size()) {
    for (State first = 0; const Nfa* nfa : {&a, &b}) {
      for (State state = 0; state < size_; ++state) {
        start_.push_back((state == nfa->start ? 2 : 0) + (nfa->finals.contains(state) ? 1 : 0));
        for (const State to : nfa->epsilon[state]) connect(first + state, -1, first + to);
        for (const auto& [symbol, targets] : nfa->next[state]) {
          for (const State to : targets)
            connect(first + state, static_cast<int>(symbol), first + to);
        }
      }
      first += size_;
    }
  }

  bool succeeds() { return extends(start_); }

 private:
  using Colours = std::vector<int>;

  // A label's lowest bit tells an edge in from an edge out.
  void connect(State from, int symbol, State to) {
    edges_[from].emplace_back(2 * symbol, to);
    edges_[to].emplace_back(2 * symbol + 1, from);
  }

  // Until states of one colour have like edges to like colours. False if the two automata then
  // differ.
  bool refine(Colours& colours) {
    for (std::size_t count = 0;;) {
      if ((steps_ += edges_.size()) > 5'000'000)
        throw LimitExceeded("it has too many states that look alike");
      std::map<std::vector<std::pair<int, int>>, int> known;
      Colours next;
      for (std::size_t state = 0; state < edges_.size(); ++state) {
        std::vector<std::pair<int, int>> looks = edges_[state];
        for (auto& edge : looks) edge.second = colours[edge.second];
        std::sort(looks.begin(), looks.end());
        looks.emplace_back(0, colours[state]);
        next.push_back(
            known.try_emplace(std::move(looks), static_cast<int>(known.size())).first->second);
      }
      colours = std::move(next);
      if (std::exchange(count, known.size()) == known.size()) break;
    }
    return std::multiset(colours.begin(), colours.begin() + size_) ==
           std::multiset(colours.begin() + size_, colours.end());
  }

  // States of one colour are mostly twins, which may be paired just as they come.
  bool pair_off_in_order(Colours colours) {
    for (const State first : {0, size_}) {
      std::map<int, int> seen;
      for (State state = first; state < first + size_; ++state) {
        const int colour = colours[state];
        colours[state] = colour + 2 * size_ * seen[colour]++;
      }
    }
    return refine(colours);
  }

  bool extends(Colours colours) {
    if (!refine(colours)) return false;
    if (pair_off_in_order(colours)) return true;
    State open = 0;
    while (std::ranges::count(colours, colours[open]) == 2) ++open;
    for (State partner = size_; partner < 2 * size_; ++partner) {
      if (colours[partner] != colours[open]) continue;
      Colours chosen = colours;
      chosen[open] = chosen[partner] = -1;
      if (extends(chosen)) return true;
    }
    return false;
  }

  int size_;
  std::vector<std::vector<std::pair<int, State>>>
      edges_;  // a label, and the state at the other end
  Colours start_;
  std::size_t steps_ = 0;
};

}  // namespace

bool are_one_automaton(const Nfa& a, const Nfa& b) {
  return a.size() == b.size() && RenamingSearch(a, b).succeeds();
}

Finding same_automaton_renamed(const Input& input, const Answer& expected, const Answer& actual) {
  if (Finding finding = same_words(input, expected, actual)) return finding;
  const Nfa& right = std::get<Automaton>(expected).nfa;
  const Nfa& given = std::get<Automaton>(actual).nfa;
  if (are_one_automaton(right, given)) return std::nullopt;
  return Difference{"The language is right, but " +
                    (right.size() == given.size()
                         ? "no renaming of its states makes your automaton the expected one."
                         : fmt::format("the automaton should have {}; yours has {}.",
                                       counted(right.size(), "state"), given.size()))};
}

std::vector<int> first_indices(const Items& items) {
  std::map<std::string, int> first;
  std::vector<int> indices;
  for (const Item& item : items)
    indices.push_back(
        first.try_emplace(item.text(), static_cast<int>(indices.size())).first->second);
  return indices;
}

Finding same_labels_renamed(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const std::vector<int> right = first_indices(std::get<List>(expected).items);
  const std::vector<int> given = first_indices(std::get<List>(actual).items);
  if (right.size() != given.size()) {
    return Difference{fmt::format("The list should have {}; yours has {}.",
                                  counted(right.size(), "item"), given.size())};
  }
  for (int at = 0; at < std::ssize(right); ++at) {
    if (right[at] == given[at]) continue;
    const bool are_equal = right[at] < at;
    return Difference{
        fmt::format("The items with the indices {} and {} should {}.",
                    are_equal ? right[at] : given[at], at, are_equal ? "be equal" : "differ"),
        {0, at},
        {0, at}};
  }
  return std::nullopt;
}

}  // namespace trellis::grader
