#include "catalogue/search/commentz_walter/entry.hpp"

#include "catalogue/answers.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::commentz_walter_entry {
namespace {

Data solve(const Input& input) {
  const CwTrie trie = right_trie(input);
  const DictionaryRun run = cw_search(trie, input.word("text"));
  Data states = Data::list();
  for (const CwState& state : trie.states) {
    states.push(
        Data::map({{"word", state.word}, {"shift1", state.shift1}, {"shift2", state.shift2}}));
  }
  return Data::map({{"lmin", trie.lmin},
                    {"char", shift_data(trie.char_depth)},
                    {"states", states},
                    {"windows", run.windows},
                    {"matches", matches_data(run.matches)}});
}

}  // namespace

Construction construction() {
  return {.id = "commentz-walter",
          .signature = {{"patterns", Patterns{}}, {"text", Word{}}},
          .solve = solve,
          .generate = dictionary_case,
          .parts = {&char_part, &shifts_part, &searching_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::commentz_walter_entry
