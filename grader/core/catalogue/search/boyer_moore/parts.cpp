#include "catalogue/answers.hpp"
#include "catalogue/search/boyer_moore/entry.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::boyer_moore_entry {
namespace {

constexpr const char* cell_name = "the entry for {0}";

Answer read_bad_character(const Input& /*input*/, Reply& reply) {
  return read_shift_table(reply, cell_name, "distance");
}

Answer right_bad_character(const Input& input) {
  return bad_character_answer(boyer_moore_tables(input.word("pattern")));
}

Answer right_good_suffix(const Input& input) {
  return good_suffix_answer(boyer_moore_tables(input.word("pattern")));
}

SearchRun right_search(WordView pattern, WordView text) {
  return boyer_moore_search(boyer_moore_tables(pattern), pattern, text);
}

}  // namespace

const Part bad_character_part{.function = "bad_character_table",
                              .title = "bad character",
                              .uses = {"pattern"},
                              .read = read_bad_character,
                              .expected = right_bad_character,
                              .judge = same_table};

const Part good_suffix_part{.function = "good_suffix_table",
                            .title = "good suffix",
                            .uses = {"pattern"},
                            .read = read_numbers_by_index,
                            .expected = right_good_suffix,
                            .judge = same_list};

const Part searching_part = search_part("boyer_moore_search", right_search);

Table bad_character_answer(const BoyerMoore& tables) {
  return shift_table(tables.bad_character, cell_name, "distance");
}

List good_suffix_answer(const BoyerMoore& tables) {
  return numbers_by_index("the shift after {0} matched", tables.good_suffix);
}

SearchRun run_of(const Input& input) {
  return right_search(input.word("pattern"), input.word("text"));
}

Symbol failing_symbol(WordView pattern, WordView text, int window, int matched) {
  return matched < length(pattern) ? text[window - 1 - matched] : other_symbol;
}

}  // namespace trellis::grader::boyer_moore_entry
