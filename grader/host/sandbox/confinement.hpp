// The confinement that students' code gets on this machine.
#pragma once

#include "sandbox/sandbox.hpp"
#include "system/observer.hpp"

namespace trellis::grader {

// The confinement that this machine offers, less what TRELLIS_SKIP_LAYERS names.
Layers machine_layers(bool has_no_secrets = false);

// The same for grading others' code. It tells which layers there are, and throws InputError if
// there are none, unless `may_be_unconfined`.
Layers layers_for_grading(bool may_be_unconfined, const Observer& observer);

}  // namespace trellis::grader
