#include "marking/example.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/unicode.hpp"
#include "marking/shrink.hpp"

namespace trellis::grader {
namespace {

Figure captioned(Figure figure, std::string caption) {
  figure.caption = std::move(caption);
  return cropped(std::move(figure));
}

// Tries other inputs than a failing one, and keeps the last that fails in the same way.
struct Trials {
  const Part& part;
  const Solver& solver;
  Example best;
  int spent = 0;

  Trial operator()(const Input& input) {
    if (!part.takes(input)) return {false, 0};
    PreparedCase test;
    try {
      test = prepare_case(part, {"", Group::Small, input});
    } catch (const LimitExceeded&) {
      return {false, 10};
    }
    const bool endless = best.outcome.hit_a_limit();
    const Outcome outcome = solver.attempt(part, test, endless);
    const int slow = endless ? 20 : shrink_budget / 2;
    const Trial trial{endless ? outcome.hit_a_limit() : outcome.verdict == best.outcome.verdict,
                      outcome.hit_a_limit() ? slow : 1};
    if (trial.still_fails) best = {best.caption, test, outcome};
    spent += trial.cost;
    return trial;
  }
};

// Shrinks one failure, and takes what that costs from `budget`.
Example shrunk(const Part& part, const Solver& solver, const Attempt& start, int& budget) {
  if (start.test->input.size() > max_example_size) return as_it_is(start);
  Trials trials{part, solver, {"Smallest failing input", *start.test, start.outcome}};
  shrink(start.test->input, std::ref(trials), budget);
  budget -= trials.spent;
  return trials.best;
}

Example with_first_letters(const Part& part, const Solver& solver, Example example) {
  if (example.test.input.size() > max_example_size) return example;
  Trials trials{part, solver, std::move(example)};
  reletter(trials.best.test.input, std::ref(trials));
  return trials.best;
}

}  // namespace

Example as_it_is(const Attempt& attempt) {
  return {"Case " + in_quotes(attempt.test->name), *attempt.test, attempt.outcome};
}

Example smallest_case(const std::vector<const Attempt*>& failures) {
  return as_it_is(*std::ranges::min(failures, {},
                                    [](const Attempt* each) { return each->test->input.size(); }));
}

Example smallest_example(const Part& part, const Solver& solver,
                         std::vector<const Attempt*> failures, bool may_reletter) {
  std::ranges::stable_sort(failures, {},
                           [](const Attempt* each) { return each->test->input.size(); });
  const Attempt& least = *failures.front();
  const bool is_endless = least.outcome.hit_a_limit();
  // Too slow for a large case is no endless loop, and no smaller input would show it.
  if (is_endless && least.test->group == Group::Large) return as_it_is(least);

  // Shrinking can get stuck on an input that is not the smallest, so it has a few starts.
  const std::size_t starts = std::min<std::size_t>(failures.size(), is_endless ? 1 : 4);
  int budget = shrink_budget;
  Example best = shrunk(part, solver, least, budget);
  for (std::size_t i = 1; i < starts && budget > 0; ++i) {
    Example other = shrunk(part, solver, *failures[i], budget);
    if (other.test.input.size() < best.test.input.size()) best = std::move(other);
  }
  if (may_reletter) best = with_first_letters(part, solver, std::move(best));
  if (!is_endless) return best;
  best.outcome = solver.attempt(part, best.test, false);
  return best.outcome.verdict == least.outcome.verdict ? best : as_it_is(least);
}

void write_up(const Example& example, const Part& part, const std::optional<Clue>& clue,
              Disclosure level, Notes& notes) {
  const auto& [caption, test, outcome] = example;
  const Disclosure hint_level = level == Disclosure::Instructor ? level : Disclosure::Hints;
  if (!outcome.cause.empty()) notes.say(hint_level, outcome.cause);
  if (clue) notes.add(hint_level, clue->block(outcome.cause));
  if (outcome.hit_a_limit() && test.group == Group::Large) {
    return notes.say(level,
                     caption + " is the smallest on which that happens. It is too large to show.");
  }

  const Difference difference = outcome.difference.value_or(Difference{outcome.detail});
  SideBySide figures = with_caption(
      part.given != nullptr ? part.given(test.input) : test.input.figures(part.uses), caption);
  for (Figure& figure : figures) figure = cropped(std::move(figure));
  figures.push_back(
      captioned(answer_figure(test.expected, test.input, difference.in_expected), "expected"));
  if (outcome.answer) {
    figures.push_back(
        captioned(answer_figure(*outcome.answer, test.input, difference.in_actual), "yours"));
  }
  notes.add(level, figures);
  if (!difference.reason.empty()) notes.say(level, shortened(difference.reason, 1000));
}

Listing printed_listing(std::string caption, const std::string& printed, std::size_t max_lines) {
  const Strings lines = lines_of(printed);
  Strings kept;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines.size() <= max_lines || i < max_lines / 2 || i >= lines.size() - max_lines / 2) {
      kept.push_back(shortened(lines[i], 200));
    } else if (i == max_lines / 2) {
      kept.emplace_back("…");
    }
  }
  return {std::move(caption), join(kept, "\n")};
}

}  // namespace trellis::grader
