// What a personal input has to be like under `format: 2`. How much can be asked differs with the
// construction and the size, so it is found from a fixed sample of inputs.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

struct InputStandard {
  // In how many entries the nearest guess is wrong, on the question where that is least.
  int least_margin = 0;
  int least_mistakes = 0;  // known ones that give a wrong answer
  Bounds entries{};        // of the right answers together

  [[nodiscard]] bool is_met_by(const Construction& construction, const Input& input) const;
};

// Calls `take` on each input of this size that `random` gives, until it returns true. False if
// those run dry.
bool draw_inputs(const Construction& construction, Bounds size, Random& random,
                 const std::function<bool(const Input&)>& take);

InputStandard standard_for(const Construction& construction, Bounds size);

int mistakes_shown(const Construction& construction, const Input& input);

}  // namespace trellis::grader
