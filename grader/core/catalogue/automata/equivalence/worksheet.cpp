#include "catalogue/automata/equivalence/entry.hpp"
#include "questions/line_questions.hpp"

namespace trellis::grader::equivalence_entry {
namespace {

int witness_length(const Input& input) { return length(witness_of(input).word.value_or(U"")); }

// Of the words of each length up to a little more than the witness's, few may tell the two apart.
bool has_few_witnesses(const Input& input) {
  const Dfa a = dfa_of(input, "a");
  const Dfa b = dfa_of(input, "b");
  const Word alphabet = input.alphabet();
  std::map<std::pair<State, State>, std::int64_t> words{{{a.start(), b.start()}, 1}};
  std::int64_t all = 1;
  for (int symbols = std::min(witness_length(input) + 3, 12); symbols > 0; --symbols) {
    std::map<std::pair<State, State>, std::int64_t> next;
    for (const auto& [pair, count] : words) {
      for (const Symbol symbol : alphabet)
        next[{a.next(pair.first, symbol), b.next(pair.second, symbol)}] += count;
    }
    words = next;
    all *= length(alphabet);
    std::int64_t witnesses = 0;
    for (const auto& [pair, count] : words)
      witnesses += a.is_final(pair.first) != b.is_final(pair.second) ? count : 0;
    if (10 * witnesses > all) return false;
  }
  return true;
}

}  // namespace

Worksheet worksheet() {
  return {.instructions =
              saying("Run these two DFAs side by side. Write a shortest word that just one of them "
                     "accepts, with ε for the empty word; or write none, if they are equivalent."),
          .questions = {witness_question(languages_part, any_witness)},
          .size = witness_length,
          .size_unit = "symbols in the witness",
          .usual_size = {3, 4},
          .leaves_little_to_luck = has_few_witnesses};
}

}  // namespace trellis::grader::equivalence_entry
