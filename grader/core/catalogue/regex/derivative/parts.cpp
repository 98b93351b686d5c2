#include "catalogue/answers.hpp"
#include "catalogue/regex/derivative/entry.hpp"
#include "trellis/regex/derivative.hpp"

namespace trellis::grader::derivative_entry {
namespace {

Answer right_nullable(const Input& input) { return nullable_answer(input.regex().nullable()); }

bool has_a_symbol(const Input& input) { return !input.word("word").empty(); }

void call_with_first_symbol(const Input& input, Request& request) {
  request.call(input.expression(), input.word("word")[0]);
}

Answer right_by_symbol(const Input& input) {
  return derivative(input.regex(), input.word("word").substr(0, 1));
}

Answer right_by_word(const Input& input) { return derivative(input.regex(), input.word("word")); }

}  // namespace

const Part nullable_part{.function = "nullable",
                         .title = "nullable",
                         .uses = {"regex"},
                         .read = read_truth,
                         .expected = right_nullable,
                         .judge = same_scalar};

const Part by_symbol_part{
    .function = "derivative",
    .title = "the derivative by the first symbol",
    .call = call_with_first_symbol,
    .read = read_regex_answer,
    .expected = right_by_symbol,
    .judge = same_language,
    .applies = has_a_symbol,
    .if_endless = "Each rule should take derivatives of the operands only. Look at the star."};

const Part by_word_part{.function = "derivative_by_word",
                        .title = "the derivative by the word",
                        .read = read_regex_answer,
                        .expected = right_by_word,
                        .judge = same_language};

Scalar nullable_answer(bool is_nullable) { return {"nullable(regex)", is_nullable}; }

}  // namespace trellis::grader::derivative_entry
