#include <fmt/core.h>
#include <algorithm>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/search/jump_cases.hpp"
#include "catalogue/working.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "jump-automaton/jump-automaton.hpp"
#include "paper/table_question.hpp"
#include "trellis/search/jump_engines.hpp"

namespace trellis::grader {
namespace {

using Run = std::vector<Configuration>;

Run run_of(const Input& input) { return jump_run(jumps_of(input).automaton, input.word("text")); }

Table run_table(const Input& input, const Run& run) {
  const Strings names = jumps_of(input).names;
  Table table{"the {1} in configuration {0}", {"state", "head", "mark"}};
  for (const auto& [state, head, mark] : run)
    table.rows.push_back({std::to_string(table.rows.size()),
                          {names[state], std::to_string(head), std::to_string(mark)}});
  return table;
}

Data solve(const Input& input) {
  const Jumps jumps = jumps_of(input);
  const Run run = run_of(input);
  Data configurations = Data::list();
  for (const auto& [state, head, mark] : run)
    configurations.push(Data::map({{"state", jumps.names[state]}, {"head", head}, {"mark", mark}}));
  const std::optional<int> end = match_end(jumps.automaton, run);
  Data data = Data::map({{"configurations", configurations}, {"end", end ? Data(*end) : Data()}});
  write_value(jumps, "machine", data);
  return data;
}

SideBySide automaton_and_text(const Input& input) {
  Figure figure = show_value(jumps_of(input), "");
  figure.footer = "text " + word_text(input.word("text"), 200);
  return {figure};
}

void call_run(const Input& input, Request& request) {
  const JumpAutomaton automaton = jumps_of(input).automaton;
  kit::JumpAutomaton sent{automaton.start, automaton.finals, {}, {}};
  for (const SymbolTable<Jump>& row : automaton.next) {
    sent.other.push_back({std::max(row.other.state, 0), row.other.move});
    sent.next.emplace_back();
    for (const auto& [symbol, jump] : row.own)
      sent.next.back()[request.spelling().spell(symbol)] = {std::max(jump.state, 0), jump.move};
  }
  request.call_as_is(sent, request.spelling().spell(input.word("text")));
}

Answer read_run(const Input& input, Reply& reply) {
  const int states = jumps_of(input).automaton.size();
  Run run;
  for (const auto& [state, head, mark] : reply.next<std::vector<kit::Configuration>>()) {
    require_states({state}, states, fmt::format("configuration {}", run.size()));
    run.push_back({state, head, mark});
  }
  return run_table(input, run);
}

// What an automaton does on the input's text. From left to right, each symbol read is a window.
Search behaviour(const Input& input, const JumpAutomaton& automaton) {
  const bool is_kmp = input.choice("engine") == "kmp";
  const Run run = jump_run(automaton, input.word("text"));
  Search search;
  for (std::size_t i = 0; i + 1 < run.size(); ++i) {
    const bool has_landed = i == 0 || run[i].mark != run[i - 1].mark;
    if (is_kmp || (has_landed && run[i].mark >= length(input.word("pattern"))))
      search.windows.push_back(run[i].head);
  }
  if (const std::optional<int> end = match_end(automaton, run))
    search.matches.push_back({*end, U""});
  return search;
}

Answer read_jumps(const Input& input, Reply& reply) {
  const auto given = reply.next<kit::JumpAutomaton>();
  const auto size = static_cast<int>(given.next.size());
  if (size == 0 || given.other.size() != given.next.size()) {
    throw Malformed(
        fmt::format("next has size {} and other has size {}, but each state needs an entry in both",
                    size, given.other.size()));
  }
  require_states({given.start}, size, "start");
  const auto checked = [&](const kit::Jump& jump) {
    if (jump.move < -1)
      throw Malformed(
          fmt::format("a jump has the move {}, and the only one to the left is -1", jump.move));
    if (jump.move != 0) require_states({jump.state}, size, "a jump");
    return Jump{jump.state, jump.move};
  };
  JumpAutomaton automaton{given.start, given.finals, {}};
  for (State state = 0; state < size; ++state) {
    automaton.next.push_back({{}, checked(given.other[state])});
    for (const auto& [c, jump] : given.next[state])
      automaton.next.back().own[reply.spelling.read(c)] = checked(jump);
  }
  try {
    return behaviour(input, automaton);
  } catch (const EndlessRun& error) {
    throw Malformed(error.what());
  }
}

std::vector<Symptom> running(void (*change)(const Input&, Run&)) {
  return {{"jump_run", [=](const Input& input) {
             Run run = run_of(input);
             change(input, run);
             return run_table(input, run);
           }}};
}

void overshoot(const Input& input, Run& run) {
  const Word& text = input.word("text");
  if (run.size() < 2 || run.back().head <= length(text)) return;
  const auto [state, head, mark] = run[run.size() - 2];
  run.back().head = run.back().mark =
      mark + jumps_of(input).automaton.next[state][head < 1 ? other_symbol : text[head - 1]].move;
}

void stop_at_the_edge(const Input& /*input*/, Run& run) {
  const auto edge = std::ranges::find(run, 0, &Configuration::head);
  if (edge != run.end()) run.erase(edge + 1, run.end());
}

// `change` is applied to each transition of the right automaton.
std::vector<Symptom> building(const std::string& function,
                              void (*change)(const JumpAutomaton&, State, Symbol, Jump&)) {
  return {{function, [=](const Input& input) {
             JumpAutomaton automaton = jumps_of(input).automaton;
             for (State state = 0; state < automaton.size(); ++state) {
               change(automaton, state, other_symbol, automaton.next[state].other);
               for (auto& [symbol, jump] : automaton.next[state].own)
                 change(automaton, state, symbol, jump);
             }
             return behaviour(input, automaton);
           }}};
}

// KMP's states are numbered by the symbols matched.
void restart(const JumpAutomaton& automaton, State state, Symbol symbol, Jump& jump) {
  if (jump.state <= state) jump.state = automaton.next[0][symbol].state;
}

// BMH's state 0 begins a window. Any other start only jumps to the first.
void shift_by_one(const JumpAutomaton& automaton, State state, Symbol /*symbol*/, Jump& jump) {
  if (state == 0 || state != automaton.start) jump.move = std::min(jump.move, 1);
}

Strings configuration_follows(const Input& input, const Table& own, int row, int column) {
  if (row == 0) return {};
  const Jumps jumps = jumps_of(input);
  const Strings& before = own.rows[row - 1].cells;
  const auto state =
      static_cast<State>(std::ranges::find(jumps.names, before[0]) - jumps.names.begin());
  const std::optional<int> head = whole_number(before[1]);
  const std::optional<int> mark = whole_number(before[2]);
  if (state == jumps.automaton.size() || !head || !mark) return {};
  const std::optional<Configuration> next =
      next_configuration(jumps.automaton, input.word("text"), {state, *head, *mark});
  return next ? Strings{run_table(input, {*next}).rows[0].cells[column]} : Strings{};
}

// As on the slides: the state before the symbol to be read, and ↑ at the mark. That is after the
// window, or in an automaton that never goes left, before the next symbol.
Steps steps(const Input& input) {
  const Jumps jumps = jumps_of(input);
  const Word& text = input.word("text");
  const Run run = run_of(input);
  require_few_steps(std::max(run.size(), text.size()));
  const bool goes_left =
      std::ranges::any_of(jumps.automaton.next, [](const SymbolTable<Jump>& row) {
        return row.other.move < 0 ||
               std::ranges::any_of(row.own, [](const auto& cell) { return cell.second.move < 0; });
      });
  Strings lines;
  for (const auto& [state, head, mark] : run) {
    Word line = text;
    line.insert(std::min(mark - (goes_left ? 0 : 1), length(text)), U"↑");
    const int before = std::max(head - 1, 0) + (goes_left ? 0 : 1);
    lines.push_back(printable(to_utf8(line.substr(0, before))) + "[" + jumps.names[state] + "]" +
                    (head < 1 ? "·" : "") + printable(to_utf8(line.substr(before))));
  }
  const std::optional<int> end = match_end(jumps.automaton, run);
  return {{"The automaton",
           {Paragraph{"A cell has the next state and the move. -1 takes the head one to the left. "
                      "A move m ≥ 1 takes head and mark to m right of the mark."}},
           {show_value(jumps, "")}},
          {"The run",
           {Paragraph{"The state stands before the symbol to be read, and ↑ is the mark. A dot is "
                      "the text's left edge."},
            listing(lines),
            Paragraph{end ? fmt::format("It stops in a final state: a match ends at {}.", *end)
                          : "It stops without a match."}},
           {part_figure("jump-automaton", 0, input)}}};
}

int configurations_to_write(const Input& input) {
  const Run run = run_of(input);
  const bool goes_left = std::ranges::count_if(run, [](const Configuration& each) {
                           return each.head != each.mark;
                         }) > 1;
  return goes_left && input.has("engine") && jumps_of(input).automaton.size() <= 8
             ? static_cast<int>(run.size())
             : 0;
}

}  // namespace

Construction jump_automaton_entry() {
  const auto of_the_engine = [](const Input& in) { return behaviour(in, jumps_of(in).automaton); };
  const auto pattern_and_text = [](const Input& in) { return in.figures({"pattern", "text"}); };
  return {
      .id = "jump-automaton",
      .signature = jump_signature(),
      .solve = solve,
      .generate = jump_case,
      .parts =
          {{.function = "jump_run",
            .title = "the configurations",
            .call = call_run,
            .given = automaton_and_text,
            .read = read_run,
            .expected = [](const Input& in) { return run_table(in, run_of(in)); },
            .judge = same_table,
            .if_endless = "A jump is measured from the mark, and not from the head. Does a move to "
                          "the left leave your mark where it is?"},
           {.function = "kmp_jumps",
            .title = "where it reads",
            .uses = {"pattern"},
            .given = pattern_and_text,
            .read = read_jumps,
            .expected = of_the_engine,
            .judge = same_search,
            .applies =
                [](const Input& in) { return in.has("engine") && in.choice("engine") == "kmp"; }},
           {.function = "bmh_jumps",
            .title = "where its mark lands",
            .uses = {"pattern"},
            .given = pattern_and_text,
            .read = read_jumps,
            .expected = of_the_engine,
            .judge = same_search,
            .applies =
                [](const Input& in) { return in.has("engine") && in.choice("engine") == "bmh"; }}},
      .mistakes =
          {
              {"jump-not-capped", "jumping further than just past the text",
               "However long the move is, head and mark land at n + 1 at the most.",
               running(overshoot)},
              {"last-configuration-left-out",
               "leaving out the configuration in which the run stops",
               "That is the one which says whether a match was found.",
               running([](const Input&, Run& run) { run.pop_back(); })},
              {"left-edge-stops", "stopping at the text's left edge",
               "Left of the text the automaton reads `other`, and may well jump on.",
               running(stop_at_the_edge)},
              {"falls-back-to-start", "starting afresh after a mismatch",
               "More than the last symbol of what was read may be the beginning of the pattern.",
               building("kmp_jumps", restart)},
              {"always-shifts-one", "jumping by 1 after every mismatch",
               "The state says how many symbols have matched, so each cell is one entry of BMH's "
               "table.",
               building("bmh_jumps", shift_by_one)},
          },
      .paper =
          {saying("Run this jump automaton on the text, from its start state with head and mark at "
                  "1. A cell has the next state and the move. The move -1 takes the head one to "
                  "the left. A move m ≥ 1 takes head and mark to m right of the mark, but not "
                  "further than just past the text. The run stops in a final state, past the text, "
                  "or where there is no transition. Write each configuration: the state, "
                  "and the positions of the head and the mark."),
           {table_question("configurations", "jump_run", 1,
                           {.key = "configurations",
                            .layout = TableForm::Layout::Grid,
                            .follows = configuration_follows})},
           configurations_to_write,
           "configurations",
           {7, 10},
           automaton_and_text},
      .steps = steps,
      .solution = [](const Input& in) {
        return Document{
            SideBySide{show_value(jumps_of(in), ""), part_figure("jump-automaton", 0, in)}};
      }};
}

}  // namespace trellis::grader
