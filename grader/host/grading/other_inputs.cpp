#include "grading/other_inputs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/personal_input.hpp"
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

// The runs of three items in a sheet, without its remarks and its layout.
std::set<std::string> runs_in(const std::string& sheet) {
  Strings items;
  for (const std::string& line : lines_of(shortened(sheet, 20'000))) {
    if (line.starts_with('#')) continue;
    for (const std::string& item :
         items_of(replace_all(replace_all(line, "->", " "), "→", " "), "*:-"))
      items.push_back(item);
  }
  std::set<std::string> runs;
  for (std::size_t i = 2; i < items.size(); ++i)
    runs.insert(fmt::format("{} {} {}", items[i - 2], items[i - 1], items[i]));
  return runs;
}

double overlap(const std::set<std::string>& a, const std::set<std::string>& b) {
  const auto shared =
      std::ranges::count_if(a, [&](const std::string& each) { return b.contains(each); });
  return static_cast<double>(shared) /
         static_cast<double>(std::max<std::size_t>(a.size() + b.size() - shared, 1));
}

}  // namespace

Input OtherInputs::input_of(std::size_t task, const std::string& student) const {
  const Task& asked = assignment_.tasks[task];
  return input_for(*asked.written, asked.construction(), assignment_.seed, asked.id, student);
}

// A design is told by its language, and any other answer by its text.
const OtherInputs::Keys& OtherInputs::keys_for(std::size_t task) {
  const Task& asked = assignment_.tasks[task];
  const bool is_design = asked.kind() == TaskKind::Design;
  std::call_once(keys_[task].once, [&] {
    std::vector<std::set<std::string>> traits;
    for (const Submission& each : download_.submissions) {
      const std::string key = grader_.remembered(task, "key of " + each.student.id, [&] {
        const Input input = input_of(task, each.student.id);
        return is_design ? language_likeness(input.design().target(), input.design().alphabet)
                         : sheet_text(*asked.written, asked.construction(), input, true);
      });
      traits.push_back(is_design ? std::set{key} : runs_in(key));
    }
    keys_[task].traits = std::move(traits);
  });
  return keys_[task];
}

// Marking it against every input would take too long, so only the keys most like it are tried.
std::string OtherInputs::owner_of(std::size_t task, const Strings& authors,
                                  const TaskResult& result) {
  constexpr std::size_t most_tried = 2;
  constexpr std::size_t fewest_runs = 6;  // a shorter answer may be another's by chance
  const Task& asked = assignment_.tasks[task];
  const bool is_design = asked.kind() == TaskKind::Design;
  if (is_design && result.parts.empty()) return "";
  const std::set<std::string> traits =
      is_design ? std::set{result.parts[0].likeness} : runs_in(result.source);
  if (!is_design && traits.size() < fewest_runs) return "";
  const Keys& keys = keys_for(task);
  std::multimap<double, std::string, std::greater<>> nearest;
  for (std::size_t i = 0; i < keys.traits.size(); ++i)
    nearest.emplace(overlap(traits, keys.traits[i]), download_.submissions[i].student.id);
  for (std::size_t tried = 0; const auto& [share, other] : nearest) {
    if (share == 0 || tried++ == most_tried || std::ranges::count(authors, other) > 0) break;
    const std::string fits = grader_.remembered(
        task, fmt::format("{}/{}/{}", other, result.file_name, result.source), [&, &id = other] {
          const HandedIn file{.text = result.source, .name = result.file_name};
          return mark_sheet(asked, input_of(task, id), file).credit >= 0.85 ? "yes" : "no";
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
      return sheet_text(*asked.written, asked.construction(), input_of(task, author), false);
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
