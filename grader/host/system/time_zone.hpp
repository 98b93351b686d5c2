// The clocks of the world, by the C library and the system's tables.
#pragma once

#include <optional>
#include <string>

namespace trellis::grader {

// What a clock shows, in minutes since it showed the beginning of 1970.
using Moment = long;
inline constexpr Moment one_day = 24L * 60;

// The zone that "Europe/Prague", "CET", "UTC+2" or "-05:00" means, as a value of TZ.
std::optional<std::string> zone_named(const std::string& name);

// What the clock of the zone `to` shows when that of `from` shows `moment`. It changes TZ for a
// while, so no other thread may be running.
Moment converted(Moment moment, const std::string& from, const std::string& to);

}  // namespace trellis::grader
