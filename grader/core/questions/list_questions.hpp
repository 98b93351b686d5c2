// Questions whose answer is a list on one line, after `key:`.
#pragma once

#include "questions/question.hpp"

namespace trellis::grader {

// What an item of a List is: a number, a position in a regex, a word, or an end and its distance.
enum class ListOf { Numbers, Positions, Words, Distances };

// What the entry with this index comes to by the student's own entries before it; or a blank.
using EntryFollows = std::function<Item(const Input&, const Items& own, int index)>;

// The matches that the student's own earlier answers give, if those can be built on. A wrong or a
// missing match that agrees with them is carried.
using MatchesFollow = std::function<std::optional<std::vector<Match>>(const Asked&)>;

Question list_question(const std::string& key, const Part& part, double weight,
                       ListOf items = ListOf::Numbers, EntryFollows follows = nullptr,
                       MatchesFollow ends = nullptr);

// `ends:`, or `matches:` if there are several patterns.
Question matches_question(const Part& part, double weight, bool with_patterns,
                          MatchesFollow follow = nullptr);

// ---- For these and the question that asks for the windows too

// The keys under which matches are looked for, and the entry under any of them.
EntryKeys match_keys();
std::optional<Entry> matches_entry(const AnswerSheet& sheet);

// These take a missing entry or a dash for an empty list, and throw InputError.
std::vector<int> read_positions(const std::optional<Entry>& entry);
std::vector<Match> read_matches(const std::optional<Entry>& entry, bool with_patterns);

// "3 acb, 6 aba" or "-"
std::string matches_text(const std::vector<Match>& matches);

// Whether it is carried that this match is listed though it is none, or is not listed.
using IsCarried = std::function<bool(const Match&, bool is_listed)>;

// Counts each match that is listed or due. `row` is theirs in the figure. A match that is
// listed in place of another is one slip.
void mark_matches(const std::vector<Match>& right, const std::vector<Match>& own,
                  const Place& place, int row, const IsCarried& is_carried, Marking& marking);

}  // namespace trellis::grader
