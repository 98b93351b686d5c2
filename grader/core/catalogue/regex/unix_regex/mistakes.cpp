#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/unix_regex/entry.hpp"
#include "trellis/regex/unix_syntax.hpp"

namespace trellis::grader::unix_regex_entry {
namespace {

// `misread` says what each token is taken for.
std::vector<Symptom> reading(Word (*misread)(const Word& token)) {
  return {{&rewriting_part, [=](const Input& input) {
             Word text;
             for (const Word& token : tokens_of(regex_source_of(input))) text += misread(token);
             return parse_unix_regex(text, input.alphabet());
           }}};
}

Word plus_as_star(const Word& token) { return token == U"+" ? U"*" : token; }

Word without_question_mark(const Word& token) { return token == U"?" ? U"" : token; }

Word without_range_ends(const Word& token) {
  Word result = token;
  for (std::size_t i = 2; token[0] == '[' && i + 2 < token.size(); ++i) {
    if (token[i] == '-' && token[i - 1] != '\\' && token[i + 1] > token[i - 1] &&
        token[i + 1] != ']')
      --result[i + 1];
  }
  return result;
}

Word without_negation(const Word& token) {
  return token.starts_with(U"[^") ? U"[" + token.substr(2) : token;
}

Word without_upper_count(const Word& token) {
  const std::size_t comma = token.find(',');
  return token[0] == '{' && comma != Word::npos ? token.substr(0, comma) + U"}" : token;
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"plus-is-star", "letting E+ match the empty word", "E+ asks for at least one round of E.",
       reading(plus_as_star)},
      {"question-ignored", "passing over ?", "E? is a choice: E, or nothing at all.",
       reading(without_question_mark)},
      {"range-end-left-out", "leaving the last symbol out of a range",
       "Both ends belong to it: [a-c] has three symbols.", reading(without_range_ends)},
      {"negation-ignored", "passing over the ^ in [^…]",
       "Such a list stands for the symbols of the alphabet that it does not name.",
       reading(without_negation)},
      {"upper-count-ignored", "repeating just as often as the lower count says",
       "After the rounds that are required come some that are allowed.",
       reading(without_upper_count)},
  };
}

}  // namespace trellis::grader::unix_regex_entry
