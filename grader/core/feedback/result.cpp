#include "feedback/result.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {

const std::string& verdict_name(Verdict verdict) {
  static const Strings names{"passed",       "compile-error", "crashed",      "time-limit",
                             "memory-limit", "output-limit",  "wrong-answer", "unreadable",
                             "missing",      "grader-error",  "readable",     "manual"};
  return names[static_cast<int>(verdict)];
}

Document Notes::shown_at(Disclosure level) const {
  Document document;
  for (const auto& [from, until, block] : notes_) {
    if (from <= level && level <= until) document.push_back(block);
  }
  return document;
}

std::vector<NamedMistake> PartResult::mistakes() const {
  std::vector<NamedMistake> all = more_mistakes;
  if (mistake) all.insert(all.begin(), *mistake);
  return all;
}

int PartResult::passed() const {
  int sum = 0;
  for (const GroupResult& group : groups) sum += group.passed;
  return sum;
}

int PartResult::total() const {
  int sum = 0;
  for (const GroupResult& group : groups) sum += group.total;
  return sum;
}

std::string PartResult::tally() const {
  if (!started) return "not written yet";
  if (!summary.empty()) return summary;
  std::string text = fmt::format("{} of {}", passed(), counted(total(), "case"));
  if (passed() == total() || passed() == 0 || groups.size() < 2) return text;
  Strings each;
  for (const auto& group : groups) {
    each.push_back(fmt::format("{} {}/{}", group.name, group.passed, group.total));
  }
  return text + " (" + join(each) + ")";
}

std::string TaskResult::standing() const {
  static const Strings names{"to be marked", "marked by hand", "override", "override", "excused"};
  return is_by_a_person() ? names[static_cast<int>(decision)] : verdict_name(verdict);
}

bool TaskResult::is_done() const {
  return is_fine(verdict) && std::ranges::all_of(parts, &PartResult::started);
}

bool TaskResult::is_untouched() const {
  return !parts.empty() && std::ranges::none_of(parts, &PartResult::started);
}

std::vector<NamedMistake> TaskResult::mistakes() const {
  std::vector<NamedMistake> found;
  for (const PartResult& part : parts) {
    for (const NamedMistake& mistake : part.mistakes()) {
      if (std::ranges::count(found, mistake.name, &NamedMistake::name) == 0)
        found.push_back(mistake);
    }
  }
  return found;
}

Clues TaskResult::clues() const {
  Clues found = warnings;
  for (const PartResult& part : parts) {
    for (const Clue& clue : part.clues) {
      if (std::ranges::count(found, clue) == 0) found.push_back(clue);
    }
  }
  return found;
}

std::string score_text(const std::optional<double>& score, double max_score) {
  return score ? number_text(*score) + " of " + number_text(max_score) : "no mark";
}

}  // namespace trellis::grader
