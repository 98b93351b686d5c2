// Proving an exercise sound.
#pragma once

#include "proofs/fair_marks.hpp"
#include "sandbox/sandbox.hpp"
#include "system/observer.hpp"

namespace trellis::grader {

// The fixtures agree with the reference, the model solution and the worksheet's key score full, the
// starter and the blank sheet 0, and each known mistake is caught by the samples and named as
// itself. Partial marks are fair, for a construction as the course has it.
std::vector<Proof> verify_exercise(const Sandbox& sandbox, const Exercise& exercise);

// The last of these alone. `full` has the generated cases as well as the samples.
Proof verify_mistake(const Mistake& mistake, const Suite& full);

// verify_exercise() for each, on all cores.
std::vector<std::vector<Proof>> verify_exercises(const std::vector<Exercise>& exercises,
                                                 const Observer& observer);

// Of the machine: "" if a starter compiles, links, and runs up to its kit::not_written_yet().
std::string trial_build(const Layers& layers);

}  // namespace trellis::grader
