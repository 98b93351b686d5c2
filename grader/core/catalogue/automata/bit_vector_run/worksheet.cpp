#include <fmt/format.h>

#include <algorithm>

#include "catalogue/automata/bit_vector_run/entry.hpp"
#include "catalogue/derivation.hpp"
#include "questions/table_question.hpp"

namespace trellis::grader::bit_vector_run_entry {
namespace {

std::string instructions(const Input& input) {
  return fmt::format(
      "Run this NFA on the word. For each number of symbols read, write the states in which it "
      "can be, closed under ε, as a 0 or a 1 for each of {} in that order.",
      join(input.automaton().names));
}

// A vector of zeros would excuse all that comes after it, so nothing follows from one.
Items vector_follows(const Input& input, const Table& own, int row, int /*column*/) {
  if (row == 0) return {};
  const std::string before = own.rows[row - 1].cells[0].text();
  if (before.size() != input.automaton().names.size() || before.find('1') == std::string::npos)
    return {};
  Bits bits;
  for (const char digit : before) bits.push_back(digit == '1');
  return {bits_text(next_vector(bit_table_of(input), bits, input.word("word")[row - 1]))};
}

int symbols_to_read(const Input& input) {
  const Bits last = bit_vectors(bit_table_of(input), input.word("word")).back();
  const bool is_dull = last.size() < 4 || std::count(last.begin(), last.end(), true) == 0;
  return is_dull ? 0 : length(input.word("word"));
}

}  // namespace

Worksheet worksheet() {
  return {.instructions = instructions,
          .questions = {table_question("vectors", vectors_part, 1,
                                       {.key = "vectors",
                                        .cells = TableForm::Cells::Bits,
                                        .follows = vector_follows,
                                        .remark = read_so_far,
                                        .is_a_run = true})},
          .size = symbols_to_read,
          .size_unit = "symbols in the word",
          .usual_size = {5, 7}};
}

}  // namespace trellis::grader::bit_vector_run_entry
