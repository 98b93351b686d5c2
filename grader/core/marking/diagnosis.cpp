#include "marking/diagnosis.hpp"

#include <algorithm>

namespace trellis::grader {
namespace {

bool shows(const Symptom& symptom, const Part& part, const Attempt& attempt) {
  const Input& input = attempt.test->input;
  const Judge judge = symptom.judge != nullptr ? symptom.judge : part.judge;
  try {
    return attempt.outcome.answer && !judge(input, symptom.model(input), *attempt.outcome.answer);
  } catch (const LimitExceeded&) {
    return false;
  }
}

}  // namespace

const Mistake* diagnose(const Construction& construction, const Part& part,
                        const std::vector<Attempt>& attempts) {
  constexpr std::size_t least_wrong = 3;
  // The wrong answers first, since they rule most mistakes out at once.
  std::vector<const Attempt*> answered;
  for (const Verdict verdict : {Verdict::WrongAnswer, Verdict::Passed}) {
    for (const Attempt& attempt : attempts) {
      if (attempt.outcome.verdict == verdict) answered.push_back(&attempt);
    }
    if (answered.size() < least_wrong) return nullptr;
  }
  if (2 * answered.size() <= attempts.size()) return nullptr;

  const auto fits = [&](const Symptom& symptom) {
    return symptom.part == &part && std::ranges::all_of(answered, [&](const Attempt* each) {
             return shows(symptom, part, *each);
           });
  };
  const Mistake* found = nullptr;
  for (const Mistake& mistake : construction.mistakes) {
    if (std::ranges::none_of(mistake.symptoms, fits)) continue;
    if (found != nullptr) return nullptr;
    found = &mistake;
  }
  return found;
}

void name_mistake(const NamedFault& mistake, const std::string& lead, PartResult& result) {
  if (!result.mistake) result.mistake = {mistake.name, mistake.title};
  if (std::ranges::count(result.mistakes(), mistake.name, &NamedMistake::name) == 0)
    result.more_mistakes.push_back({mistake.name, mistake.title});
  result.notes.add(
      Disclosure::Hints,
      Paragraph{trimmed(lead + " a known mistake: " + mistake.title + ".\n" + mistake.hint),
                Paragraph::Style::Hint});
}

}  // namespace trellis::grader
