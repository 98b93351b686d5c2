#include "marking/batch.hpp"

namespace trellis::grader {

std::vector<BatchReply> run_batch(const Compiled& program, std::span<const PreparedCase> tests,
                                  const RunLimits& limits) {
  std::string request;
  kit::wire::write(request, kit::wire::batch_mark);
  for (const PreparedCase& test : tests) {
    kit::wire::write(request, static_cast<std::int32_t>(test.request.size()));
    request += test.request;
  }
  // An endless loop is met again when its case runs alone, so little time is spent on it here.
  RunLimits shorter = limits;
  shorter.cpu_seconds /= 4;
  const Run run = program.run(request, shorter);
  if (run.cpu_seconds > limits.cpu_seconds || run.end == Run::End::OutputLimit) return {};

  constexpr std::size_t head_size = 3 * sizeof(std::int32_t);
  std::vector<BatchReply> replies;
  std::int32_t printed = 0;
  for (std::string_view rest = run.reply;
       rest.size() >= head_size && replies.size() < tests.size();) {
    const auto [mark, printed_now, size] =
        kit::wire::Reader(rest).read<std::tuple<std::int32_t, std::int32_t, std::uint32_t>>();
    rest.remove_prefix(head_size);
    if (mark != kit::wire::batch_mark || size > rest.size()) break;
    replies.push_back({std::string(rest.substr(0, size)), printed_now != printed});
    printed = printed_now;
    rest.remove_prefix(size);
  }
  return replies;
}

}  // namespace trellis::grader
