#include "catalogue/search/kmp/entry.hpp"
#include "catalogue/search/search_mistakes.hpp"
#include "trellis/search/kmp.hpp"

namespace trellis::grader::kmp_entry {
namespace {

// `fall` gives the one candidate that is tried after a mismatch.
std::vector<Symptom> falling_by(int (*fall)(const std::vector<int>& border, int matched)) {
  return {{&borders_part, [=](const Input& input) {
             const Word& pattern = input.word("pattern");
             std::vector<int> border{0};
             for (const Symbol symbol : pattern.substr(1)) {
               int matched = border.back();
               if (matched > 0 && pattern[matched] != symbol) matched = fall(border, matched);
               border.push_back(matched + (pattern[matched] == symbol ? 1 : 0));
             }
             return border_list(border);
           }}};
}

int to_zero(const std::vector<int>& /*border*/, int /*matched*/) { return 0; }

int to_next_border(const std::vector<int>& border, int matched) { return border[matched - 1]; }

Answer one_place_on(const Input& input) {
  std::vector<int> border = borders(input.word("pattern"));
  border.insert(border.begin(), 0);
  border.pop_back();
  return border_list(border);
}

}  // namespace

std::vector<Mistake> mistakes() {
  return {
      {"falls-back-to-zero", "starting from nothing when a border cannot be extended",
       "A border of that border is a border too, and may be extended.", falling_by(to_zero)},
      {"falls-back-once", "falling back just once",
       "The shorter border may fail as well, and so may the one after it.",
       falling_by(to_next_border)},
      {"table-shifted",
       "giving entry i for the first i symbols",
       "Here entry i belongs to the first i + 1 symbols, so the last is that of the whole pattern.",
       {{&borders_part, one_place_on}},
       Mistake::Kind::Convention},
      overlaps_missed(ends_part),
      zero_based_positions(ends_part),
      starts_reported(ends_part),
  };
}

}  // namespace trellis::grader::kmp_entry
