#include "system/bytes.hpp"
#include "tests/bench.hpp"
#include "tests/fuzz_targets.hpp"

namespace trellis::grader {
namespace {

TEST(Fuzzing, EachTargetTakesItsSeeds) {
  for (const auto& [name, target] : fuzz_targets()) {
    const Strings seeds = target.seeds();
    EXPECT_FALSE(seeds.empty()) << name;
    for (const std::string& seed : seeds)
      EXPECT_NO_THROW(target.feed(seed)) << name << ": " << seed;
  }
}

}  // namespace
}  // namespace trellis::grader
