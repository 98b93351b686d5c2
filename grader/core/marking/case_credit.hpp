// What one function earns on its cases: how it compares with trivial code, and whether a known
// mistake or another convention explains what is wrong with it.
#pragma once

#include "guesses/guesses.hpp"
#include "marking/credit.hpp"
#include "marking/suite.hpp"

namespace trellis::grader {

// What code that does no work might answer.
Guesses trivial_code_for(const Exercise& exercise, const PartCases& part);

// Sets `guessed` and `is_guessable`.
void try_guesses(const Exercise& exercise, PartCases& part);

// `attempts` are on the part's cases, in order, up to any that were skipped. Further attempts may
// follow, which count only for telling mistakes apart. `spoilt` names the cases that an earlier
// part fails.
PartCredit credit_of_cases(const Suite& suite, const PartCases& part,
                           const std::vector<Attempt>& attempts,
                           const std::set<std::string>& spoilt = {});

// A function that builds on one with a misconception is wrong through that, if it does real work
// and is wrong only on cases where the misconception shows.
void excuse_consequences(std::vector<PartCredit>& parts);

}  // namespace trellis::grader
