// The DFAs that are built row by row. Each row is marked by what its own state stands for, so a row
// that exists only through a slip is right if it is worked rightly.
#pragma once

#include "questions/question.hpp"
#include "values/transition_table.hpp"

namespace trellis::grader {

Question subsets_question(const Part& part);
Question derivative_dfa_question(const Part& part);

// The table in any format, with just the columns of `alphabet`, in that order. A JFLAP state's
// label is in regex_column. Throws InputError.
TransitionTable read_dfa_table(AnswerSheet& sheet, const Word& alphabet);

// With the row names and cells as they were typed.
Figure typed_figure(const TransitionTable& table);

// Tells of the shortest word that `given` misjudges, if there is one.
void add_witness(const Dfa& right, const Dfa& given, Marking& marking);

// A header and `rows` empty rows.
std::string blank_dfa_form(const Word& columns, int rows);

}  // namespace trellis::grader
