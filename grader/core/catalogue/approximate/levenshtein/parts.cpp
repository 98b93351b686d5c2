#include <fmt/format.h>

#include "catalogue/answers.hpp"
#include "catalogue/approximate/distance_parts.hpp"
#include "catalogue/approximate/levenshtein/entry.hpp"

namespace trellis::grader::levenshtein_entry {
namespace {

Answer right_table(const Input& input) {
  return distance_table(input, filled_table(input, levenshtein_table));
}

Answer right_distance(const Input& input) {
  return as_distance(distance_by(input, levenshtein_table));
}

Answer read_script(const Input& /*input*/, Reply& reply) {
  EditScript script;
  for (const kit::Edit edit : reply.next<std::vector<kit::Edit>>()) {
    if (edit < kit::Edit::Keep || edit > kit::Edit::Delete) {
      throw Malformed(fmt::format("step {} is none of the four kinds of Edit", script.size() + 1));
    }
    script.push_back(static_cast<Edit>(edit));
  }
  return script;
}

}  // namespace

const Part table_part{.function = "levenshtein_table",
                      .title = "the table, a down and b across",
                      .read = read_distance_table,
                      .expected = right_table,
                      .judge = same_table};

const Part distance_part{.function = "levenshtein_distance",
                         .title = "the distance",
                         .read = read_number,
                         .expected = right_distance,
                         .judge = same_scalar,
                         .if_endless =
                             "Plain recursion works out the same pair of prefixes again and again. "
                             "The table has each of them once."};

const Part script_part{.function = "edit_script",
                       .title = "a cheapest edit script",
                       .read = read_script,
                       .expected = script_of,
                       .judge = optimal_script,
                       .if_endless =
                           "Every step back through the table has to leave its cell, also along "
                           "the first row and the first column."};

EditScript script_of(const Input& input) { return edit_script(input.word("a"), input.word("b")); }

}  // namespace trellis::grader::levenshtein_entry
