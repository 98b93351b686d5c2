#include "marking/credit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "marking/points.hpp"

namespace trellis::grader {
namespace {

constexpr double left_after_a_slip = 0.6;
constexpr int most_slips_spared = 2;
constexpr double usual_slow_price = 0.5;

std::string percent(double share) {
  const double rounded = std::round(100 * share + 1e-6);
  return fmt::format("{}%", static_cast<int>(share < 1 ? std::min(rounded, 99.0) : rounded));
}

using Tallies = std::vector<const Tally*>;

struct Counting {
  std::vector<double> earned;  // by each part
  double credit = 0;
  int spared_slips = 0;  // if rule 2 has set the credit; -1 if it has left only a little
};

// What rule 2 leaves at least, and for how many slips. With too little right to rule out luck, it
// leaves only a little.
std::pair<double, int> least_after_slips(const Tallies& tallies, bool all_are_free) {
  int slips = 0;
  bool shows_work = false;
  double least_right = 1;
  for (const Tally* tally : tallies) {
    if (!tally->slips) return {0, 0};
    slips += *tally->slips;
    shows_work = shows_work || (tally->shows_work && (!tally->is_free || all_are_free));
    least_right = std::min(least_right, tally->right);
  }
  if (slips == 0 || slips > most_slips_spared) return {0, 0};
  if (shows_work) return {std::pow(left_after_a_slip, slips), slips};
  return {slips == 1 ? least_right / 4 : 0, 0};
}

Counting count(const std::vector<PartCredit>& parts, const Tallies& tallies) {
  std::vector<Share> telling;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (!tallies[i]->is_free) telling.push_back({parts[i].weight, tallies[i]->credit()});
  }
  const double shown = telling.empty() ? 1 : weighted_credit(telling);
  Counting counting;
  std::vector<Share> shares;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    counting.earned.push_back(tallies[i]->credit() * (tallies[i]->is_free ? shown : 1));
    shares.push_back({parts[i].weight, counting.earned.back()});
  }
  counting.credit = weighted_credit(shares);
  if (const auto [least, slips] = least_after_slips(tallies, telling.empty());
      least > counting.credit) {
    counting.credit = least;
    counting.spared_slips = slips == 0 ? -1 : slips;
  }
  return counting;
}

bool is_beyond_a_guess(const Tally& tally) {
  return tally.guessed >= 0.005 && tally.right < 1 && tally.right > 0;
}

Figure parts_figure(const std::vector<PartCredit>& parts, const Counting& counting) {
  Figure figure{.has_header = true,
                .rows = {{{""}, {"weight"}, {"right"}, {"a guess gets"}, {"earns"}}}};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Tally& tally = parts[i].counted;
    std::string guessed = tally.is_free ? "all, with luck" : percent(tally.guessed);
    if (!tally.is_free && !is_beyond_a_guess(tally)) guessed.clear();
    figure.rows.push_back({{parts[i].name},
                           {number_text(parts[i].weight)},
                           {percent(tally.right)},
                           {guessed},
                           {percent(counting.earned[i])}});
  }
  return figure;
}

std::string reason_of_one(const Tally& tally) {
  if (!tally.guess.empty())
    return "this can be written down without doing the work (" + tally.guess + ").";
  if (!is_beyond_a_guess(tally)) return tally.basis + ".";
  if (tally.of_the_rest) {
    return fmt::format(
        "it passes {} of the cases by their weights, and {} of those that no guess passes. The "
        "lesser counts.",
        percent(tally.right), percent(*tally.of_the_rest));
  }
  return fmt::format("{}, which makes {}. A guess gets {}, and only what lies beyond that counts.",
                     tally.basis, percent(tally.right), percent(tally.guessed));
}

std::string reason_of_several(const std::vector<PartCredit>& parts) {
  const auto any = [&](bool (*holds)(const Tally&)) {
    return std::ranges::any_of(parts, holds, &PartCredit::counted);
  };
  std::string reason = "the weighted mean of what each part earns.";
  if (any(is_beyond_a_guess)) reason += " Only what lies beyond a guess counts.";
  if (any([](const Tally& tally) { return tally.is_free && tally.right > 0; }))
    reason += " What a guess can get wholly right earns in proportion to the rest.";
  for (const PartCredit& part : parts) {
    if (!part.counted.guess.empty() && !part.counted.is_free)
      reason += fmt::format(" What you have for {} takes no work ({}).", in_quotes(part.name),
                            part.counted.guess);
  }
  return reason;
}

Mark counted_mark(const std::vector<PartCredit>& parts) {
  Tallies tallies;
  for (const PartCredit& part : parts) tallies.push_back(&part.counted);
  const Counting counting = count(parts, tallies);
  Mark mark{counting.credit, "that much is right, beyond what a guess gets."};
  if (counting.credit >= 1) {
    mark.reason = mark.brief = "everything is right.";
  } else if (counting.spared_slips < 0) {
    mark.reason = "there is just one slip, but too little else to tell it from a guess.";
  } else if (counting.spared_slips > 0) {
    mark.reason = counting.spared_slips == 1
                      ? "there is just one slip, and one slip never brings a mark lower."
                      : "there are just two slips, and two never bring a mark lower.";
    mark.brief = "so few slips never bring a mark lower.";
  } else if (parts.size() == 1) {
    mark.reason = reason_of_one(parts[0].counted);
  } else {
    mark.reason = reason_of_several(parts);
    mark.parts = {parts_figure(parts, counting)};
  }
  return mark;
}

// One excuse or none for each part.
class Pricing {
 public:
  Pricing(const std::vector<PartCredit>& parts, const Prices& prices,
          const std::vector<const Excuse*>& chosen) {
    Tallies tallies;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      tallies.push_back(chosen[i] != nullptr ? &chosen[i]->tally : &parts[i].counted);
      if (chosen[i] == nullptr) continue;
      for (const NamedFault& fault : chosen[i]->faults) add(fault, prices, chosen[i]->is_certain);
    }
    rest_ = count(parts, tallies).credit;
  }

  [[nodiscard]] double credit() const { return price_ * rest_; }
  // An instructor's price holds even where counting would give more.
  [[nodiscard]] bool is_binding() const { return is_binding_; }
  // The kinder explanation is the better. Of those with a price of 0, it is the one that leaves
  // less unexplained.
  [[nodiscard]] auto fit() const {
    return std::tuple(credit() > 0 ? credit() : rest_ - 1, is_binding_);
  }

  [[nodiscard]] Mark mark() const {
    const std::string faults = join(titles_, ", and ");
    if (rest_ >= 1) {
      return {credit(), "that is the price of the known mistake in it.",
              fmt::format("that is what an answer earns whose only fault is {}.", faults)};
    }
    return {credit(), "a known mistake has its price, and there is more that is wrong.",
            fmt::format("{} leaves {} of the mark. With that put right, the rest would earn {}.",
                        faults, percent(price_), percent(rest_))};
  }

 private:
  void add(const NamedFault& fault, const Prices& prices, bool is_certain) {
    const auto own = prices.find(fault.name);
    is_binding_ = is_binding_ || (own != prices.end() && is_certain);
    if (std::ranges::count(names_, fault.name) > 0) return;
    names_.push_back(fault.name);
    titles_.push_back(fault.title);
    price_ *= own != prices.end() ? own->second : usual_price(fault.kind);
  }

  Strings names_;
  Strings titles_;
  double price_ = 1;
  double rest_ = 0;
  bool is_binding_ = false;
};

// Tries each way to choose for the parts that are left. A task has few parts, and few mistakes fit
// one.
void choose_excuses(const std::vector<PartCredit>& parts, const Prices& prices,
                    std::vector<const Excuse*>& chosen, std::optional<Pricing>& best) {
  if (chosen.size() == parts.size()) {
    if (std::ranges::count(chosen, nullptr) == std::ssize(chosen)) return;
    const Pricing pricing(parts, prices, chosen);
    if (!best || pricing.fit() > best->fit()) best = pricing;
    return;
  }
  const PartCredit& part = parts[chosen.size()];
  chosen.push_back(nullptr);
  // A fault that the instructor has priced is not passed over.
  const auto is_priced = [&](const Excuse& excuse) {
    return excuse.is_certain && prices.contains(excuse.faults[0].name);
  };
  if (std::ranges::none_of(part.excuses, is_priced)) choose_excuses(parts, prices, chosen, best);
  for (const Excuse& excuse : part.excuses) {
    chosen.back() = &excuse;
    choose_excuses(parts, prices, chosen, best);
  }
  chosen.pop_back();
}

}  // namespace

double Tally::credit() const {
  if (right >= 1) return 1;
  if (guess.empty() && of_the_rest) return std::min(right, *of_the_rest);
  return guess.empty() && right > guessed ? (right - guessed) / (1 - guessed) : 0;
}

NamedFault fault_of(const Mistake& mistake) {
  return {mistake.name, mistake.title, mistake.hint, mistake.kind};
}

Mark mark_for(const std::vector<PartCredit>& parts, const Prices& prices) {
  Mark mark = counted_mark(parts);
  std::vector<const Excuse*> chosen;
  std::optional<Pricing> best;
  choose_excuses(parts, prices, chosen, best);
  if (best && (best->is_binding() || best->credit() > mark.credit)) mark = best->mark();

  const double most = prices.contains(too_slow) ? prices.at(too_slow) : usual_slow_price;
  if (mark.credit > most && std::ranges::any_of(parts, &PartCredit::is_too_slow)) {
    const std::string reason =
        "cost is the lesson of this exercise, and code that does not get through the large cases "
        "earns no more.";
    return {most, reason, reason};
  }
  return mark;
}

void award(const Mark& mark, double points, const std::string& lead, TaskResult& result) {
  result.credit = mark.credit;
  result.score = points_for(mark.credit, points);
  if (lead.empty()) return;
  const std::string start = fmt::format("{} {}: ", lead, percent(mark.credit));
  result.notes.add_until(Disclosure::Mark, Disclosure::Mark, Paragraph{start + mark.brief});
  result.notes.say(Disclosure::Hints, start + mark.reason);
  if (!mark.parts.empty()) result.notes.add(Disclosure::Hints, mark.parts);
}

}  // namespace trellis::grader
