#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "clues/relations.hpp"

namespace trellis::grader {
namespace {

template <class T>
std::vector<T> lacking_in(const std::vector<T>& other, const std::vector<T>& items) {
  const std::set<T> there(other.begin(), other.end());
  std::vector<T> lacking = items;
  std::erase_if(lacking, [&](const T& item) { return there.contains(item); });
  return lacking;
}

template <class T>
std::size_t common_start(const std::vector<T>& a, const std::vector<T>& b) {
  return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

// `things` is "matches" or the like.
template <class T>
void relate_members(const std::vector<T>& right, const std::vector<T>& own, const char* things,
                    Relations& relations) {
  const auto add = [&](bool holds, const char* clause) {
    relations.add(Relations::Aspect::Extent, holds, fmt::format(fmt::runtime(clause), things));
  };
  const bool misses = !lacking_in(own, right).empty();
  const bool adds = !lacking_in(right, own).empty();
  const std::size_t agreed = common_start(right, own);
  const auto is_rest = [](const std::vector<T>& rest, const std::vector<T>& whole) {
    return !whole.empty() && std::equal(rest.begin(), rest.end(), whole.begin() + 1, whole.end());
  };
  add(own.empty(), "you give no {} at all");
  add(std::equal(own.begin(), own.end(), right.rbegin(), right.rend()),
      "the {} are right, but in reverse order");
  add(!misses && !adds && own.size() > right.size(), "the {} are right, but some stand twice");
  add(!misses && !adds && own.size() == right.size(), "the {} are right, but not their order");
  add(own.size() == 1 && agreed == 1,
      "the first of the {} is right, and all later ones are missing");
  add(agreed == own.size() && agreed + 1 == right.size(), "just the last of the {} is missing");
  add(is_rest(own, right), "just the first of the {} is missing");
  add(agreed == own.size(), "the {} are right as far as they go, but stop too early");
  add(agreed == right.size() && agreed + 1 == own.size(),
      "the {} are right, but one more follows them");
  add(is_rest(right, own), "the {} are right, but one more comes before them");
  add(misses && !adds, "you only miss {}, and never add one");
  add(adds && !misses, "you only add {}, and never miss one");
  add(own.size() == right.size(), "you give as many {} as there should be");
}

// Each is off by the same amount.
void relate_offset(const std::vector<int>& right, const std::vector<int>& own, const char* thing,
                   Relations& relations) {
  if (own.empty() || own.size() != right.size() || own == right) return;
  const std::int64_t more = std::int64_t{own[0]} - right[0];
  const bool is_even =
      std::ranges::equal(own, right, [&](int a, int b) { return std::int64_t{a} - b == more; });
  relations.add(Relations::Aspect::Amount, is_even,
                fmt::format("every {} is too {} by exactly {}", thing, more < 0 ? "small" : "large",
                            std::abs(more)));
}

std::vector<int> ends_in(const std::vector<Match>& matches) {
  std::vector<int> ends;
  ends.reserve(matches.size());
  for (const Match& match : matches) ends.push_back(match.end);
  return ends;
}

void relate_missed_and_added(const Input& input, const std::vector<Match>& right,
                             const std::vector<Match>& own, Relations& relations) {
  const int last = input.has("text") ? length(input.word_or_empty("text")) : -1;
  const auto length_of = [&](const Match& match) { return match_length(match, input); };
  const auto each = [&](const std::vector<Match>& matches, const char* clause, const auto& holds) {
    relations.add(Relations::Aspect::Place, !matches.empty() && std::ranges::all_of(matches, holds),
                  clause);
  };
  const auto beside = [&](const auto& holds) {
    return [&right, holds](const Match& match) {
      return std::ranges::any_of(right, [&](const Match& other) { return holds(match, other); });
    };
  };
  const std::vector<Match> missed = lacking_in(own, right);
  each(missed, "what you miss ends on the text's last symbol",
       [&](const Match& match) { return match.end == last; });
  each(missed, "what you miss begins on the text's first symbol",
       [&](const Match& match) { return match.end <= std::max(1, length_of(match)); });
  each(missed, "what you miss ends where a longer keyword ends",
       beside([](const Match& a, const Match& b) {
         return a.end == b.end && a.pattern.size() < b.pattern.size();
       }));
  each(missed, "what you miss overlaps an earlier match",
       beside([&](const Match& a, const Match& b) {
         return b.end < a.end && a.end - length_of(a) < b.end;
       }));
  const std::vector<Match> added = lacking_in(right, own);
  each(added, "what you add ends before the text begins",
       [](const Match& match) { return match.end <= 0; });
  each(added, "what you add ends past the text's end",
       [&](const Match& match) { return last >= 0 && match.end > last; });
  each(added, "what you add ends just after a true match",
       beside([](const Match& a, const Match& b) { return a.end == b.end + 1; }));
}

void relate_matches(const Input& input, const std::vector<Match>& right,
                    const std::vector<Match>& own, Relations& relations) {
  relate_missed_and_added(input, right, own, relations);
  relate_members(right, own, "matches", relations);
  relations.add(Relations::Aspect::Place, common_start(right, own) > 0,
                "all is right up to the first match");
  relate_offset(ends_in(right), ends_in(own), "end of a match", relations);
}

void relate_windows(const Search& right, const Search& own, Relations& relations) {
  const auto add = [&](bool holds, const char* clause) {
    relations.add(Relations::Aspect::Place, holds, clause);
  };
  const std::size_t agreed = common_start(right.windows, own.windows);
  const std::vector<int> ends = ends_in(right.matches);
  const bool follows_a_match =
      agreed > 0 && std::ranges::count(ends, right.windows[agreed - 1]) > 0;
  add(agreed == 0, "the first window is wrong already");
  add(follows_a_match && right.windows[agreed - 1] == ends[0],
      "the windows are right up to the first match, and not after it");
  add(follows_a_match, "the windows first go wrong just after a match");
  add(agreed > 0 && !follows_a_match, "the windows first go wrong after one that holds no match");
  add(right.matches == own.matches, "the matches are right");
  relate_offset(right.windows, own.windows, "window", relations);
  relate_members(right.windows, own.windows, "windows", relations);
  if (agreed == 0) return;
  // A window that is not there lies past the text's end, so further on than any that is.
  const bool is_known = agreed < right.windows.size() && agreed < own.windows.size();
  const bool is_short =
      is_known ? own.windows[agreed] < right.windows[agreed] : agreed == right.windows.size();
  if (is_known) {
    const std::int64_t more = std::int64_t{own.windows[agreed]} - right.windows[agreed];
    relations.add(Relations::Aspect::Amount, true,
                  fmt::format("the first wrong shift is too {} by exactly {}",
                              is_short ? "short" : "long", std::abs(more)));
  }
  relations.add(Relations::Aspect::Amount, true,
                is_short
                    ? "where the windows first go wrong, you try one that should not be tried"
                    : "where the windows first go wrong, you pass over one that should be tried");
}

void relate_by_index(const Items& right, const Items& own, Relations& relations) {
  const auto add = [&](bool holds, const std::string& clause) {
    relations.add(Relations::Aspect::Place, holds, clause);
  };
  const std::size_t agreed = common_start(right, own);
  if (own.size() != right.size()) {
    const auto more = std::ssize(own) - std::ssize(right);
    const char* way = more < 0 ? "short" : "long";
    relations.add(Relations::Aspect::Extent, true,
                  fmt::format("your list is too {} by exactly {}", way, std::abs(more)));
    relations.add(Relations::Aspect::Extent, true, fmt::format("your list is too {}", way));
    return add(agreed == std::min(own.size(), right.size()), "it is right as far as both go");
  }
  std::vector<WrongEntry> wrong;
  for (std::size_t i = 0; i < own.size(); ++i) {
    if (own[i] != right[i]) wrong.push_back({right[i], own[i]});
  }
  if (wrong.empty()) return;
  add(std::equal(own.begin(), own.end(), right.rbegin(), right.rend()),
      "your list is right, but in reverse order");
  add(agreed + 1 == own.size(), "only the last entry is wrong");
  add(agreed == 0 && wrong.size() == 1, "only the first entry is wrong");
  add(agreed == 0, "the first entry is wrong already");
  relate_entries(wrong, "entry", relations);
}

}  // namespace

void relate_lists(const Input& input, const List& right, const List& own, Relations& relations) {
  const std::vector<Match> due = matches_in(right).value_or(std::vector<Match>{});
  const std::vector<Match> given = matches_in(own).value_or(std::vector<Match>{});
  if (due != given) return relate_matches(input, due, given, relations);
  if (!due.empty()) {
    relations.add(Relations::Aspect::Extent, true,
                  "the ends are right, and only distances are wrong");
    std::vector<WrongEntry> wrong;
    for (std::size_t i = 0; i < due.size(); ++i) {
      const auto distance = [&](const List& list) {
        return list.items[i].end_at_distance().value_or(Item::EndAtDistance{}).distance;
      };
      if (distance(right) != distance(own)) wrong.push_back({distance(right), distance(own)});
    }
    if (!wrong.empty()) relate_entries(wrong, "distance", relations);
    return;
  }
  if (!right.entry.empty()) return relate_by_index(right.items, own.items, relations);
  relate_members(texts_of(right.items), texts_of(own.items), "items", relations);
  const auto numbers = [](const Items& items) {
    std::vector<int> all;
    for (const Item& item : items) all.push_back(item.number().value_or(0));
    return all;
  };
  if (std::ranges::all_of(own.items, [](const Item& item) { return item.number().has_value(); }))
    relate_offset(numbers(right.items), numbers(own.items), "item", relations);
}

void relate_searches(const Input& input, const Search& right, const Search& own,
                     Relations& relations) {
  if (right.windows != own.windows) return relate_windows(right, own, relations);
  relate_matches(input, right.matches, own.matches, relations);
  relations.add(Relations::Aspect::Amount, !right.windows.empty(), "the windows are right");
}

}  // namespace trellis::grader
