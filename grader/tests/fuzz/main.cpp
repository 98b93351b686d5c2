// libFuzzer's way in. TRELLIS_FUZZ names the target, and its seeds are written into the folder that
// is the last argument.
#include <cstdint>
#include <cstdlib>

#include "system/files.hpp"
#include "tests/fuzz_targets.hpp"

namespace {

const trellis::grader::FuzzTarget& target() {
  static const char* const name = std::getenv("TRELLIS_FUZZ");
  return trellis::grader::fuzz_targets().at(name != nullptr ? name : "");
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter)
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  const std::filesystem::path corpus = (*argv)[*argc - 1];
  int number = 0;
  for (const std::string& seed : target().seeds()) {
    if (is_directory(corpus)) trellis::grader::write_file(corpus / std::to_string(++number), seed);
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  target().feed({reinterpret_cast<const char*>(bytes), size});
  return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
