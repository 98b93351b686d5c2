#include "buczilowski/buczilowski.hpp"
#include <fmt/core.h>
#include <algorithm>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/search/search_cases.hpp"
#include "catalogue/search/search_working.hpp"
#include "formats/tokens.hpp"
#include "paper/line_questions.hpp"
#include "paper/table_question.hpp"
#include "trellis/regex/first_words.hpp"
#include "trellis/search/buczilowski.hpp"

namespace trellis::grader {
namespace {

constexpr const char* shifts_function = "buc_shifts";

void settle(Input& input) { static_cast<void>(buc_table_for(input.expression())); }

BucTable table_of(const Input& input) { return buc_table_for(input.expression()); }

SearchRun run_of(const Input& input) { return buc_search(table_of(input), input.word("text")); }

// `visit(state, column, symbol)` for each missing transition.
void for_each_cell(const Dfa& dfa, const std::function<void(State, int, Symbol)>& visit) {
  const Word columns = dfa.alphabet() + other_symbol;
  for (State state = 0; state < dfa.size(); ++state) {
    for (int column = 0; column < length(columns); ++column) {
      if (dfa.next(state, columns[column]) == nowhere) visit(state, column, columns[column]);
    }
  }
}

Table shifts_answer(const BucTable& buc) {
  Table table{"the shift of state {0} on {1}", {}};
  for (const Symbol symbol : buc.dfa.alphabet() + other_symbol)
    table.columns.push_back(symbol_text(symbol));
  for (State state = 0; state < buc.dfa.size(); ++state)
    table.rows.push_back({std::to_string(state), Strings(table.columns.size(), "-")});
  for_each_cell(buc.dfa, [&](State state, int column, Symbol symbol) {
    table.rows[state].cells[column] = std::to_string(buc.shifts[state][symbol]);
  });
  return table;
}

Data solve(const Input& input) {
  const BucTable table = table_of(input);
  const SearchRun run = buc_search(table, input.word("text"));
  Data shifts = Data::map();
  for (State state = 0; state < table.dfa.size(); ++state)
    shifts.add(std::to_string(state), shift_data(table.shifts[state]));
  Data data = automaton_data(numbered(as_nfa(table.dfa)));
  data.add("lmin", table.lmin);
  data.add("shift", shifts);
  data.add("windows", run.windows);
  data.add("ends", run.ends);
  return data;
}

// Mostly with a shortest match of several symbols, or every shift would be 1.
Expression lengthened(Random& random, Expression expression, Group group) {
  const bool is_empty =
      first_words(expression.regex, 2).size() < (expression.regex.nullable() ? 2U : 1U);
  int more = is_empty ? 1 : 0;
  if (group != Group::Edge) more = group == Group::Large ? 10 : random.between(1, 3);
  for (; more > 0; --more) {
    const int size = random.percent(75) ? 1 : 3;
    const Regex factor = random_regex(random, expression.alphabet, size, 0);
    if (is_empty) {
      expression.regex = Regex::union_of(expression.regex, factor);
    } else {
      expression.regex = random.percent(50) ? Regex::concat(factor, expression.regex)
                                            : Regex::concat(expression.regex, factor);
    }
  }
  return expression;
}

Input generate(Random& random, Group group, int number) {
  const bool large = group == Group::Large;
  for (;;) {
    const Expression plain = regex_case(random, large ? Group::Small : group, number);
    const Expression expression = lengthened(random, plain, group);
    if (reversed_dfa(expression.regex, expression.alphabet).size() > (large ? 40 : 10)) continue;
    const int size = large ? 2000 : random.between(group == Group::Edge ? 0 : 8, 20);
    return regex_text_input(expression, text_for(random, expression, size)).settled_by(settle);
  }
}

void call_search(const Input& input, Request& request) {
  const BucTable table = table_of(input);
  std::vector<kit::ShiftRow> rows;
  for (const ShiftTable& shifts : table.shifts) {
    rows.push_back({{}, shifts.other});
    for (const auto& [symbol, shift] : shifts.own)
      rows.back().shift[request.spelling().spell(symbol)] = shift;
  }
  request.call_as_is(to_kit(table.dfa, request.spelling()), rows,
                     request.spelling().spell(input.word("text")));
}

Answer read_shifts(const Input& input, Reply& reply) {
  BucTable table = table_of(input);
  const auto rows = reply.next<std::vector<kit::ShiftRow>>();
  if (rows.size() != table.shifts.size())
    throw Malformed(fmt::format("there are {} for {}", counted(rows.size(), "row"),
                                counted(table.shifts.size(), "state")));
  for (std::size_t state = 0; state < rows.size(); ++state) {
    table.shifts[state] = {{}, rows[state].other};
    for (const auto& [c, shift] : rows[state].shift)
      table.shifts[state].own[reply.spelling.read(c)] = shift;
  }
  return shifts_answer(table);
}

// A text on which the search with `own` passes over a match. A window has to land on the right
// place, so a few beginnings are tried.
std::optional<std::string> skip_with(const BucTable& own, const NearestMatch& nearest) {
  for (int padding = 0; padding <= 2 * own.lmin + length(nearest.text); ++padding) {
    for (const Symbol filler : other_symbol + own.dfa.alphabet()) {
      const Word text = spelt_out(Word(padding, filler) + nearest.text, own.dfa.alphabet());
      const SearchRun run = buc_search(own, text);
      if (run.windows.back() == length(text)) continue;
      return fmt::format(
          "In the text {}, your table moves the window from {} past the match that ends at {}.",
          word_text(text), run.windows.back(), length(text));
    }
  }
  return std::nullopt;
}

// Shifts that are too small are safe, and earn half of the share of the way that they go.
Finding best_shifts(const Input& input, const Answer& expected, const Answer& actual) {
  const Finding finding = same_table(input, expected, actual);
  if (!finding) return std::nullopt;
  BucTable own = table_of(input);
  std::vector<Focus> unsafe;
  std::optional<Focus> stuck;
  double sum = 0;
  double best_sum = 0;
  for_each_cell(own.dfa, [&](State state, int column, Symbol symbol) {
    const int best = number_at(expected, std::to_string(state), column).value_or(0);
    const int shift = number_at(actual, std::to_string(state), column).value_or(0);
    (symbol == other_symbol ? own.shifts[state].other : own.shifts[state].own[symbol]) =
        std::clamp(shift, 1, 1'000'000);
    if (shift > best) unsafe.push_back({state, column});
    if (shift < 1) stuck = Focus{state, column};
    sum += shift;
    best_sum += best;
  });
  if (stuck)
    return Difference{
        "Every missing transition needs a shift of at least 1, or the search stands still.", *stuck,
        *stuck};
  if (unsafe.empty()) {
    return Difference{
        finding->reason + " Your shifts skip no match, but they are not the largest such.",
        finding->in_expected, finding->in_actual, sum / best_sum / 2};
  }
  const std::vector<SymbolTable<NearestMatch>> nearest = nearest_matches(own.dfa);
  const auto cell = [&](const Focus& at) {
    return nearest[at.row][(own.dfa.alphabet() + other_symbol)[at.column]];
  };
  const auto too_large = [&](const Focus& at) {
    return fmt::format("State {} may shift by at most {} on {}. ", at.row, cell(at).shift,
                       std::get<Table>(expected).columns[at.column]);
  };
  for (const Focus& at : unsafe) {
    if (const std::optional<std::string> skip = skip_with(own, cell(at)))
      return Difference{too_large(at) + *skip, at, at};
  }
  const auto [shift, text] = cell(unsafe[0]);
  return Difference{
      too_large(unsafe[0]) + fmt::format("In the text {}, a window at {} fails there, and your "
                                         "shift would take it past the match that ends at {}.",
                                         word_text(spelt_out(text, own.dfa.alphabet())),
                                         length(text) - shift, length(text)),
      unsafe[0], unsafe[0]};
}

std::vector<Symptom> shifting(const std::function<int(const BucTable&, State, Symbol)>& shift) {
  return {{shifts_function,
           [=](const Input& input) {
             BucTable table = table_of(input);
             for_each_cell(table.dfa, [&](State state, int, Symbol symbol) {
               (symbol == other_symbol ? table.shifts[state].other
                                       : table.shifts[state].own[symbol]) =
                   shift(table, state, symbol);
             });
             return shifts_answer(table);
           },
           same_table}};
}

// The second run has to survive the failing symbol; that it may be complete before is forgotten.
int by_covering_matches(const BucTable& table, State state, Symbol failing) {
  const Dfa& dfa = table.dfa;
  const Nfa nfa = as_nfa(dfa);
  std::set<std::pair<State, State>> seen;
  StateSet ahead{dfa.start()};
  for (int shift = 1; shift < table.lmin; ++shift) {
    std::vector<std::pair<State, State>> due;
    StateSet further;
    for (const Symbol symbol : dfa.alphabet()) further.merge(successors(nfa, ahead, symbol));
    for (const State second : ahead = further) due.emplace_back(dfa.start(), second);
    while (!due.empty()) {
      const auto [first, second] = due.back();
      due.pop_back();
      if (first == nowhere || second == nowhere || !seen.emplace(first, second).second) continue;
      if (first == state && dfa.next(second, failing) != nowhere) return shift;
      for (const Symbol symbol : dfa.alphabet())
        due.emplace_back(dfa.next(first, symbol), dfa.next(second, symbol));
    }
  }
  return table.lmin;
}

Figure dfa_figure(const Input& input) {
  return figure_named("the DFA of the reversed regex", numbered(as_nfa(table_of(input).dfa)));
}

Steps steps(const Input& input) {
  const Word& text = input.word("text");
  const BucTable table = table_of(input);
  const SearchRun run = buc_search(table, text);
  require_few_steps(run.windows.size());
  const std::vector<SymbolTable<NearestMatch>> nearest = nearest_matches(table.dfa);
  Figure reasons{.has_header = true,
                 .rows = {{{"state"}, {"fails on"}, {"window, and what may follow"}, {"shift"}}}};
  for_each_cell(table.dfa, [&](State state, int, Symbol symbol) {
    const auto& [shift, example] = nearest[state][symbol];
    reasons.rows.push_back(
        {{std::to_string(state)},
         {symbol_text(symbol)},
         {word_text(
             spelt_out(example, table.dfa.alphabet()).insert(length(example) - shift, U"|"))},
         {std::to_string(shift)}});
  });
  const Figure shifts = part_figure("buczilowski", 0, input);
  Steps steps{
      {"The DFA",
       {Paragraph{fmt::format("It reads a window from right to left. The shortest match has {}, so "
                              "that is the first window.",
                              counted(table.lmin, "symbol"))}},
       {dfa_figure(input)}},
      {"The shifts",
       {Paragraph{"A shift is the least distance from a window that fails in this way to the end "
                  "of a later match. Each row has such a text, with | at the window's end."},
        SideBySide{reasons}},
       {shifts}}};
  for (const int window : run.windows) {
    const auto [state, failing, read, matched] = buc_attempt(table.dfa, text, window);
    Figure marked = shifts;
    marked.mark(state + 1, 1 + static_cast<int>(std::min(table.dfa.alphabet().find(failing),
                                                         table.dfa.alphabet().size())));
    steps.push_back(
        {fmt::format("The window at {}", window),
         {window_picture(text, window, U"", read, read < window),
          Paragraph{fmt::format(
              "The DFA reads {}{}. In state {} it fails on {}, so the window moves by {}.",
              counted(read, "symbol"), matched ? ", and finds a match on the way" : "", state,
              read < window ? symbol_text(failing) : "the text's edge",
              table.shifts[state][failing])}},
         {marked}});
  }
  steps.push_back(closing_step("buczilowski", 1, input));
  return steps;
}

Paper paper() {
  const auto shift = [](const Input& input, const std::vector<Answer>& tables, int window) {
    const Dfa dfa = table_of(input).dfa;
    const BucAttempt attempt = buc_attempt(dfa, input.word("text"), window);
    return number_at(tables[0], std::to_string(attempt.state),
                     std::min(dfa.alphabet().find(attempt.failing), dfa.alphabet().size()));
  };
  const auto is_safe = [](const std::string& right, const std::string& own) {
    return whole_number(own) >= 1 && whole_number(own) < whole_number(right);
  };
  const auto states = [](const Input& input) {
    const BucTable table = table_of(input);
    const int windows = windows_of(as_search(run_of(input)));
    int lead = 0;  // of the longer shifts over those by 1, which are safe without a thought
    for (const ShiftTable& shifts : table.shifts) {
      lead += shifts.other > 1 ? 1 : -1;
      for (const auto& [symbol, own] : shifts.own) lead += own > 1 ? 1 : -1;
    }
    return lead < 2 || table.lmin < 3 || windows < 4 || windows > 8 ? 0 : table.dfa.size();
  };
  return {saying(std::string("For each state of this DFA and each symbol on which it has no "
                             "transition, write the largest shift that can skip no match, and - in "
                             "the other cells. Then search the text. ") +
                 how_to_write_a_search),
          {table_question("shift table", shifts_function, 3,
                          {.key = "shift",
                           .layout = TableForm::Layout::Grid,
                           .nothing = "-",
                           .is_half_right = is_safe}),
           search_question("buc_search", 2, false, shift)},
          states,
          "states of the DFA",
          {4, 5},
          [](const Input& in) {
            return SideBySide{in.figures()[0], dfa_figure(in)};
          }};
}

}  // namespace

Construction buczilowski_entry() {
  const Part search{.function = "buc_search",
                    .title = "the search",
                    .call = call_search,
                    .given =
                        [](const Input& in) {
                          return SideBySide{
                              in.figures()[0], dfa_figure(in),
                              figure_named("its shifts", shifts_answer(table_of(in)))};
                        },
                    .read = read_search_run,
                    .expected = [](const Input& in) { return as_search(run_of(in)); },
                    .judge = same_search,
                    .if_endless = if_search_is_endless};
  return {
      .id = "buczilowski",
      .signature =
          Input{{"regex", Expression{}}, {"text", Word{}, Presence::Defaulted}}.settled_by(settle),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = shifts_function,
                 .title = "the shifts",
                 .call = [](const Input& in, Request& request) { request.call(table_of(in).dfa); },
                 .given =
                     [](const Input& in) {
                       return SideBySide{in.figures({"regex"})[0], dfa_figure(in)};
                     },
                 .read = read_shifts,
                 .expected = [](const Input& in) { return shifts_answer(table_of(in)); },
                 .judge = best_shifts,
                 .if_endless = "A DFA with a cycle has infinitely many words that lead to a state, "
                               "but only so many pairs of states."},
                search},
      .mistakes =
          {
              {"always-one", "always shifting by 1",
               "That is safe, but it uses nothing of what the window has shown. Could a match end "
               "one further on at all?",
               shifting([](const BucTable&, State, Symbol) { return 1; })},
              {"always-lmin", "always shifting by the length of the shortest match",
               "The next match need not lie wholly to the right of this window.",
               shifting([](const BucTable& table, State, Symbol) { return table.lmin; })},
              {"inner-start-forgotten", "looking only at matches that cover all that was read",
               "A match may also begin inside the part that was read, and then the failing symbol "
               "does not concern it.",
               shifting(by_covering_matches)},
              last_window_skipped(search),
              zero_based_positions(search),
          },
      .paper = paper(),
      .steps = steps,
      .solution = [](const Input& in) {
        return Document{SideBySide{dfa_figure(in), part_figure("buczilowski", 0, in)},
                        SideBySide{part_figure("buczilowski", 1, in)}};
      }};
}

}  // namespace trellis::grader
