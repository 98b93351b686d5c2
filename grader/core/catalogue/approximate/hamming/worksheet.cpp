#include "catalogue/approximate/hamming/entry.hpp"
#include "questions/line_questions.hpp"
#include "questions/list_questions.hpp"

namespace trellis::grader::hamming_entry {
namespace {

Item positions_listed(const Asked& asked) {
  const auto* own = asked.own<List>(positions_part);
  return own != nullptr ? Item(static_cast<int>(own->items.size())) : Item();
}

int symbols_in_each_word(const Input& input) {
  return positions_of(input).size() < 3 ? 0 : length(input.word("a"));
}

}  // namespace

Worksheet worksheet() {
  return {.instructions =
              saying("List the positions at which these two words differ, counted from 1, or "
                     "write - for none. Then write their Hamming distance."),
          .questions = {list_question("positions", positions_part, 2),
                        scalar_question("distance", distance_part, 1, positions_listed)},
          .size = symbols_in_each_word,
          .size_unit = "symbols in each word",
          .usual_size = {8, 12}};
}

}  // namespace trellis::grader::hamming_entry
