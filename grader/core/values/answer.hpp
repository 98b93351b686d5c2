// The kinds of answer. The reference's, a student's and a known mistake's all take these forms.
#pragma once

#include <optional>
#include <variant>

#include "trellis/automata/subset_construction.hpp"
#include "trellis/distance/levenshtein.hpp"
#include "trellis/distance/trellis.hpp"
#include "trellis/regex/derivative_dfa.hpp"
#include "trellis/regex/labelled_nfa.hpp"
#include "trellis/search/commentz_walter.hpp"
#include "values/input.hpp"
#include "values/item.hpp"

namespace trellis::grader {

// A number or a truth value.
struct Scalar {
  std::string name;  // "the distance"
  Item value;
};

// Rows are told apart by their labels, and their order does not matter.
struct Table {
  struct Row {
    std::string label;
    Items cells;
  };
  std::string cell_name;  // for messages; {0} is the row's label and {1} the column's
  Strings columns;
  std::vector<Row> rows{};
  std::optional<Items> other{};  // the cells of every row that is not listed
};

// A search for one pattern or many. With one, the matches' patterns are empty.
using Search = DictionaryRun;

// A search that has no windows.
struct Matches {
  std::vector<Match> all;
};

// Items in a row, or a set of them.
struct List {
  std::string name{};  // of a set, for messages: "first"
  // Or else, of the item with the index {0}, which is the {1}th: "border[{0}]"
  std::string entry{};
  Items items{};  // those of a set in natural order
};

// A word on which two languages differ, if there is one.
struct Witness {
  std::optional<Word> word;
};

using Answer = std::variant<Scalar, Table, List, Search, Matches, Witness, Regex, Automaton,
                            Trellis, LabelledNfa, SubsetDfa, DerivativeDfa, EditScript>;

// Where to look in an answer.
struct Focus {
  int row = -1;                // a table's row, an automaton's state, a search's windows or matches
  int column = -1;             // -1 for the row's own label
  std::optional<Word> path{};  // the word to trace through an automaton
};

Figure answer_figure(const Answer& answer, const Input& input, const Focus& focus = {});

// Of an Automaton, a Trellis or a LabelledNfa.
Automaton automaton_of(const Answer& answer);

// Of any automaton, and of a regex that is not huge.
std::optional<Nfa> language_in(const Answer& answer);

// A set of the states of `automaton`, by their names.
Item set_item(const Automaton& automaton, const StateSet& states);
// By the names of the input's automaton, if it has one.
std::string subset_text(const Input& input, const StateSet& states);

// Of a search, or of a list of ends with their distances.
std::optional<std::vector<Match>> matches_in(const Answer& answer);
// Its number of symbols, or 0 where matches differ in that and do not say.
int match_length(const Match& match, const Input& input);
Search as_search(const SearchRun& run);
std::string match_text(const Match& match);
std::string edit_name(Edit edit);

// Throws Malformed unless `dfa` is an automaton over just `alphabet`, with `labels` states.
Dfa from_kit(const kit::Dfa& dfa, const Spelling& spelling, const Word& alphabet,
             std::size_t labels, std::string_view labels_name);

}  // namespace trellis::grader
