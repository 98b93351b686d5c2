// Days and times as people and course systems write them.
#pragma once

#include "system/time_zone.hpp"

namespace trellis::grader {

struct TypedTime {
  Moment shown = 0;
  std::string zone{};  // "" if none was written

  // Without both zones, it is as it was written. For one thread only.
  [[nodiscard]] Moment on_clock_of(const std::string& course_zone) const {
    return zone.empty() || course_zone.empty() ? shown : converted(shown, zone, course_zone);
  }
};

// 2026-03-01 23:59; Apr 10, 2026 11:59pm ET; Sonntag, 1. März 2026, 20:00; and the like. Seconds
// are dropped. A day alone means its last minute, and so does midnight. Nothing if the year is
// missing, or if the day and the month could change places, as in 3/4/2026.
std::optional<TypedTime> parse_time(const std::string& text);

// For a message about a text that is none.
inline constexpr const char* how_to_write_a_time =
    "write it as 2026-04-10 23:59 or Apr 10, 2026 11:59pm, and add a zone such as Europe/Prague if "
    "you like";

}  // namespace trellis::grader
