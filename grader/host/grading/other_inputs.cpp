#include "grading/other_inputs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/sheet_text.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "judges/language_distance.hpp"
#include "marking/sheet_marking.hpp"

namespace trellis::grader {
namespace {

// Whether the answer has the remarks that head its blank sheet, but with another input in them.
bool shows_another_input(const std::string& answer, const std::string& blank) {
  const auto squeezed = [](const std::string& text) { return join(items_of(text, "\n\""), ""); };
  const std::string own = squeezed(answer);
  const Strings lines = lines_of(blank.substr(0, blank.find("\n\n")));
  const auto is_there = [&](const std::string& line) {
    return own.find(squeezed(line)) != std::string::npos;
  };
  return is_there(lines.at(0).substr(0, 20)) &&
         std::ranges::count(answer, '#') >= std::ssize(lines) / 2 &&
         !std::ranges::all_of(lines, is_there);
}

using Traits = OtherInputs::Traits;

Traits as_traits(const Strings& texts) {
  std::set<std::size_t> hashes;
  for (const std::string& text : texts) hashes.insert(std::hash<std::string>{}(text));
  return {hashes.begin(), hashes.end()};
}

// The runs of three items in a sheet, without its remarks and its layout.
Traits runs_in(const std::string& sheet) {
  Strings items;
  for (const std::string& line : lines_of(shortened(sheet, 20'000))) {
    if (line.starts_with('#')) continue;
    for (const std::string& item :
         items_of(replace_all(replace_all(line, "->", " "), "→", " "), "*:-"))
      items.push_back(item);
  }
  Strings runs;
  for (std::size_t i = 2; i < items.size(); ++i)
    runs.push_back(fmt::format("{} {} {}", items[i - 2], items[i - 1], items[i]));
  return as_traits(runs);
}

double overlap(const Traits& a, const Traits& b) {
  const auto shared = std::ranges::count_if(
      a, [&](std::size_t each) { return std::binary_search(b.begin(), b.end(), each); });
  return static_cast<double>(shared) /
         static_cast<double>(std::max<std::size_t>(a.size() + b.size() - shared, 1));
}

}  // namespace

OtherInputs::OtherInputs(const Assignment& assignment, const Download& download,
                         AssignmentGrader& grader)
    : assignment_(assignment),
      download_(download),
      grader_(grader),
      keys_(assignment.tasks.size()) {
  for (Keys& keys : keys_) keys.each.resize(download.submissions.size());
}

// A design is told by its language, and any other answer by its text.
const OtherInputs::Traits& OtherInputs::key_of(std::size_t task, std::size_t submission) {
  Key& key = keys_[task].each[submission];
  std::call_once(key.once, [&] {
    const Task& asked = assignment_.tasks[task];
    const bool is_design = asked.kind() == TaskKind::Design;
    const std::string& student = download_.submissions[submission].student.id;
    const std::string text = grader_.remembered(task, "key of " + student, [&] {
      const Input input = grader_.input_of(task, student);
      return is_design ? language_likeness(input.design().target(), input.design().alphabet)
                       : sheet_text(*asked.written, asked.construction(), input, true);
    });
    key.traits = is_design ? as_traits({text}) : runs_in(text);
  });
  return key.traits;
}

// Marking it against every input would take too long, so only the keys most like it are tried.
std::string OtherInputs::owner_of(std::size_t task, const Strings& authors,
                                  const TaskResult& result) {
  constexpr std::size_t most_tried = 2;
  constexpr std::size_t fewest_runs = 6;  // a shorter answer may be another's by chance
  const Task& asked = assignment_.tasks[task];
  const bool is_design = asked.kind() == TaskKind::Design;
  if (is_design && result.parts.empty()) return "";
  const Traits traits = is_design ? as_traits({result.parts[0].likeness}) : runs_in(result.source);
  if (!is_design && traits.size() < fewest_runs) return "";
  // Threads that need the same keys share the work of making them.
  const std::size_t count = download_.submissions.size();
  for (std::size_t i = keys_[task].next++; i < count; i = keys_[task].next++) key_of(task, i);
  std::multimap<double, std::string, std::greater<>> nearest;
  for (std::size_t i = 0; i < count; ++i) {
    if (const double share = overlap(traits, key_of(task, i)); share > 0)
      nearest.emplace(share, download_.submissions[i].student.id);
    if (nearest.size() > most_tried) nearest.erase(std::prev(nearest.end()));
  }
  for (const auto& [share, other] : nearest) {
    if (std::ranges::count(authors, other) > 0) break;
    const std::string fits = grader_.remembered(
        task, fmt::format("{}/{}/{}", other, result.file_name, result.source), [&, &id = other] {
          const HandedIn file{.text = result.source, .name = result.file_name};
          return mark_sheet(asked, grader_.input_of(task, id), file).credit >= 0.85 ? "yes" : "no";
        });
    if (fits == "yes") return other;
  }
  return "";
}

std::optional<Remark> OtherInputs::flag_for(std::size_t task, const Strings& authors,
                                            const TaskResult& result) {
  const Task& asked = assignment_.tasks[task];
  if (!asked.is_personal() || !result.score || result.verdict == Verdict::Passed ||
      result.source.empty())
    return std::nullopt;
  const auto is_anothers = [&](const std::string& author) {
    return shows_another_input(result.source, grader_.remembered(task, "sheet of " + author, [&] {
      return sheet_text(*asked.written, asked.construction(), grader_.input_of(task, author),
                        false);
    }));
  };
  const bool has_other_head =
      result.source.find('#') != npos && std::ranges::all_of(authors, is_anothers);
  const std::string owner =
      result.credit < 0.7 && !result.is_untouched() ? owner_of(task, authors, result) : "";
  if (!has_other_head && owner.empty()) return std::nullopt;
  const std::string head =
      has_other_head ? fmt::format("shows another input than {}'s", authors[0]) : "";
  const std::string body = owner.empty() ? "" : fmt::format("answers the input of {}", owner);
  return flag(
      Concern::Input,
      fmt::format(
          "{}: this sheet {}{}{}; it is another's, or the roster or the seed is not the handout's",
          result.file_name, head, head.empty() || body.empty() ? "" : ", and ", body),
      {asked.id});
}

}  // namespace trellis::grader
