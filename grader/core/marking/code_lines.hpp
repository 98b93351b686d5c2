// Places in a student's files, as the compiler and the sanitizers name them.
#pragma once

#include "feedback/clue.hpp"
#include "marking/compiler.hpp"

namespace trellis::grader {

struct CodeLine {
  std::string file;
  int number = 0;

  bool operator==(const CodeLine&) const = default;
};

// What a place such as "folder/kmp.cpp:12:5: more" names, if that is in one of the student's files.
std::optional<CodeLine> own_line(std::string_view place, const Source& source);

// The text of the student's file of that name, or "".
const std::string& text_of(const Source& source, const std::string& file);

// "12 | the line's text", or "" if there is no such line.
std::string quoted_line(const Source& source, const CodeLine& line);

// Nothing if there is no such line.
std::optional<Clue> clue_at(Clue::Kind kind, const Source& source, const CodeLine& line,
                            std::string what);

}  // namespace trellis::grader
