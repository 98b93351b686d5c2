#include "catalogue/search/search_cases.hpp"

#include <algorithm>

#include "catalogue/parts.hpp"
#include "catalogue/working.hpp"
#include "formats/limits.hpp"
#include "formats/unicode.hpp"
#include "trellis/automata/simulation.hpp"

namespace trellis::grader {
namespace {

constexpr const char* overlap_hint =
    "The next match may begin inside this one: aa occurs twice in aaa.";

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
            const Answer answer = right(input);
            const auto* plain = std::get_if<Matches>(&answer);
            Search search = plain != nullptr ? Search{{}, plain->all} : std::get<Search>(answer);
            alter(input, search);
            return plain != nullptr ? Answer(Matches{search.matches}) : Answer(search);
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

Input dictionary_case(Random& random, Group group, int number) {
  const bool large = group == Group::Large;
  const Input first = search_case(random, group, number);
  const Word alphabet = alphabet_of(first.word("pattern") + (group == Group::Edge ? U"" : U"ab"));
  Patterns patterns{{first.word("pattern")}};
  for (int more = large ? 20 : random.between(0, 3); more > 0; --more) {
    const Word& known = patterns.words[random.below(static_cast<int>(patterns.words.size()))];
    const Word fresh = large ? random.word(alphabet, 5, 12) : random.word(alphabet, 2, 4);
    const int choice = length(known) > (large ? 20 : 5) ? 0 : random.below(5);
    const std::vector<Word> options{fresh, fresh, fresh.substr(1) + known, known + fresh.substr(1),
                                    known.substr(1) + fresh[0]};
    add_pattern(patterns, options[choice]);
  }
  const Word& text = first.word("text");
  if (group == Group::Edge) return {{"patterns", patterns}, {"text", text}};
  return {{"patterns", patterns},
          {"text", text_around(random, patterns.words, alphabet + U"_", length(text))}};
}

Input keywords_signature() {
  return Input{{"patterns", Patterns{}}, alphabet_field(), {"text", Word{}, Presence::Optional}}
      .settled_by(settle_alphabet);
}

Input keywords_case(Random& random, Group group, int number, int most_large, int longest_large) {
  Patterns patterns;
  if (group == Group::Large) {
    const Word symbols = random.alphabet(2, 4);
    for (int i = 0; i < most_large; ++i)
      add_pattern(patterns, random.word(symbols, 3, longest_large));
  } else {
    patterns = dictionary_case(random, group, number).patterns();
  }
  const Word alphabet = alphabet_of(symbols_of(patterns) + (random.percent(50) ? U"z" : U""));
  return Input{{"patterns", patterns}, alphabet_field(alphabet)}.settled_by(settle_alphabet);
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

Field alphabet_field(const Word& symbols) {
  return {"alphabet", Alphabet{symbols}, Presence::Defaulted};
}

void settle_alphabet(Input& input) {
  const Word own =
      alphabet_of(input.has("pattern") ? input.word("pattern") : symbols_of(input.patterns()));
  if (input.alphabet().empty()) input = input.with(alphabet_field(own + other_symbol));
  if (const std::size_t at = own.find_first_not_of(input.alphabet()); at != Word::npos) {
    throw Objection{"alphabet", "a pattern uses " + in_quotes(symbol_key(own[at])) +
                                    ", which the alphabet lacks; add it"};
  }
}

Data with_ends(Data data, const Nfa& search, const Input& input) {
  if (input.has("text")) data.add("ends", accepted_prefixes(search, input.word("text")));
  return data;
}

Document answers_with_ends(const std::string& id, const Nfa& search, const Input& input) {
  Document document = answers_of(construction_named(id), input);
  if (input.has("text"))
    document.emplace_back(SideBySide{
        figure_named("the search", as_matches(accepted_prefixes(search, input.word("text"))))});
  return document;
}

BucTable buc_table_for(const Expression& expression) {
  const Dfa dfa = within_states(
      [&](int most) { return reversed_dfa(expression.regex, expression.alphabet, most); }, 4);
  if (dfa.size() > 300)
    throw LimitExceeded("the DFA of the reversed regex has more than 300 states");
  try {
    return buc_table(dfa);
  } catch (const std::invalid_argument& error) {
    throw Objection{"regex", std::string(error.what()) + "; give one that has a match"};
  }
}

Nfa without_loops(Nfa nfa, State state, WordView symbols) {
  for (const Symbol symbol : symbols) nfa.next[state][symbol].erase(state);
  std::erase_if(nfa.next[state], [](const auto& cell) { return cell.second.empty(); });
  return nfa;
}

Nfa without_choice_at_start(const Nfa& nfa) {
  Word first = nfa.alphabet;
  std::erase_if(first,
                [&](Symbol symbol) { return successors(nfa, {nfa.start}, symbol).size() < 2; });
  return without_loops(nfa, nfa.start, first);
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
          .read = read_search_run,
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

Mistake last_symbol_missed(const Part& part) {
  return {"last-symbol-missed", "looking for a match before each symbol, and not after the last",
          "A match may end on the text's last symbol. A slide has this wrong.",
          last_window_skipped(part).symptoms};
}

Mistake overlaps_missed(const Part& part) {
  return {"overlaps-missed",
          "starting afresh after a match",
          overlap_hint,
          {altered(part, [](const Input& input, Search& search) {
            std::vector<Match> kept;
            for (const Match& match : search.matches) {
              if (kept.empty() || match.end - kept.back().end >= length(input.word("pattern")))
                kept.push_back(match);
            }
            search.matches = kept;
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
          overlap_hint,
          {shifting_by(function, [=](WordView pattern, WordView text, int window, int matched) {
            return matched == length(pattern) ? matched : shift(pattern, text, window, matched);
          })}};
}

}  // namespace trellis::grader
