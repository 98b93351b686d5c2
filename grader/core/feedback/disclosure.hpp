#pragma once

namespace trellis::grader {

// How much a reader is shown. Each level includes those before it.
enum class Disclosure {
  Mark,        // scores and verdicts
  Hints,       // counts, named mistakes, compiler errors and the line of a crash, but no case
  Full,        // failing inputs, with the expected answer and what the code printed
  Instructor,  // the instructor's own fixtures too
};

}  // namespace trellis::grader
