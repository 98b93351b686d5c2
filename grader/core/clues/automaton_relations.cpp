#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "clues/relations.hpp"
#include "judges/language_distance.hpp"
#include "trellis/automata/epsilon_closure.hpp"
#include "trellis/automata/inclusion.hpp"

namespace trellis::grader {
namespace {

bool lies_within(const Nfa& a, const Nfa& b) {
  constexpr long most_steps = 2'000'000;
  return !shortest_word_outside(a, b, most_steps);
}

bool is_equivalent(const Nfa& a, const Nfa& b) { return lies_within(a, b) && lies_within(b, a); }

Nfa without_empty_word(Nfa nfa) {
  const StateSet first = epsilon_closure(nfa, nfa.start);
  nfa.start = nfa.add_state();
  for (const Symbol symbol : nfa.alphabet)
    nfa.next[nfa.start][symbol] = successors(nfa, first, symbol);
  return nfa;
}

bool other_finals_mend(Nfa own, const Nfa& right) {
  own.finals = possible_finals(own, right);
  return lies_within(right, own);
}

bool another_start_mends(Nfa own, const Nfa& right) {
  for (own.start = 0; own.start < own.size(); ++own.start) {
    if (is_equivalent(own, right)) return true;
  }
  return false;
}

struct Edge {
  State from = 0;
  std::optional<Symbol> symbol;
  State to = 0;

  bool operator<(const Edge& other) const {
    return std::tie(from, symbol, to) < std::tie(other.from, other.symbol, other.to);
  }
};

std::set<Edge> edges_in(const Nfa& nfa) {
  std::set<Edge> edges;
  for (State from = 0; from < nfa.size(); ++from) {
    for (const State to : nfa.epsilon[from]) edges.insert({from, std::nullopt, to});
    for (const auto& [symbol, targets] : nfa.next[from]) {
      for (const State to : targets) edges.insert({from, symbol, to});
    }
  }
  return edges;
}

// This holds only where the states happen to be numbered alike.
void relate_edges(const Nfa& right, const Nfa& own, Relations& relations) {
  if (own.size() != right.size() || own.start != right.start) return;
  std::set<Edge> missed = edges_in(right);
  std::set<Edge> added = edges_in(own);
  std::erase_if(added, [&](const Edge& edge) { return missed.erase(edge) > 0; });
  relations.add(Relations::Aspect::Place,
                missed.empty() && added.empty() && own.finals != right.finals,
                "your automaton is right but for its final states");
  if (missed.empty() == added.empty() || own.finals != right.finals) return;
  const std::set<Edge>& odd = added.empty() ? missed : added;
  const auto add = [&](const char* edges, const auto& holds) {
    relations.add(Relations::Aspect::Place, std::ranges::all_of(odd, holds),
                  fmt::format("your automaton is the expected one but for {} that it {}", edges,
                              added.empty() ? "lacks" : "has too many"));
  };
  add("ε-edges", [](const Edge& edge) { return !edge.symbol; });
  add("edges from a state to itself", [](const Edge& edge) { return edge.from == edge.to; });
  add("edges out of the start state", [&](const Edge& edge) { return edge.from == right.start; });
  add("edges out of final states",
      [&](const Edge& edge) { return right.finals.contains(edge.from); });
  add("edges", [](const Edge&) { return true; });
}

// Walks both DFAs breadth first, as far as their subsets agree.
void relate_subsets(const SubsetDfa& right, const SubsetDfa& own, Relations& relations) {
  const auto subset = [](const SubsetDfa& each, State state) {
    return state == nowhere ? StateSet{} : each.labels[state];
  };
  std::vector<std::pair<State, State>> pairs{{right.dfa.start(), own.dfa.start()}};
  std::set<std::pair<State, State>> seen(pairs.begin(), pairs.end());
  bool are_finals_right = true;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const auto [due, given] = pairs[i];
    if (subset(right, due) != subset(own, given)) {
      relations.add(Relations::Aspect::Place, true,
                    i == 0 ? "the start state's subset is wrong already"
                           : "the start state's subset is right");
      const auto item = [](const StateSet& states) { return Item(states, numbers_text(states)); };
      return relate_first_entry({item(subset(right, due)), item(subset(own, given))}, "subset",
                                relations);
    }
    are_finals_right = are_finals_right && right.dfa.is_final(due) == own.dfa.is_final(given);
    for (const Symbol symbol : right.dfa.alphabet()) {
      const std::pair next{right.dfa.next(due, symbol), own.dfa.next(given, symbol)};
      if (seen.insert(next).second) pairs.push_back(next);
    }
  }
  relations.add(Relations::Aspect::Place, !are_finals_right,
                "your automaton is right but for its final states");
}

}  // namespace

void relate_languages(const Answer& right, const Answer& own, Relations& relations) {
  const std::optional<Nfa> right_language = language_in(right);
  const std::optional<Nfa> own_language = language_in(own);
  if (!right_language || !own_language) throw LimitExceeded("the regex is too large to describe");
  const Nfa& due = *right_language;
  const Nfa& given = *own_language;
  const bool is_regex = std::holds_alternative<Regex>(own);
  if (const auto* subsets = std::get_if<SubsetDfa>(&own))
    relate_subsets(std::get<SubsetDfa>(right), *subsets, relations);
  if (std::holds_alternative<Automaton>(own) || std::holds_alternative<Trellis>(own))
    relate_edges(due, given, relations);

  constexpr Relations::Aspect extent = Relations::Aspect::Extent;
  const bool misses = !lies_within(due, given);
  const bool lets_in = !lies_within(given, due);
  if (!misses && !lets_in) {
    relations.add(extent, true, "the language is right");
    relations.add(Relations::Aspect::Amount, !is_regex && given.size() != due.size(),
                  given.size() < due.size() ? "there are fewer states than in the expected answer"
                                            : "there are more states than in the expected answer");
    return;
  }
  relations.add_if_always(extent, "your language has no word at all",
                          [&] { return lies_within(given, blank_nfa(given.alphabet, 1)); });
  relations.add_if_always(
      extent,
      misses ? "the empty word is missing, and all else is right"
             : "the empty word is let in, and all else is right",
      [&] { return is_equivalent(without_empty_word(due), without_empty_word(given)); });
  relations.add(extent, !lets_in, "your language only misses words, and never has one too many");
  relations.add(extent, !misses, "your language has all the words that it should, and others too");
  constexpr int most_states = 60;
  if (is_regex || given.size() > most_states || std::holds_alternative<LabelledNfa>(own)) return;
  relations.add_if_always(Relations::Aspect::Place,
                          "other final states would make the language right",
                          [&] { return other_finals_mend(given, due); });
  relations.add_if_always(Relations::Aspect::Place,
                          "another start state would make the language right",
                          [&] { return another_start_mends(given, due); });
}

}  // namespace trellis::grader
