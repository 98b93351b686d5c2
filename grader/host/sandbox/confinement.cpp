#include "sandbox/confinement.hpp"

#include "formats/error.hpp"
#include "system/data_folder.hpp"

namespace trellis::grader {

Layers machine_layers(bool has_no_secrets) {
  Layers layers = probe_layers(data_folder() / "kit", layers_to_skip());
  layers.has_no_secrets = has_no_secrets;
  return layers;
}

Layers layers_for_grading(bool may_be_unconfined, const Observer& observer) {
  Layers layers = machine_layers();
  if (!layers.any() && !may_be_unconfined) {
    throw InputError(
        "this machine offers no way to confine students' code, which could then do all that you "
        "can; grade on another, or accept that with --unconfined");
  }
  observer.tell("Confinement: " + join(layers.names()));
  for (const std::string& warning : layers.warnings()) observer.tell("warning: " + warning);
  return layers;
}

}  // namespace trellis::grader
