// What a student is told about one question of a sheet.
#pragma once

#include "feedback/result.hpp"
#include "questions/question.hpp"

namespace trellis::grader {

// "file:line: text"
std::string located(const Place& place, const std::string& text);

// How the answer was read. With `with_slips`, the wrong places are marked.
void show_reading(const Marking& marking, bool with_slips, Notes& notes);

// The verdict, the count of entries, each slip, and what was carried.
void write_up(const Marking& marking, PartResult& result);

// What a wrong answer has in common with all that are wrong in just that way.
void note_likeness(const Marking& marking, PartResult& result);

// The slips that are left when the answer is read in the convention that it uses.
void tell_further_slips(const Marking& marking, Notes& notes);

}  // namespace trellis::grader
