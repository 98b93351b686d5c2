#include "marking/sheet_notes.hpp"

#include <fmt/format.h>
#include <algorithm>

namespace trellis::grader {
namespace {

constexpr std::size_t max_slips_told = 8;

void tell_slips(const Marking& marking, Notes& notes) {
  Strings where;
  Strings what;
  for (const Slip& slip : marking.slips) {
    if (where.size() == max_slips_told) break;
    where.push_back(located(slip.place, "look at " + slip.where + "."));
    what.push_back(located(slip.place, slip.where + " " + slip.what + "."));
  }
  for (Strings* lines : {&where, &what}) {
    if (marking.slips.size() > max_slips_told)
      lines->push_back(fmt::format("And {} more.", marking.slips.size() - max_slips_told));
  }
  if (!where.empty()) {
    notes.add_until(Disclosure::Hints, Disclosure::Hints, Paragraph{join(where, "\n")});
    notes.say(Disclosure::Full, join(what, "\n"));
  }
  if (marking.carried > 0 && !marking.is_sound()) {
    notes.say(Disclosure::Hints,
              "With slips in more than a third of the entries, those that follow from them are "
              "wrong too.");
  } else if (marking.carried > 0) {
    notes.say(
        Disclosure::Hints,
        marking.carried == 1
            ? "One entry follows rightly from an earlier slip, and costs nothing more."
            : fmt::format("{} entries follow rightly from an earlier slip, and cost nothing more.",
                          marking.carried));
  }
}

// Many students come upon a small automaton or regex, or one that is a single edit from right.
void note_oddity(const Marking& marking, PartResult& result) {
  if (!marking.answer || !marking.guess.empty() || marking.is_near_a_guess ||
      marking.is_explained || result.mistake)
    return;
  if (!marking.own_credit) {
    result.oddity = static_cast<int>(std::ranges::count_if(marking.slips, [](const Slip& slip) {
      return slip.row >= 0 && !slip.what.ends_with("you have nothing");
    }));
    return;
  }
  const auto* automaton = std::get_if<Automaton>(&*marking.answer);
  const auto* regex = std::get_if<Regex>(&*marking.answer);
  const bool is_large =
      automaton != nullptr ? automaton->nfa.size() >= 4 : regex != nullptr && regex->size() >= 12;
  result.oddity = !is_large ? 0 : marking.edits == 1 ? 1 : 2;
  result.build =
      automaton != nullptr ? std::to_string(automaton->nfa.size()) : content_of(marking.as_read);
}

}  // namespace

std::string located(const Place& place, const std::string& text) {
  return InputError(place, text).what();
}

void show_reading(const Marking& marking, bool with_slips, Notes& notes) {
  Figure figure = marking.as_read;
  figure.caption = "Read as";
  constexpr std::size_t max_whole_rows = 40;
  const auto fitted = [&](const Figure& whole) {
    return SideBySide{whole.rows.size() > max_whole_rows ? cropped(whole) : clipped(whole)};
  };
  if (with_slips) {
    for (const Slip& slip : marking.slips) figure.mark(slip.row, slip.column);
  }
  // A traced word is a case, which a hint may not show.
  if (with_slips && !marking.traced.empty()) {
    notes.add_until(Disclosure::Hints, Disclosure::Hints, fitted(figure));
    figure.dot = marking.traced;
    return notes.add(Disclosure::Full, fitted(figure));
  }
  notes.add(Disclosure::Hints, fitted(figure));
}

void write_up(const Marking& marking, PartResult& result) {
  result.verdict = marking.credit() == 1 ? Verdict::Passed
                   : marking.past_limit  ? Verdict::TimeLimit
                                         : Verdict::WrongAnswer;
  const int wrong = marking.lost();
  if (marking.own_credit) {
    result.summary = marking.summary;
  } else {
    result.groups = {{"entries", marking.entries - wrong, marking.entries}};
    result.summary = fmt::format("{} of {} {}", marking.entries - wrong, marking.entries,
                                 marking.entries == 1 ? "entry" : "entries");
  }
  tell_slips(marking, result.notes);
  result.misjudged = marking.misjudged;
  if (!marking.pattern.empty())
    result.clues = {{Clue::Kind::Pattern, replace_all(marking.pattern, "\n", " ")}};
  const Figure& figure = marking.as_read;
  for (const Slip& slip : marking.slips) {
    const bool has_column =
        figure.has_header && slip.column >= 0 && slip.column < std::ssize(figure.rows[0]);
    result.spots.push_back(
        {slip.place.line, slip.column, has_column ? figure.rows[0][slip.column].text : ""});
  }
  for (const Block& block : marking.hints) result.notes.add(Disclosure::Hints, block);
  for (const Block& block : marking.remarks) result.notes.add(Disclosure::Full, block);
}

void note_likeness(const Marking& marking, PartResult& result) {
  note_oddity(marking, result);
  result.likeness = marking.likeness;
  result.departure = marking.departure;
  if (marking.own_credit || marking.slips.empty()) return;
  for (const Slip& slip : marking.slips) result.likeness += slip.where + slip.what;
  result.departure = fmt::format("The first of them is told: {} {}.", marking.slips[0].where,
                                 marking.slips[0].what);
}

void tell_further_slips(const Marking& marking, Notes& notes) {
  if (marking.credit() >= 1) return notes.say(Disclosure::Hints, "Apart from that, it is right.");
  Strings slips;
  for (const Slip& slip : marking.slips) {
    if (slips.size() < max_slips_told) slips.push_back(slip.where + " " + slip.what);
  }
  notes.add_until(Disclosure::Hints, Disclosure::Hints,
                  Paragraph{"Apart from that, it is nearly right."});
  notes.say(Disclosure::Full, "When that is put right, " +
                                  (slips.empty() ? "one edit would mend it" : join(slips, "; ")) +
                                  ".");
}

}  // namespace trellis::grader
