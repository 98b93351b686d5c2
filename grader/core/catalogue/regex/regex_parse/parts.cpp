#include <fmt/format.h>

#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_parse/entry.hpp"
#include "trellis/regex/first_words.hpp"
#include "trellis/regex/length.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader::regex_parse_entry {
namespace {

Answer right_tree(const Input& input) { return input.regex(); }

// Brackets that only group a chain leave no trace in a tree's text.
Finding same_tree(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const std::string right = regex_phrase(std::get<Regex>(expected));
  const std::string given = regex_phrase(std::get<Regex>(actual));
  if (right == given) return std::nullopt;
  return Difference{
      fmt::format("The tree should be that of {}; yours is that of {}.", right, given)};
}

Answer right_length(const Input& input) { return length_answer(typed_length(input)); }

// The input's own value would be sent as text.
void call_with_tree(const Input& input, Request& request) { request.call(input.expression()); }

Answer right_nullable(const Input& input) { return nullable_answer(input.regex().nullable()); }

void call_with_tree_and_count(const Input& input, Request& request) {
  request.call(input.expression(), input.number("count"));
}

Answer read_words(const Input& /*input*/, Reply& reply) {
  std::vector<Word> words;
  for (const std::string& word : reply.next<Strings>()) words.push_back(reply.spelling.read(word));
  return words_list(words);
}

Answer right_words(const Input& input) {
  return words_list(first_words(input.regex(), input.number("count")));
}

}  // namespace

const Part tree_part{
    .function = "parse_regex",
    .title = "the tree, with the brackets that it needs",
    .uses = {"regex"},
    .read = read_regex_answer,
    .expected = right_tree,
    .judge = same_tree,
    .if_endless =
        "Does every round of each loop use up a character, also at a space, a dot or a bracket?"};

const Part length_part{.function = "regex_length",
                       .title = "the length d(E)",
                       .uses = {"regex"},
                       .read = read_number,
                       .expected = right_length,
                       .judge = same_scalar};

const Part nullable_part{.function = "is_nullable",
                         .title = "nullable",
                         .uses = {"regex"},
                         .call = call_with_tree,
                         .read = read_truth,
                         .expected = right_nullable,
                         .judge = same_scalar};

const Part words_part{.function = "first_words",
                      .title = "the first words",
                      .call = call_with_tree_and_count,
                      .read = read_words,
                      .expected = right_words,
                      .judge = same_list,
                      .if_endless =
                          "A language may have fewer words than are asked for, and a star may "
                          "repeat the empty word for ever.",
                      .if_slow =
                          "There are far too many words to try them all. The first words of a "
                          "regex are made of the first words of its operands."};

int typed_length(const Input& input) { return written_length(regex_source_of(input).text); }

Scalar length_answer(int length) { return {"the length", length}; }

Scalar nullable_answer(bool is_nullable) { return {"is_nullable(regex)", is_nullable}; }

List words_list(const std::vector<Word>& words) {
  List list{.entry = "word number {1}"};
  for (const Word& word : words) list.items.emplace_back(word_text(word, word.size()));
  return list;
}

}  // namespace trellis::grader::regex_parse_entry
