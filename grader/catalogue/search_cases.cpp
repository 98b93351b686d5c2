#include "catalogue/search_cases.hpp"

#include <algorithm>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

Word repeated(const Word& word, int times) {
  Word result;
  for (int i = 0; i < times; ++i) result += word;
  return result;
}

Input edge_search(Random& random, int number) {
  const Word alphabet = random.alphabet(2, 3);
  const Word pattern = random.word(alphabet, 2, 4);
  const Word noise = random.word(alphabet, 1, 6);
  const Word one = pattern.substr(0, 1);
  switch (number % 12) {
    case 0:
      return search_input(pattern, U"");
    case 1:
      return search_input(pattern, pattern.substr(1));
    case 2:
      return search_input(pattern, pattern);
    case 3:
      return search_input(one, noise + one);
    case 4:  // a match at every position
      return search_input(repeated(one, length(pattern)), repeated(one, length(pattern + noise)));
    case 5:
      return search_input(pattern, pattern + noise);
    case 6:
      return search_input(pattern, noise + pattern);
    case 7:  // no symbol in common
      return search_input(pattern, random.word(U"XYZ", 6, 14));
    case 8:  // periodic, so matches overlap
      return search_input(repeated(pattern, 2) + one, repeated(pattern, 4));
    case 9:  // the last symbol stands nowhere else in the pattern
      return search_input(pattern + U"#", noise + U"#" + pattern + U"#" + noise);
    case 10:  // only the first symbol differs
      return search_input(U"#" + pattern, repeated(pattern, 3));
    default: {
      const Word mixed = random.word(U"aA 0~!", 2, 4);
      return search_input(mixed, text_around(random, {mixed}, U"aA 0~!", 14));
    }
  }
}

Symptom altered(const Part& part, void (*alter)(const Input&, Search&)) {
  return {part.function, [alter, right = part.expected](const Input& input) {
            Search search = std::get<Search>(right(input));
            alter(input, search);
            return search;
          }};
}

void lower_ends(Search& search, int by) {
  for (Match& match : search.matches) match.end -= by;
}

}  // namespace

const char* const if_search_is_endless =
    "Every round has to move the window by at least 1. Can one of your shifts be 0, perhaps for a "
    "symbol that is not in your table?";

Input search_input(const Word& pattern, const Word& text) {
  return {{"pattern", Pattern{pattern}}, {"text", text}};
}

Word text_around(Random& random, const std::vector<Word>& patterns, const Word& alphabet,
                 int size) {
  Word text;
  while (length(text) < size) {
    const Word& pattern = patterns[random.below(static_cast<int>(patterns.size()))];
    const int choice = random.below(10);
    if (choice < 3) {
      text += pattern;
    } else if (choice < 6) {
      text += pattern.substr(random.below(length(pattern)));
    } else {
      text += random.word(alphabet, 1, 3);
    }
  }
  return text.substr(0, size);
}

Input search_case(Random& random, Group group, int number) {
  if (group == Group::Edge) return edge_search(random, number);
  const bool large = group == Group::Large;
  const Word alphabet = large && number % 2 == 0 ? random.alphabet(20, 26) : random.alphabet(2, 4);
  const Word pattern = large ? random.word(alphabet, 12, 40) : random.word(alphabet, 2, 6);
  const int size = large ? random.between(4000, 8000) : random.between(length(pattern), 24);
  return search_input(pattern, text_around(random, {pattern}, alphabet + U"_", size));
}

Table shift_table(const ShiftTable& shifts, const std::string& cell_name,
                  const std::string& column) {
  Table table{cell_name, {column}, {}, Strings{std::to_string(shifts.other)}};
  for (const auto& [symbol, shift] : shifts.own) {
    table.rows.push_back({symbol_text(symbol), {std::to_string(shift)}});
  }
  return table;
}

Data shift_data(const ShiftTable& shifts) {
  Data data = Data::map();
  for (const auto& [symbol, shift] : shifts.own) data.add(symbol_key(symbol), shift);
  data.add("other", shifts.other);
  return data;
}

Table read_shift_table(Reply& reply, const std::string& cell_name, const std::string& column) {
  ShiftTable shifts;
  for (const auto& [c, shift] : reply.next<std::map<char, int>>()) {
    shifts.own[reply.spelling.read(c)] = shift;
  }
  Table table = shift_table(shifts, cell_name, column);
  table.other.reset();
  return table;
}

std::string state_label(WordView word) { return '"' + to_utf8(word) + '"'; }

void call_with_pattern(const Input& input, Request& request) {
  request.call(input.word("pattern"));
}

Symptom searching_by(const std::string& function,
                     const std::function<SearchRun(WordView, WordView)>& search) {
  return {function, [=](const Input& input) {
            return as_search(search(input.word("pattern"), input.word("text")));
          }};
}

Part search_part(const std::string& function, SearchFunction search) {
  return {.function = function,
          .title = "the search",
          .call = [](const Input& input,
                     Request& request) { request.call(input.word("pattern"), input.word("text")); },
          .read = [](const Input& /*input*/, Reply& reply) -> Answer {
            const auto [windows, ends] = reply.next<kit::SearchRun>();
            return as_search({windows, ends});
          },
          .expected = searching_by(function, search).model,
          .judge = same_search,
          .if_endless = if_search_is_endless};
}

Mistake last_window_skipped(const Part& part) {
  return {"last-window-skipped",
          "skipping the window at the very end of the text",
          "A window whose right end lies on the text's last symbol still fits.",
          {altered(part, [](const Input& input, Search& search) {
            const int last = length(input.word("text"));
            std::erase(search.windows, last);
            std::erase_if(search.matches, [&](const Match& match) { return match.end == last; });
          })}};
}

Mistake zero_based_positions(const Part& part) {
  return {
      "zero-based-positions",
      "reporting indices that count from 0",
      "A position is the number of symbols up to and including the last one: ab in cab ends at 3.",
      {altered(part, [](const Input&, Search& search) { lower_ends(search, 1); }),
       altered(part, [](const Input&, Search& search) {
         lower_ends(search, 1);
         for (int& window : search.windows) --window;
       })}};
}

Mistake starts_reported(const Part& part) {
  return {"starts-reported",
          "reporting where a match starts",
          "A match is reported by its end: the number of symbols up to and including its last one.",
          {altered(part, [](const Input& in,
                            Search& search) { lower_ends(search, length(in.word("pattern"))); }),
           altered(part, [](const Input& in, Search& search) {
             lower_ends(search, length(in.word("pattern")) - 1);
           })}};
}

Symptom shifting_by(const std::string& function, const ShiftRule& shift) {
  return searching_by(function, [=](WordView pattern, WordView text) {
    return slide_window(pattern, text, [&](int window, int matched) {
      return std::max(1, shift(pattern, text, window, matched));
    });
  });
}

Mistake overlaps_missed(const std::string& function, const ShiftRule& shift) {
  return {"overlaps-missed",
          "jumping over the whole pattern after a match",
          "The next match may begin inside this one: aa occurs twice in aaa.",
          {shifting_by(function, [=](WordView pattern, WordView text, int window, int matched) {
            return matched == length(pattern) ? matched : shift(pattern, text, window, matched);
          })}};
}

}  // namespace trellis::grader
