// The classification of search problems (Melichar and Holub, 1997): six questions, each answered
// by one letter, 2·2·3·4·2·2 = 192 problems in all. One NFA solves each, and is put together from
// the steps in problem_steps.hpp.
#pragma once

#include <optional>
#include <string>
#include "trellis/search/match.hpp"
#include "trellis/search/problem_steps.hpp"

namespace trellis {

struct Problem {
  char nature = 'S';      // an occurrence is a factor of the text (S), or a subsequence (Q)
  char integrity = 'F';   // the full pattern (F), or a part of it (S)
  char number = 'O';      // one pattern (O), a finite set (F), or a regex (I)
  char matching = 'E';    // exact (E), or by Hamming (R), Levenshtein (D), restricted Damerau (G)
  char importance = 'C';  // every symbol counts (C), or ? stands for any (D)
  char instances = 'O';   // one item (O), or a sequence of them (S)

  [[nodiscard]] std::string code() const;
  [[nodiscard]] std::optional<Metric> metric() const;
};

// From SFOECO on.
std::vector<Problem> all_problems();

// What is looked for. The third letter has been answered by then: `nfa` accepts the patterns.
struct SearchItem {
  Nfa nfa;
  int k = 0;
  int min_length = 1;
};

// The automaton of an item as each letter leaves it. The last accepts the item's occurrences, none
// of them empty, each from its first symbol to its last.
struct Stages {
  Nfa importance;
  Nfa integrity;
  Nfa matching;
  Nfa nature;
};
Stages stages_of(const Problem& problem, const SearchItem& item);

// Accepts the texts at whose last symbol an occurrence of the last item ends, after occurrences of
// the others. The items have one alphabet.
Nfa problem_nfa(const Problem& problem, const std::vector<SearchItem>& items);

// The earliest end, and then again and again the earliest in the text after it.
Ends non_overlapping_ends(const Nfa& search, WordView text);

}  // namespace trellis
