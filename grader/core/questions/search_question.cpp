#include <fmt/format.h>

#include <algorithm>

#include "questions/line_questions.hpp"
#include "questions/list_questions.hpp"

namespace trellis::grader {
namespace {

class SearchMarker {
 public:
  SearchMarker(const Asked& asked, const WindowShift& shift, const Search& own)
      : asked_(asked),
        input_(asked.input),
        right_(std::get<Search>(asked.right)),
        shift_(shift),
        own_(own) {}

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
      marking.count(
          false, false,
          {place, "the list of windows", "stops too early: it lacks " + std::to_string(due[0])});
      add_next(std::exchange(due, {})[0], due);
    }
  }

 private:
  [[nodiscard]] int text_length() const { return length(input_.word("text")); }

  void add_next(int window, std::vector<int>& next) const {
    if (right_.windows.empty() || window < right_.windows[0] || window > text_length()) return;
    for (const bool by_own : {false, true}) {
      const auto table_of = [&](const Part& part) -> const Answer& {
        const Marking& table = asked_.marking_of(part);
        return by_own && table.can_be_built_on() ? *table.answer : table.right;
      };
      const std::optional<int> shift = shift_(input_, table_of, window);
      if (shift && *shift > 0) next.push_back(window + *shift);
    }
  }

  const Asked& asked_;
  const Input& input_;
  const Search& right_;
  const WindowShift& shift_;
  const Search& own_;
};

std::string search_form(const std::string& key, const Search& right, bool filled) {
  if (!filled) return "windows:\n" + key + ":\n";
  Strings windows;
  for (const int window : right.windows) windows.push_back(std::to_string(window));
  return fmt::format("windows: {}\n{}: {}\n", windows.empty() ? "-" : join(windows), key,
                     matches_text(right.matches));
}

}  // namespace

Question search_question(const Part& part, double weight, bool with_patterns, WindowShift shift) {
  const std::string key = with_patterns ? "matches" : "ends";
  return {"search",
          &part,
          weight,
          [](const Input&) {
            EntryKeys keys = match_keys();
            keys.push_back({.name = "windows", .runs_on = EntryKey::RunsOn::WithNumbers});
            return keys;
          },
          [key](const Input&, const Answer& right, bool filled) {
            return search_form(key, std::get<Search>(right), filled);
          },
          [key, with_patterns, shift = std::move(shift)](const Asked& asked, AnswerSheet& sheet) {
            const std::optional<Entry> windows = sheet.entry("windows");
            const std::optional<Entry> matches = matches_entry(sheet);
            if (!windows && !matches) return Marking{};
            const Search own{read_positions(windows), read_matches(matches, with_patterns)};
            const auto& right = std::get<Search>(asked.right);
            Marking marking{.answer = own,
                            .as_read = answer_figure(own, asked.input),
                            .due = static_cast<int>(right.windows.size() + right.matches.size())};
            if (!windows || !matches)
              marking.form_faults.push_back(
                  fmt::format("Nothing stands after '{}:'.", windows ? key : "windows"));
            const SearchMarker marker(asked, shift, own);
            marker.mark_windows(windows ? windows->place : sheet.at(0), marking);
            const auto was_skipped = [&](const Match& match, bool is_listed) {
              return !is_listed && !own.windows.empty() &&
                     std::ranges::count(own.windows, match.end) == 0;
            };
            mark_matches(right.matches, own.matches, matches ? matches->place : sheet.at(0), 1,
                         was_skipped, marking);
            return marking;
          }};
}

}  // namespace trellis::grader
