#include "marking/mistake_pairs.hpp"

#include <map>

#include "clues/changes.hpp"

namespace trellis::grader {
namespace {

// What one symptom makes of each case, worked out when it is first asked for.
class Suspect {
 public:
  struct Sight {
    std::optional<Answer> answer;  // unless the model has none
    bool shows = true;
    bool fits = false;  // the student's answer
  };

  Suspect(const Mistake& of, const Symptom& symptom) : mistake(&of), symptom_(&symptom) {}

  const Sight& sight(const Attempt& attempt) {
    const auto [entry, is_new] = sights_.try_emplace(&attempt);
    if (!is_new) return entry->second;
    const Input& input = attempt.test->input;
    const Judge judge = symptom_->judge != nullptr ? symptom_->judge : symptom_->part->judge;
    try {
      const Answer answer = symptom_->model(input);
      const bool shows = symptom_->part->judge(input, attempt.test->expected, answer).has_value();
      const std::optional<Answer>& own = attempt.outcome.answer;
      entry->second = {answer, shows,
                       shows && own && attempt.failed() && !judge(input, answer, *own)};
    } catch (const LimitExceeded&) {
      // The case then tells nothing.
    }
    return entry->second;
  }

  const Mistake* mistake;

 private:
  const Symptom* symptom_;
  std::map<const Attempt*, Sight> sights_;
};

struct Sightings {
  int due = 0;
  int seen = 0;

  void count(bool is_seen) {
    ++due;
    seen += is_seen ? 1 : 0;
  }
  // One mistake may set the other off where that would not show by itself, so a few may be
  // otherwise.
  [[nodiscard]] bool are_mostly_seen() const { return 4 * seen >= 3 * due; }
  [[nodiscard]] bool are_enough() const { return seen >= 3 && are_mostly_seen(); }
};

// On a spread of the cases in which both show.
bool are_seen_together(Suspect& a, Suspect& b, const std::vector<const Attempt*>& attempts) {
  constexpr std::size_t most_tried = 40;
  Sightings both;
  for (std::size_t i = 0; i < attempts.size(); i += attempts.size() / most_tried + 1) {
    const Attempt& attempt = *attempts[i];
    const auto places = [&](const std::optional<Answer>& answer) {
      return answer ? places_of(*answer, attempt.test->input) : Places{};
    };
    const std::optional<bool> fits =
        has_changes_of_both(places(attempt.test->expected), places(a.sight(attempt).answer),
                            places(b.sight(attempt).answer), places(attempt.outcome.answer));
    if (fits) both.count(*fits);
  }
  return both.are_enough();
}

bool explain_together(Suspect& a, Suspect& b, const std::vector<const Attempt*>& answered) {
  Sightings of_a;
  Sightings of_b;
  Sightings of_neither;
  std::vector<const Attempt*> with_both;
  for (const Attempt* attempt : answered) {
    const Suspect::Sight& by_a = a.sight(*attempt);
    const Suspect::Sight& by_b = b.sight(*attempt);
    if (!by_a.answer || !by_b.answer) continue;
    if (by_a.shows && by_b.shows) {
      with_both.push_back(attempt);
    } else if (by_a.shows || by_b.shows) {
      (by_a.shows ? of_a : of_b).count(by_a.fits || by_b.fits);
    } else {
      of_neither.count(!attempt->failed());
    }
  }
  if (20 * of_neither.seen < 19 * of_neither.due || !of_a.are_mostly_seen() ||
      !of_b.are_mostly_seen())
    return false;
  return (of_a.are_enough() && of_b.are_enough()) || are_seen_together(a, b, with_both);
}

}  // namespace

std::vector<const Mistake*> diagnose_pair(const Construction& construction, const Part& part,
                                          const std::vector<Attempt>& attempts) {
  std::vector<const Attempt*> answered;
  for (const Attempt& attempt : attempts) {
    if (attempt.outcome.answer && attempt.test->group != Group::Large) answered.push_back(&attempt);
  }
  if (2 * answered.size() <= attempts.size()) return {};
  std::vector<Suspect> suspects;
  for (const Mistake& mistake : construction.mistakes) {
    for (const Symptom& symptom : mistake.symptoms) {
      if (symptom.part == &part && mistake.kind != Mistake::Kind::Guess)
        suspects.emplace_back(mistake, symptom);
    }
  }
  std::vector<const Mistake*> found;
  for (auto a = suspects.begin(); a != suspects.end(); ++a) {
    for (auto b = std::next(a); b != suspects.end(); ++b) {
      const std::vector pair{a->mistake, b->mistake};
      if (a->mistake == b->mistake || pair == found || !explain_together(*a, *b, answered))
        continue;
      if (!found.empty()) return {};
      found = pair;
    }
  }
  return found;
}

}  // namespace trellis::grader
