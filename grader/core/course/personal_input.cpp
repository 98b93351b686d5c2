#include "course/personal_input.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {
namespace {

constexpr int candidates = 8;

bool fits(const Worksheet& worksheet, const Input& input, Bounds bounds) {
  const int size = worksheet.size(input);
  return size >= bounds.least && size <= bounds.most;
}

// Under `format: 2`.
Input first_to_meet(const InputStandard& standard, const Construction& construction, Bounds size,
                    Random random) {
  Input drawn;
  const bool is_found = draw_inputs(construction, size, random, [&](const Input& input) {
    drawn = input;
    return standard.is_met_by(construction, input);
  });
  if (!is_found) throw GraderError("no personal input of that size is found");
  return drawn;
}

}  // namespace

Input input_for(const WrittenTask& written, const Construction& construction, std::string_view seed,
                std::string_view task_id, std::string_view student) {
  if (written.input) return *written.input;
  if (written.standard)
    return first_to_meet(*written.standard, construction, written.size,
                         Random{seed, task_id, "personal 2", student});
  Random random{seed, task_id, "personal", student};
  Input best;
  int most_shown = -1;
  const bool has_kinds = construction.worksheet.has_kinds;
  for (int number = 0, found = 0; found < (has_kinds ? 1 : candidates); ++number) {
    if (number == 100'000) throw GraderError("no personal input of that size is found");
    const int drawn = has_kinds ? random.below(100'000) : number;
    const Input input = construction.generate(random, Group::Small, drawn);
    if (!fits(construction.worksheet, input, written.size)) continue;
    ++found;
    if (const int shown = mistakes_shown(construction, input); shown > most_shown) {
      most_shown = shown;
      best = input;
    }
  }
  return best;
}

WrittenTask personal_task(const Construction& construction) {
  const Bounds size = construction.worksheet.usual_size;
  return {.size = size, .standard = standard_for(construction, size)};
}

Bounds read_size(const Data& data, const Construction& construction) {
  const std::vector<Data> ends = data.one_or_more();
  if (ends.empty() || ends.size() > 2) data.fail("write the size as [least, most]");
  const int least = ends.front().integer(1, 1000);
  const Bounds bounds{least, ends.back().integer(least, 1000)};
  Random random{"size"};
  int found = 0;
  for (int number = 0; number < 2000 && found < 10; ++number) {
    found +=
        fits(construction.worksheet, construction.generate(random, Group::Small, number), bounds)
            ? 1
            : 0;
  }
  if (found < 10) {
    const Worksheet& worksheet = construction.worksheet;
    data.fail(
        fmt::format("inputs of this size are too rare to draw; it counts {}, and [{}, {}] is usual",
                    worksheet.size_unit, worksheet.usual_size.least, worksheet.usual_size.most));
  }
  return bounds;
}

}  // namespace trellis::grader
