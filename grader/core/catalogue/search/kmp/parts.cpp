#include "catalogue/answers.hpp"
#include "catalogue/search/kmp/entry.hpp"
#include "trellis/search/kmp.hpp"

namespace trellis::grader::kmp_entry {
namespace {

constexpr const char* if_endless =
    "Each fall has to make the number of matched symbols smaller. Which entry belongs to a prefix "
    "of that length?";

constexpr const char* if_slow =
    "In the large texts nearly every window agrees with the pattern for a long way. Comparing "
    "window by window takes m·n steps there, and so does trying every length for a border. KMP "
    "never goes back, in the text or in the pattern, and takes m + n.";

Answer right_borders(const Input& input) { return border_list(borders(input.word("pattern"))); }

bool has_long_pattern(const Input& input) { return input.word("pattern").size() > 1000; }

Answer right_ends(const Input& input) { return as_matches(ends_of(input)); }

}  // namespace

const Part borders_part{.function = "borders",
                        .title = "the borders",
                        .uses = {"pattern"},
                        .read = read_numbers_by_index,
                        .expected = right_borders,
                        .judge = same_list,
                        .is_too_large = has_long_pattern,
                        .if_endless = if_endless};

const Part ends_part{.function = "kmp_ends",
                     .title = "the search",
                     .read = read_ends,
                     .expected = right_ends,
                     .judge = same_matches,
                     .if_endless = if_endless,
                     .if_slow = if_slow};

List border_list(const std::vector<int>& border) { return numbers_by_index("border[{0}]", border); }

Ends ends_of(const Input& input) { return kmp_search(input.word("pattern"), input.word("text")); }

}  // namespace trellis::grader::kmp_entry
