#include "clues/changes.hpp"

#include <fmt/format.h>

#include <set>

#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

void add_cell(const std::string& place, const Item& item, Places& places) {
  const std::optional<StateSet> members = item.members();
  if (!members) places[place] = item.text();
  for (const State member : members.value_or(StateSet{}))
    places[fmt::format("{} has {}", place, member)] = "yes";
}

void add_short_words(const Nfa& nfa, const Word& alphabet, Places& places) {
  constexpr std::size_t most_words = 130;
  constexpr std::size_t longest = 8;
  std::vector<Word> words{Word()};
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (accepts(nfa, words[i])) places[std::to_string(i)] = "yes";
    if (words.size() >= most_words || words[i].size() == longest) continue;
    for (const Symbol symbol : alphabet) words.push_back(words[i] + symbol);
  }
}

}  // namespace

Places places_of(const Answer& answer, const Input& input) {
  constexpr int most_states = 500;
  Places places;
  if (const auto* table = std::get_if<Table>(&answer)) {
    for (const auto& [label, cells] : table->rows) {
      for (std::size_t i = 0; i < cells.size(); ++i)
        add_cell(fmt::format("{} {}", label, i), cells[i], places);
    }
  } else if (const auto* list = std::get_if<List>(&answer)) {
    for (std::size_t i = 0; i < list->items.size(); ++i)
      places[list->entry.empty() ? list->items[i].text() : std::to_string(i)] =
          list->items[i].text();
  } else if (const std::optional<Nfa> nfa = language_in(answer);
             nfa && nfa->size() <= most_states) {
    add_short_words(*nfa, alphabet_of(input.symbols()), places);
  } else {
    for (const Match& match : matches_in(answer).value_or(std::vector<Match>{}))
      places[match_text(match)] = "yes";
  }
  if (const auto* search = std::get_if<Search>(&answer)) {
    for (const int window : search->windows) places[fmt::format("window {}", window)] = "yes";
  }
  return places;
}

std::optional<bool> has_changes_of_both(const Places& right, const Places& a, const Places& b,
                                        const Places& own) {
  std::set<std::string> all;
  for (const Places* places : {&right, &a, &b, &own}) {
    for (const auto& [place, value] : *places) all.insert(place);
  }
  bool shows_a = false;
  bool shows_b = false;
  bool fits = true;
  for (const std::string& place : all) {
    const auto at = [&](const Places& places) {
      return places.contains(place) ? places.at(place) : "";
    };
    const bool by_a = at(a) != at(right);
    const bool by_b = at(b) != at(right);
    if (by_a && by_b && at(a) != at(b)) continue;
    fits = fits && at(own) == at(by_a ? a : b);
    shows_a = shows_a || (by_a && !by_b);
    shows_b = shows_b || (by_b && !by_a);
  }
  return shows_a && shows_b ? std::optional(fits) : std::nullopt;
}

}  // namespace trellis::grader
