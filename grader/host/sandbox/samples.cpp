#include "sandbox/samples.hpp"

#include <fmt/format.h>

#include <cstring>
#include <map>

namespace trellis::grader {

std::vector<CallStack> named_samples(std::string_view bytes,
                                     const std::function<std::string(Strings)>& addr2line) {
  std::vector<std::uint64_t> addresses(bytes.size() / sizeof(std::uint64_t));
  if (addresses.empty()) return {};
  std::memcpy(addresses.data(), bytes.data(), addresses.size() * sizeof(std::uint64_t));
  std::map<std::uint64_t, CallStack> calls_at;  // several, where one is inlined into another
  Strings arguments{"--addresses", "--functions", "--inlines"};
  for (const std::uint64_t address : addresses) {
    if (calls_at.try_emplace(address).second) arguments.push_back(fmt::format("{:#x}", address));
  }

  // Each address is repeated, and then has two lines for each call.
  const Strings lines = lines_of(addr2line(arguments));
  CallStack* calls = nullptr;
  for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
    if (lines[i].starts_with("0x")) {
      calls = &calls_at[std::strtoull(lines[i].c_str(), nullptr, 16)];
    } else if (calls != nullptr) {
      calls->push_back({lines[i], lines[i + 1]});
      ++i;
    }
  }

  constexpr std::size_t most_calls = 500;
  std::vector<CallStack> samples(1);
  for (const std::uint64_t address : addresses) {
    if (address == 0) {
      samples.emplace_back();
      continue;
    }
    for (const Frame& frame : calls_at[address]) {
      if (samples.back().size() < most_calls) samples.back().push_back(frame);
    }
  }
  samples.pop_back();
  return samples;
}

}  // namespace trellis::grader
