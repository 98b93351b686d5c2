// A day and a time on the course's own clock. No time zone is known, and none is converted.
#pragma once

#include <optional>
#include <string>

namespace trellis::grader {

// In minutes since 1970 began.
using Moment = long;
inline constexpr Moment one_day = 24L * 60;

// 2026-03-01 23:59 or the like, or as Moodle has it in English: Sunday, 1 March 2026,
// 11:59 PM. Seconds are dropped. A day alone means its last minute.
std::optional<Moment> parse_moment(const std::string& text);

}  // namespace trellis::grader
