// What can be written down without understanding: constants, copies of the question, all or none,
// patterns in the row and column numbers, the shortest words, small automata. A mark pays only for
// what an answer has beyond the best of these.
//
// They go by the kinds of value alone, so a new construction has its guesses already. The second
// way of drawing personal inputs avoids inputs on which they do well, so a change here changes
// sheets that students hold. The fingerprints in the tests show that.
#pragma once

#include <functional>

#include "values/answer.hpp"

namespace trellis::grader {

struct Guess {
  std::string name;  // "the same number all over"
  // Nothing if it has no meaning for this input. `right` gives the rows and columns to fill.
  std::function<std::optional<Answer>(const Input&, const Answer& right)> answer;
  bool is_copy = false;  // of a regex in the input
};
using Guesses = std::vector<Guess>;

// For answers of the kind of `right`. The list is the same for all answers of one part.
const Guesses& guesses_like(const Answer& right);

// ---- By kind

Guesses truth_guesses();
Guesses number_guesses();
Guesses word_guesses();
Guesses table_guesses();
Guesses list_guesses();
Guesses match_guesses();
Guesses search_guesses();
Guesses script_guesses();
Guesses witness_guesses();
Guesses regex_guesses();
Guesses automaton_guesses();
Guesses subset_guesses();
Guesses derivative_guesses();

// The two lengths that a guesser can see: m, of the pattern or the first word, and n, of the text
// or the last word. Of a regex, both are the number of its symbols.
struct Lengths {
  int m = 0;
  int n = 0;
};
Lengths lengths_in(const Input& input);

// The symbols of a regex from left to right, without its operators. At most 1,000.
Word symbols_in_order(const Regex& regex);

struct GuessedAutomaton {
  std::string name;
  Nfa nfa;
  bool is_copy = false;  // of something in the input
};
std::vector<GuessedAutomaton> guessed_automata(const Input& input, const Word& alphabet);

// Whether a regex or an automaton has the language of one of the guesses of its kind.
bool has_a_guessed_language(const Input& input, const Answer& answer);

}  // namespace trellis::grader
