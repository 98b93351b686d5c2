#include "course/prices.hpp"

#include <algorithm>

#include "judges/conventions.hpp"

namespace trellis::grader {

double usual_price(Mistake::Kind kind) {
  if (kind == Mistake::Kind::Guess) return 0;
  return kind == Mistake::Kind::Convention ? 0.8 : 0.5;
}

Prices read_prices(const Data& data, const Construction& construction) {
  Strings names;
  for (const Mistake& mistake : construction.mistakes) names.push_back(mistake.name);
  if (construction.cost_is_the_lesson) names.emplace_back(too_slow);
  for (const ConventionRow& row : conventions()) {
    if (std::ranges::count(names, row.name) == 0) names.emplace_back(row.name);
  }
  Prices prices;
  for (std::size_t i = 0; i < data.keys().size(); ++i) {
    const Data& percent = data.values()[i];
    std::string text = percent.text();
    if (text.ends_with('%')) text = trimmed(text.substr(0, text.size() - 1));
    const double price = Data(text).located(percent.place()).number(0, 100);
    if (price > 0 && price < 1) percent.fail("this is in percent; write 50 for half");
    prices[names[data.keys()[i].choice(names)]] = price / 100;
  }
  return prices;
}

Data prices_data(const Prices& prices) {
  Data data = Data::map();
  for (const auto& [name, price] : prices) data.add(name, Data::exact(100 * price));
  return data;
}

}  // namespace trellis::grader
