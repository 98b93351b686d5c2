#include <fmt/format.h>

#include "catalogue/regex/regex_parse/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "trellis/regex/first_words.hpp"

namespace trellis::grader::regex_parse_entry {
namespace {

std::string operator_name(Regex::Kind kind) {
  if (kind == Regex::Kind::Union) return "union";
  if (kind == Regex::Kind::Concat) return "concatenation";
  return kind == Regex::Kind::Star ? "star" : "";
}

Step tree_step(const Input& input) {
  Figure tree{.has_header = true,
              .rows = {{{"subtree"}, {"operator"}, {"nullable"}, {"first words"}}}};
  for (const auto& [regex, offset, depth] : subtrees_of(input.regex())) {
    const std::string indent = replace_all(std::string(depth, '.'), ".", "· ");
    const List words = words_list(first_words(regex, input.number("count")));
    tree.rows.push_back({{indent + regex_phrase(regex)},
                         {operator_name(regex.kind())},
                         {regex.nullable() ? "yes" : "no"},
                         {join(texts_of(words.items))}});
  }
  return {"The tree",
          {Paragraph{"The star binds tightest, and union least. Each subtree stands below its "
                     "operands, from which its words are made."}},
          {tree},
          {{nullable_part.function}, {words_part.function}}};
}

Step length_step(const Input& input) {
  const auto nodes = static_cast<int>(input.regex().size());
  const int length = typed_length(input);
  const int pairs = (length - nodes) / 2;
  return {"The length",
          {Paragraph{fmt::format("It has {} and {} of brackets: {} + 2·{} = {}.",
                                 counted(nodes, "node"), counted(pairs, "pair"), nodes, pairs,
                                 length)}},
          {},
          {{length_part.function}}};
}

}  // namespace

Derivation derivation(const Input& input) { return {tree_step(input), length_step(input)}; }

}  // namespace trellis::grader::regex_parse_entry
