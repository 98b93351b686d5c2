// One of the 192 search problems, and what is looked for. See input.hpp for what each function
// does.
#pragma once

#include <variant>
#include "trellis/search/problem.hpp"
#include "values/expression.hpp"

namespace trellis::grader {

struct QueryItem {
  std::variant<Pattern, Patterns, Expression> sought;  // by the code's third letter
  int k = 0;
  int min_length = 1;
};

struct Query {
  Problem problem{};
  std::vector<QueryItem> items{};

  // Without ε-edges. `alphabet` holds at least symbols_of(*this).
  [[nodiscard]] std::vector<SearchItem> automata(const Word& alphabet) const;
};

Strings keys_of(const Query& query, const std::string& key);
Flags flags_of(const Query& query, const std::string& key);
void read_value(const Data& input, const std::string& key, Query& query);
void write_value(const Query& query, const std::string& key, Data& input);
Figure show_value(const Query& query, const std::string& key);
std::vector<Query> smaller_values(const Query& query);
int size_of(const Query& query);
Word symbols_of(const Query& query);

}  // namespace trellis::grader
