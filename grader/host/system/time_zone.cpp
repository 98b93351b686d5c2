#include "system/time_zone.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <map>
#include <regex>

#include "formats/tokens.hpp"

namespace trellis::grader {
namespace {

// POSIX counts westwards.
std::string zone_at(int minutes_east) {
  return fmt::format("ZZZ{}{}:{:02}", minutes_east > 0 ? '-' : '+', std::abs(minutes_east) / 60,
                     std::abs(minutes_east) % 60);
}

class InZone {
 public:
  explicit InZone(const std::string& zone) {
    if (const char* old = std::getenv("TZ")) before_ = old;
    setenv("TZ", zone.c_str(), 1);
    tzset();
  }
  InZone(const InZone&) = delete;
  InZone& operator=(const InZone&) = delete;
  ~InZone() {
    before_ ? setenv("TZ", before_->c_str(), 1) : unsetenv("TZ");
    tzset();
  }

 private:
  std::optional<std::string> before_;
};

}  // namespace

std::optional<std::string> zone_named(const std::string& name) {
  static const std::map<std::string, int> hours_east{
      {"z", 0},    {"utc", 0},   {"gmt", 0},   {"aoe", -12}, {"wet", 0},  {"west", 1},
      {"bst", 1},  {"cest", 2},  {"mesz", 2},  {"eest", 3},  {"edt", -4}, {"cdt", -5},
      {"mdt", -6}, {"pdt", -7},  {"hst", -10}, {"jst", 9},   {"kst", 9},  {"sgt", 8},
      {"hkt", 8},  {"aest", 10}, {"aedt", 11}};
  // People write the winter's name all year, and mean their own clock.
  static const std::map<std::string, std::string> regions{
      {"cet", "Europe/Berlin"},          {"mez", "Europe/Berlin"},
      {"eet", "Europe/Helsinki"},        {"et", "America/New_York"},
      {"est", "America/New_York"},       {"eastern", "America/New_York"},
      {"ct", "America/Chicago"},         {"cst", "America/Chicago"},
      {"central", "America/Chicago"},    {"mt", "America/Denver"},
      {"mst", "America/Denver"},         {"mountain", "America/Denver"},
      {"pt", "America/Los_Angeles"},     {"pst", "America/Los_Angeles"},
      {"pacific", "America/Los_Angeles"}};
  static const std::regex offset(R"((?:utc|gmt)?([+-])(\d\d?)(?::?([0-5]\d))?)");
  static const std::regex place(R"([A-Za-z]+(/[A-Za-z0-9_+-]+){1,2})");
  const std::string lower = lower_case(name);
  if (name.size() > 60) return std::nullopt;
  if (hours_east.contains(lower)) return zone_at(60 * hours_east.at(lower));
  if (std::smatch parts; std::regex_match(lower, parts, offset)) {
    const int minutes = 60 * std::stoi(parts[2]) + (parts[3].matched ? std::stoi(parts[3]) : 0);
    if (minutes > 14 * 60) return std::nullopt;
    return zone_at(parts[1] == "+" ? minutes : -minutes);
  }
  const std::string region = regions.contains(lower) ? regions.at(lower) : name;
  std::error_code error;
  const bool is_known = std::regex_match(region, place) &&
                        std::filesystem::is_regular_file("/usr/share/zoneinfo/" + region, error);
  return is_known ? std::optional(region) : std::nullopt;
}

Moment converted(Moment moment, const std::string& from, const std::string& to) {
  std::time_t seconds = moment * 60;
  std::tm parts{};
  gmtime_r(&seconds, &parts);
  parts.tm_isdst = -1;
  const InZone there(from);
  seconds = std::mktime(&parts);
  const InZone here(to);
  localtime_r(&seconds, &parts);
  return timegm(&parts) / 60;
}

}  // namespace trellis::grader
