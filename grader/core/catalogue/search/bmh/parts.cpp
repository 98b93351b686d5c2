#include "catalogue/search/bmh/entry.hpp"
#include "catalogue/search/search_parts.hpp"

namespace trellis::grader::bmh_entry {
namespace {

Answer read_shifts(const Input& input, Reply& reply) {
  BmhTable shifts;
  for (const auto& [c, row] : reply.next<std::map<char, std::vector<int>>>()) {
    shifts.own[reply.spelling.read(c)] = row;
  }
  return as_table(input, shifts);
}

Answer right_shifts(const Input& input) {
  return as_table(input, bmh_shifts(input.word("pattern")));
}

}  // namespace

const Part shifts_part{.function = "bmh_shifts",
                       .title = "SHIFT(A, J), with 0 where A would match",
                       .uses = {"pattern"},
                       .read = read_shifts,
                       .expected = right_shifts,
                       .judge = same_table};

const Part searching_part = search_part("bmh_search", bmh_search);

Table as_table(const Input& input, const BmhTable& shifts) {
  Table table{"SHIFT({0}, {1})", {}};
  for (int j = 0; j < length(input.word("pattern")); ++j)
    table.columns.push_back(std::to_string(j));
  for (const auto& [symbol, row] : shifts.own)
    table.rows.push_back({symbol_text(symbol), items_from(row)});
  // A student's std::map has no `other` row.
  if (!shifts.other.empty()) table.other = items_from(shifts.other);
  return table;
}

SearchRun run_of(const Input& input) {
  return bmh_search(input.word("pattern"), input.word("text"));
}

}  // namespace trellis::grader::bmh_entry
