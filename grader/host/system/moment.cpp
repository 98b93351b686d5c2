#include "system/moment.hpp"

#include <ctime>

#include "formats/phrases.hpp"

namespace trellis::grader {

std::optional<Moment> parse_moment(const std::string& text) {
  const std::string plain = replace_all(replace_all(text, "\u202f", " "), "\u00a0", " ");
  for (const char* format :
       {"%Y-%m-%d %H:%M:%S", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%d-%H-%M-%S", "%Y-%m-%d %H:%M",
        "%Y-%m-%dT%H:%M", "%Y-%m-%d", "%Y/%m/%d %H:%M:%S", "%Y/%m/%d %H:%M", "%d %B %Y %H:%M",
        "%A, %d %B %Y, %I:%M %p", "%A, %d %B %Y, %H:%M", "%A, %B %d, %Y, %I:%M %p"}) {
    std::tm parts{};
    parts.tm_hour = 23;
    parts.tm_min = 59;
    const char* rest = strptime(plain.c_str(), format, &parts);
    if (rest == nullptr || *rest != '\0' || parts.tm_year < 70) continue;
    const int day = parts.tm_mday;
    parts.tm_sec = 0;
    const std::time_t seconds = timegm(&parts);
    if (parts.tm_mday == day) return seconds / 60;  // or else it was a day such as 30 February
  }
  return std::nullopt;
}

}  // namespace trellis::grader
