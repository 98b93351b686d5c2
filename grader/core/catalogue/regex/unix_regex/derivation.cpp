#include "catalogue/derivation.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/unix_regex/entry.hpp"
#include "formats/unicode.hpp"
#include "trellis/regex/unix_syntax.hpp"

namespace trellis::grader::unix_regex_entry {

Derivation derivation(const Input& input) {
  std::set<Word> seen;
  Figure rules;
  for (const Word& token : tokens_of(regex_source_of(input))) {
    if (!is_abbreviation(token) || !seen.insert(token).second) continue;
    const bool is_class = token[0] == '.' || token[0] == '[';
    const Word example = is_class ? token : U"E" + token + (token == U"|" ? U"F" : U"");
    rules.rows.push_back({{to_utf8(example)},
                          {"becomes"},
                          {regex_phrase(parse_unix_regex(example, input.alphabet()))}});
  }
  Document reasoning{Paragraph{"Symbols, brackets, concatenation and the star stay as they are."}};
  if (!rules.rows.empty()) reasoning.emplace_back(SideBySide{rules});
  return {{"The abbreviations", reasoning, {}},
          {"The whole regex",
           {Paragraph{"Each is put in its place, the innermost first."}},
           {part_figure(rewriting_part, input)}}};
}

}  // namespace trellis::grader::unix_regex_entry
