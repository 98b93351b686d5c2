#include "system/moment.hpp"

#include <algorithm>
#include <array>
#include <ctime>
#include <regex>

#include "formats/tokens.hpp"

namespace trellis::grader {
namespace {

// From 1, or 0. In English, German, French, Spanish, Italian, Portuguese, Dutch, Czech and Polish.
int month_named(const std::string& word) {
  static constexpr std::array names{
      "january jan januar jänner janvier janv enero gennaio janeiro januari ledna leden stycznia",
      "february feb februar février févr febrero febbraio fevereiro februari února únor lutego",
      "march mar märz mär mars marzo março maart března březen marca",
      "april apr avril avr abril aprile dubna duben kwietnia",
      "may mai mayo maggio maio mei května květen maja",
      "june jun juni juin junio giugno junho června červen czerwca",
      "july jul juli juillet juil julio luglio julho července červenec lipca",
      "august aug août agosto augustus srpna srpen sierpnia",
      "september sep sept septembre septiembre settembre setembro září września",
      "october oct oktober okt octobre octubre ottobre outubro října říjen października",
      "november nov novembre noviembre novembro listopadu listopad listopada",
      "december dec dezember dez décembre déc diciembre dicembre dezembro prosince prosinec "
      "grudnia"};
  for (std::size_t i = 0; i < names.size(); ++i) {
    if ((' ' + std::string(names[i]) + ' ').find(' ' + word + ' ') != npos)
      return static_cast<int>(i) + 1;
  }
  return 0;
}

// Takes a zone from the end of `text`. An offset needs a time before it, or a day would pass for
// one.
std::string take_zone(std::string& text) {
  static const std::regex named(R"((.*[\d\s,])\(?([A-Za-z][A-Za-z0-9_/+:-]*)\)?)");
  static const std::regex offset(R"((.*(?::\d\d|\.\d+|[AaPp]\.?[Mm]\.?)\s*)([+-][\d:]+))");
  for (const std::regex* pattern : {&named, &offset}) {
    std::smatch parts;
    const std::optional<std::string> zone =
        std::regex_match(text, parts, *pattern) ? zone_named(parts[2]) : std::nullopt;
    if (!zone) continue;
    text = trimmed(parts[1].str());
    return *zone;
  }
  return "";
}

// Takes the time from the end of `text`, and gives it in minutes; or -1 if no clock shows it.
int take_time_of_day(std::string& text) {
  // Brightspace writes 926 PM, since a file's name cannot have a colon.
  static const std::regex twelve(
      R"((.*[\s,t@])(\d\d??)(?:[:.]?(\d\d)(?::\d\d)?)?\s*([ap])\.?\s?m\.?)");
  static const std::regex twenty_four(
      R"((.*[\s,t@])(\d\d?)[:.h](\d\d)(?::\d\d(?:\.\d+)?)?()\s*(?:uhr|h)?)");
  static const std::regex in_a_file_name(R"((\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-\d\d())");
  static const std::regex in_words(R"((.*[\s,])(noon|midnight))");
  constexpr int last_minute = one_day - 1;
  std::smatch parts;
  int minutes = last_minute;
  if (std::regex_match(text, parts, in_words)) {
    if (parts[2] == "noon") minutes = 12 * 60;
  } else if (std::regex_match(text, parts, twelve) || std::regex_match(text, parts, twenty_four) ||
             std::regex_match(text, parts, in_a_file_name)) {
    int hour = std::stoi(parts[2]);
    const int minute = parts[3].matched ? std::stoi(parts[3]) : 0;
    if (parts[4].length() > 0) {
      if (hour > 12) return -1;
      hour = hour % 12 + (parts[4] == "p" ? 12 : 0);
    }
    minutes = hour * 60 + minute;
    if (minute > 59 || minutes > one_day) return -1;
  } else {
    return minutes;
  }
  text = parts[1].str();
  return minutes;
}

struct Day {
  int year = 0;
  int month = 0;
  int day = 0;
};

Day day_of(const std::vector<int>& numbers, int month, bool has_dots) {
  if (month > 0) {
    if (numbers.size() != 2) return {};
    return {std::max(numbers[0], numbers[1]), month, std::min(numbers[0], numbers[1])};
  }
  if (numbers.size() != 3) return {};
  const auto [first, second, third] = std::array{numbers[0], numbers[1], numbers[2]};
  if (first > 31) return {first, second, third};
  if (has_dots || first > 12 || first == second) return {third, second, first};
  return second > 12 ? Day{third, first, second} : Day{};
}

// Whatever word comes before all else is taken for the day of the week.
Day day_in(const std::string& text) {
  static const std::regex piece(R"((\d{1,4})(?:st|nd|rd|th|er)?|[^\s\d.,/@-]+)");
  std::vector<int> numbers;
  int month = 0;
  for (std::sregex_iterator at(text.begin(), text.end(), piece), end; at != end; ++at) {
    if ((*at)[1].matched) {
      numbers.push_back(std::stoi((*at)[1]));
    } else if (const int named = month_named(at->str()); named > 0) {
      month = named;
    } else if (!is_among(at->str(), {"at", "t", "of", "de", "um", "à", "feira"}) &&
               at->position() > 0) {
      return {};
    }
  }
  return day_of(numbers, month, text.find('.') != npos);
}

}  // namespace

std::optional<TypedTime> parse_time(const std::string& text) {
  if (text.size() > 100) return std::nullopt;
  std::string rest = trimmed(replace_all(replace_all(text, "\u202f", " "), "\u00a0", " "));
  const std::string zone = take_zone(rest);
  rest = lower_case(rest);
  const int minutes = take_time_of_day(rest);
  const auto [year, month, day] = day_in(rest);
  if (minutes < 0 || year < 1970) return std::nullopt;
  std::tm parts{};
  parts.tm_year = year - 1900;
  parts.tm_mon = month - 1;
  parts.tm_mday = day;
  const std::time_t seconds = timegm(&parts);
  if (parts.tm_mday != day || parts.tm_mon != month - 1) return std::nullopt;  // as 30 February
  return TypedTime{seconds / 60 + minutes, zone};
}

}  // namespace trellis::grader
