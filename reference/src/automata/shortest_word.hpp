#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "trellis/limit.hpp"
#include "trellis/word.hpp"

namespace trellis {

// The shortest word that leads by `step(place, symbol)` from `start` to a place that `is_goal`;
// among the shortest, the first in the order of `alphabet`. A step may return nothing, where no
// goal can lie ahead. Breadth-first search.
template <class Place, class Less = std::less<Place>>
std::optional<Word> shortest_word(const Word& alphabet, const Place& start, const auto& step,
                                  const auto& is_goal, int max_places) {
  // A visit keeps only its last step, which is enough to spell its word backwards.
  struct Visit {
    Place place;
    std::size_t from;  // an index into `visits`
    Symbol by;
  };
  // This is the queue too. Its words are in order of length and then of the alphabet, so the first
  // word to reach a place is the best one, and no place needs a second visit.
  std::vector<Visit> visits{{start, 0, 0}};
  std::set<Place, Less> seen{start};
  for (std::size_t i = 0; i < visits.size(); ++i) {
    if (is_goal(visits[i].place)) {
      Word backwards;
      for (std::size_t at = i; at != 0; at = visits[at].from) backwards += visits[at].by;
      return reversed(backwards);
    }
    if (std::ssize(visits) > max_places) {
      throw LimitExceeded("the comparison needs more than " + std::to_string(max_places) +
                          " pairs of states");
    }
    for (const Symbol symbol : alphabet) {
      const std::optional<Place> next = step(visits[i].place, symbol);
      if (next && seen.insert(*next).second) visits.push_back({*next, i, symbol});
    }
  }
  return std::nullopt;
}

}  // namespace trellis
