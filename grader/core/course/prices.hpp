// What an answer earns whose only fault is one known mistake or one other convention.
#pragma once

#include "catalogue/construction.hpp"

namespace trellis::grader {

// By the mistake's name, from 0 to 1. They are an instructor's, and take the place of the usual.
using Prices = std::map<std::string, double>;

// The name under which right code that is too slow has a price, where cost is the lesson.
inline constexpr const char* too_slow = "too-slow";

double usual_price(Mistake::Kind kind);

// A task's `mistakes`, in percent. Throws InputError on a name that the construction cannot have.
Prices read_prices(const Data& data, const Construction& construction);
Data prices_data(const Prices& prices);

}  // namespace trellis::grader
