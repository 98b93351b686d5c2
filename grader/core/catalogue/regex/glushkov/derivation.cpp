#include "catalogue/regex/glushkov/entry.hpp"
#include "catalogue/regex/regex_steps.hpp"

namespace trellis::grader::glushkov_entry {
namespace {

// A subtree's own positions, by their numbers in the whole regex.
std::string shifted_text(const StateSet& positions, int offset) {
  StateSet result;
  for (const int position : positions) result.insert(position + offset);
  return numbers_text(result);
}

// The pairs that the subtree's operator adds to follow: "{1, 2} × {3}"
std::string pairs_text(const Subtree& subtree) {
  const auto& [regex, offset, depth] = subtree;
  if (regex.kind() == Regex::Kind::Star) {
    const Positions own = positions_of(regex);
    return shifted_text(own.last, offset) + " × " + shifted_text(own.first, offset);
  }
  if (regex.kind() != Regex::Kind::Concat) return "";
  const Positions left = positions_of(regex.left());
  return shifted_text(left.last, offset) + " × " +
         shifted_text(positions_of(regex.right()).first, offset + length(left.symbols));
}

Figure subtrees_table(const Regex& regex) {
  Figure table{.has_header = true,
               .rows = {{{"subtree"}, {"nullable"}, {"first"}, {"last"}, {"lets follow"}}}};
  for (const Subtree& subtree : subtrees_of(regex)) {
    if (subtree.regex.size() == 1) continue;
    const Positions own = positions_of(subtree.regex);
    table.rows.push_back({{numbered_regex(subtree)},
                          {own.nullable ? "yes" : "no"},
                          {shifted_text(own.first, subtree.offset)},
                          {shifted_text(own.last, subtree.offset)},
                          {pairs_text(subtree)}});
  }
  return table;
}

}  // namespace

Derivation derivation(const Input& input) {
  const Figure table = subtrees_table(input.regex());
  return {{"The positions",
           {Paragraph{"Number the symbols from the left: " + numbered_regex({input.regex()})}},
           {}},
          {"The subtrees",
           {Paragraph{
                "EF begins as E does, and as F does too if E is nullable; it ends likewise. In EF, "
                "the first of F follow the last of E. In E*, the first of E follow its own last."},
            SideBySide{table}},
           {part_figure(follow_part, input)},
           {{first_part.function}, {last_part.function}}},
          {"The automaton",
           {Paragraph{"From 0, edges lead to first, and from each position to what follows it. An "
                      "edge reads the symbol that it leads to. The final states are last, and 0 if "
                      "the regex is nullable."}},
           {part_figure(automaton_part, input)}}};
}

}  // namespace trellis::grader::glushkov_entry
