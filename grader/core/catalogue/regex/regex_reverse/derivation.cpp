#include "catalogue/regex/regex_reverse/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"
#include "trellis/regex/reverse.hpp"

namespace trellis::grader::regex_reverse_entry {

Derivation derivation(const Input& input) {
  Figure table{.has_header = true, .rows = {{{"E"}, {"reversed"}, {}}}};
  for (const Subtree& subtree : subtrees_of(input.regex())) {
    if (subtree.regex.size() == 1) continue;
    table.rows.push_back(
        {{regex_phrase(subtree.regex)},
         {regex_phrase(reversal(subtree.regex))},
         {subtree.regex.kind() == Regex::Kind::Concat ? "the two factors change places" : ""}});
  }
  return {{"The subtrees",
           {Paragraph{"A symbol is its own reversal. Each operator takes the reversals of its "
                      "operands, and a concatenation swaps them."},
            SideBySide{table}},
           {part_figure(reversal_part, input)}}};
}

}  // namespace trellis::grader::regex_reverse_entry
