#include "product.hpp"

kit::Dfa intersect([[maybe_unused]] const kit::Dfa& a, [[maybe_unused]] const kit::Dfa& b) {
  // TODO: Run the two side by side. Each pair of their states is one state of yours.
  kit::not_written_yet();
}
