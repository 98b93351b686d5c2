#include "catalogue/regex/position_vector/entry.hpp"
#include "catalogue/regex/regex_cases.hpp"

namespace trellis::grader::position_vector_entry {
namespace {

// If all symbols are one and the same, every mark passes.
Answer symbol_unchecked(const Input& input) {
  const Regex alike = rewritten(input.regex(), [](const Regex& regex) {
    return regex.kind() == Regex::Kind::Literal ? Regex::of('a') : regex;
  });
  return marks_table(input, position_vectors(alike, Word(input.word("word").size(), 'a')));
}

Answer keeping_old_marks(const Input& input) {
  std::vector<Marks> vectors{first_marks(input.regex())};
  for (const Symbol symbol : input.word("word")) {
    Marks marks = move_marks(input.regex(), vectors.back(), symbol);
    marks.positions.insert(vectors.back().positions.begin(), vectors.back().positions.end());
    marks.at_end = marks.at_end || vectors.back().at_end;
    vectors.push_back(marks);
  }
  return marks_table(input, vectors);
}

Answer without_first_end(const Input& input) {
  std::vector<Marks> vectors = vectors_of(input);
  vectors[0].at_end = false;
  return marks_table(input, vectors);
}

Answer with_stars_as_options(const Input& input) {
  const Regex regex = rewritten(input.regex(), star_as_option);
  return marks_table(input, position_vectors(regex, input.word("word")));
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"symbol-not-checked",
       "moving every mark, whatever its symbol",
       "Only a mark that stands before the symbol that is read can pass it.",
       {{&marks_part, symbol_unchecked}}},
      {"old-marks-kept",
       "keeping the marks from before a symbol",
       "A symbol has to be read. A mark that cannot pass it goes, and one that can moves on.",
       {{&marks_part, keeping_old_marks}}},
      {"end-not-marked-at-start",
       "never marking the end before the first symbol",
       "In a nullable regex a mark can slide all the way through.",
       {{&marks_part, without_first_end}}},
      {"star-cannot-repeat",
       "not leading a mark back into a star",
       "When one round of E* ends, the next may begin.",
       {{&marks_part, with_stars_as_options}}},
  };
}

}  // namespace trellis::grader::position_vector_entry
