#include <fmt/core.h>

#include <algorithm>

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "paper/line_questions.hpp"

namespace trellis::grader {
namespace {

int read_position(const std::string& item, const Place& place) {
  if (const std::optional<int> number = whole_number(item)) return *number;
  throw InputError(place, in_quotes(item) + " is no position; write numbers, or - for none");
}

Strings listed(const std::optional<Entry>& entry) {
  if (!entry || means_nothing(join(entry->items, " "))) return {};
  // A spreadsheet may hold the whole list in one cell.
  return entry->items.size() == 1 ? items_of(entry->items[0]) : entry->items;
}

std::vector<Match> read_matches(const std::optional<Entry>& entry, bool with_patterns) {
  const Strings items = listed(entry);
  std::vector<Match> matches;
  for (std::size_t i = 0; i < items.size();) {
    const int end = read_position(items[i].substr(0, items[i].find(':')), entry->place);
    ++i;
    if (!with_patterns) {
      matches.push_back({end, U""});
      continue;
    }
    if (i == items.size())
      throw InputError(entry->place, "each match is its end and its pattern, as in: 3 acb, 6 aba");
    // Several patterns may share one end.
    do {
      matches.push_back({end, to_word(items[i++], entry->place)});
    } while (i < items.size() && std::isdigit(static_cast<unsigned char>(items[i][0])) == 0);
  }
  return matches;
}

class SearchMarker {
 public:
  SearchMarker(const Asked& asked, const WindowShift& shift, const Search& own)
      : input_(asked.input), right_(std::get<Search>(asked.right)), shift_(shift), own_(own) {
    for (const Marking& earlier : asked.earlier) {
      right_tables_.push_back(std::get<Table>(earlier.right));
      own_tables_.push_back(std::get<Table>(earlier.is_sound() ? *earlier.answer : earlier.right));
    }
  }

  // `due` is where the next window may stand: by the right tables or by the student's own, and from
  // the window as written or, after a slip of the pen, from where that should have been.
  void mark_windows(const Place& place, Marking& marking) const {
    std::vector<int> due{right_.windows.empty() ? text_length() + 1 : right_.windows[0]};
    for (int i = 0; i < std::ssize(own_.windows); ++i) {
      const int window = own_.windows[i];
      const bool follows = window <= text_length() && std::ranges::count(due, window) > 0;
      marking.count(
          follows && std::ranges::count(right_.windows, window) > 0, follows,
          {place,
           i == 0 ? "the first window" : fmt::format("the window after {}", own_.windows[i - 1]),
           should_be(due[0] > text_length() ? "none" : std::to_string(due[0]),
                     std::to_string(window)),
           0, i + 1});
      std::vector<int> next;
      add_next(window, next);
      if (!follows) add_next(due[0], next);
      due = next.empty() ? std::vector{text_length() + 1} : next;
    }
    while (std::ranges::max(due) <= text_length()) {
      marking.count(false, false,
                    {place, "a window at the end", should_be(std::to_string(due[0]), "")});
      add_next(std::exchange(due, {})[0], due);
    }
  }

  void mark_matches(const Place& place, Marking& marking) const {
    std::set<Match> unlisted(right_.matches.begin(), right_.matches.end());
    for (int i = 0; i < std::ssize(own_.matches); ++i) {
      marking.count(unlisted.erase(own_.matches[i]) == 1, false,
                    {place, "the match at " + match_text(own_.matches[i]),
                     "is none, or stands twice", 1, i + 1});
    }
    for (const Match& match : unlisted) {
      const bool window_was_skipped =
          !own_.windows.empty() && std::ranges::count(own_.windows, match.end) == 0;
      marking.count(false, window_was_skipped,
                    {place, "the list of matches", "lacks " + match_text(match)});
    }
  }

 private:
  [[nodiscard]] int text_length() const { return length(input_.word("text")); }

  void add_next(int window, std::vector<int>& next) const {
    if (right_.windows.empty() || window < right_.windows[0] || window > text_length()) return;
    for (const auto* tables : {&right_tables_, &own_tables_}) {
      const std::optional<int> shift = shift_(input_, *tables, window);
      if (shift && *shift > 0) next.push_back(window + *shift);
    }
  }

  const Input& input_;
  const Search& right_;
  const WindowShift& shift_;
  const Search& own_;
  std::vector<Table> right_tables_;
  std::vector<Table> own_tables_;
};

std::string search_form(const std::string& key, const Search& right, bool filled) {
  if (!filled) return "windows:\n" + key + ":\n";
  Strings windows;
  for (const int window : right.windows) windows.push_back(std::to_string(window));
  Strings matches;
  for (const auto& [end, pattern] : right.matches) {
    matches.push_back(std::to_string(end) +
                      (pattern.empty() ? "" : " " + quoted_if_needed(to_utf8(pattern))));
  }
  return fmt::format("windows: {}\n{}: {}\n", windows.empty() ? "-" : join(windows), key,
                     matches.empty() ? "-" : join(matches));
}

}  // namespace

Question search_question(std::string function, double weight, bool with_patterns,
                         WindowShift shift) {
  const std::string key = with_patterns ? "matches" : "ends";
  return {"search",
          std::move(function),
          weight,
          [](const Input&) {
            return Strings{"windows,", "ends,", "end,", "matches end at,", "matches,"};
          },
          [key](const Input&, const Answer& right, bool filled) {
            return search_form(key, std::get<Search>(right), filled);
          },
          [key, with_patterns, shift = std::move(shift)](const Asked& asked, Sheet& sheet) {
            const std::optional<Entry> windows = sheet.entry("windows");
            std::optional<Entry> matches;
            for (const char* spelling : {"ends", "end", "matches end at", "matches"}) {
              if (sheet.entry(spelling)) matches = sheet.entry(spelling);
            }
            if (!windows && !matches) return Marking{};
            Search own{{}, read_matches(matches, with_patterns)};
            std::sort(own.matches.begin(), own.matches.end());
            for (const std::string& item : listed(windows))
              own.windows.push_back(read_position(item, windows->place));

            const auto& right = std::get<Search>(asked.right);
            Marking marking{.answer = own,
                            .as_read = answer_figure(own, asked.input),
                            .due = static_cast<int>(right.windows.size() + right.matches.size())};
            if (!windows || !matches)
              marking.form_faults.push_back(
                  fmt::format("Nothing stands after '{}:'.", windows ? key : "windows"));
            const SearchMarker marker(asked, shift, own);
            marker.mark_windows(windows ? windows->place : sheet.at(0), marking);
            marker.mark_matches(matches ? matches->place : sheet.at(0), marking);
            return marking;
          }};
}

}  // namespace trellis::grader
