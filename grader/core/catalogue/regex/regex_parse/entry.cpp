#include "catalogue/regex/regex_parse/entry.hpp"

#include "trellis/regex/first_words.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader::regex_parse_entry {
namespace {

using Kind = Regex::Kind;

Data tree_data(const Regex& regex) {
  if (regex.kind() == Kind::Literal) return Data::map({{"symbol", symbol_key(regex.symbol())}});
  if (regex.kind() == Kind::Star) return Data::map({{"star", tree_data(regex.inside())}});
  if (regex.kind() != Kind::Union && regex.kind() != Kind::Concat) return regex_text(regex);
  return Data::map({{regex.kind() == Kind::Union ? "union" : "concatenation",
                     std::vector{tree_data(regex.left()), tree_data(regex.right())}}});
}

Data solve(const Input& input) {
  return Data::map({{"tree", tree_data(input.regex())},
                    {"nullable", input.regex().nullable()},
                    {"length", typed_length(input)},
                    {"words", first_words(input.regex(), input.number("count"))}});
}

}  // namespace

Input source_input(const RegexSource& source, int count) {
  return {{"regex", source}, {"count", Number{count, 1, 100}, Presence::Defaulted}};
}

Construction construction() {
  return {.id = "regex-parse",
          .signature = source_input(),
          .solve = solve,
          .generate = generate,
          .parts = {&tree_part, &length_part, &nullable_part, &words_part},
          .mistakes = mistakes(),
          .worksheet = worksheet(),
          .derivation = derivation};
}

}  // namespace trellis::grader::regex_parse_entry
