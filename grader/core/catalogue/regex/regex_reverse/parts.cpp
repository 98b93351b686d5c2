#include "catalogue/answers.hpp"
#include "catalogue/regex/regex_reverse/entry.hpp"
#include "trellis/regex/equivalence.hpp"
#include "trellis/regex/reverse.hpp"

namespace trellis::grader::regex_reverse_entry {
namespace {

Answer right_reversal(const Input& input) { return reversal(input.regex()); }

}  // namespace

const Part reversal_part{.function = "reverse_regex",
                         .title = "the reversed regex",
                         .read = read_regex_answer,
                         .expected = right_reversal,
                         .judge = same_language};

bool is_own_reversal(const Regex& regex) { return !shortest_difference(regex, reversal(regex)); }

}  // namespace trellis::grader::regex_reverse_entry
