// Whether an answer has the changes of two mistakes at once.
#pragma once

#include <map>

#include "values/answer.hpp"

namespace trellis::grader {

// The values of an answer by their places. A member of a set is a place of its own, and so is each
// short word of a language.
using Places = std::map<std::string, std::string>;
Places places_of(const Answer& answer, const Input& input);

// Whether `own` has just the changes that `a` and `b` make to `right`. Where the two change one
// place in different ways, anything may stand. Nothing unless each has a change of its own.
std::optional<bool> has_changes_of_both(const Places& right, const Places& a, const Places& b,
                                        const Places& own);

}  // namespace trellis::grader
