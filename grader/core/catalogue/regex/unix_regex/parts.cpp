#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/unix_regex/entry.hpp"

namespace trellis::grader::unix_regex_entry {
namespace {

void call_with_text_and_alphabet(const Input& input, Request& request) {
  request.call(regex_source_of(input), input.alphabet());
}

Answer right_regex(const Input& input) { return input.regex(); }

}  // namespace

const Part rewriting_part{
    .function = "from_unix",
    .title = "in the lectures' notation",
    .call = call_with_text_and_alphabet,
    .read = read_regex_answer,
    .expected = right_regex,
    .judge = same_language,
    .if_endless =
        "Does every round of each loop use up a character, also in an empty alternative?"};

bool is_abbreviation(const Word& token) {
  return WordView(U"|+?{.[").find(token[0]) != WordView::npos;
}

}  // namespace trellis::grader::unix_regex_entry
