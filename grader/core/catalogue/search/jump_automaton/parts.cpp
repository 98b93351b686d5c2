#include <fmt/format.h>

#include <algorithm>

#include "catalogue/search/jump_automaton/entry.hpp"
#include "jump-automaton/jump-automaton.hpp"

namespace trellis::grader::jump_automaton_entry {
namespace {

// Where there is no transition the state is 0, as in a kit::Jump that is left as it is.
kit::Jump sent_jump(const Jump& jump) { return {std::max(jump.state, 0), jump.move}; }

void call_run(const Input& input, Request& request) {
  const JumpAutomaton automaton = jumps_of(input).automaton;
  kit::JumpAutomaton sent{automaton.start, automaton.finals, {}, {}};
  for (const SymbolTable<Jump>& row : automaton.next) {
    sent.other.push_back(sent_jump(row.other));
    sent.next.emplace_back();
    for (const auto& [symbol, jump] : row.own)
      sent.next.back()[request.spelling().spell(symbol)] = sent_jump(jump);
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

Answer right_run(const Input& input) { return run_table(input, run_of(input)); }

Jump checked_jump(const kit::Jump& jump, int states) {
  if (jump.move < -1)
    throw Malformed(
        fmt::format("a jump has the move {}, and the only one to the left is -1", jump.move));
  if (jump.move != 0) require_states({jump.state}, states, "a jump");
  return {jump.state, jump.move};
}

JumpAutomaton read_jump_automaton(Reply& reply) {
  const auto given = reply.next<kit::JumpAutomaton>();
  const auto size = static_cast<int>(given.next.size());
  if (size == 0 || given.other.size() != given.next.size()) {
    throw Malformed(
        fmt::format("next has size {} and other has size {}, but each state needs an entry in both",
                    size, given.other.size()));
  }
  require_states({given.start}, size, "start");
  JumpAutomaton automaton{given.start, given.finals, {}};
  for (State state = 0; state < size; ++state) {
    automaton.next.push_back({{}, checked_jump(given.other[state], size)});
    for (const auto& [c, jump] : given.next[state])
      automaton.next.back().own[reply.spelling.read(c)] = checked_jump(jump, size);
  }
  return automaton;
}

// Students choose their own states, so an automaton is judged by what it does.
Answer read_behaviour(const Input& input, Reply& reply) {
  const JumpAutomaton automaton = read_jump_automaton(reply);
  try {
    return behaviour(input, automaton);
  } catch (const EndlessRun& error) {
    throw Malformed(error.what());
  }
}

Answer right_behaviour(const Input& input) { return behaviour(input, jumps_of(input).automaton); }

SideBySide pattern_and_text(const Input& input) { return input.figures({"pattern", "text"}); }

bool is_kmp(const Input& input) { return input.has("engine") && input.choice("engine") == "kmp"; }

bool is_bmh(const Input& input) { return input.has("engine") && input.choice("engine") == "bmh"; }

}  // namespace

const Part run_part{.function = "jump_run",
                    .title = "the configurations",
                    .call = call_run,
                    .given = automaton_and_text,
                    .read = read_run,
                    .expected = right_run,
                    .judge = same_table,
                    .if_endless =
                        "A jump is measured from the mark, and not from the head. Does a move to "
                        "the left leave your mark where it is?"};

const Part kmp_part{.function = "kmp_jumps",
                    .title = "where it reads",
                    .uses = {"pattern"},
                    .given = pattern_and_text,
                    .read = read_behaviour,
                    .expected = right_behaviour,
                    .judge = same_search,
                    .applies = is_kmp};

const Part bmh_part{.function = "bmh_jumps",
                    .title = "where its mark lands",
                    .uses = {"pattern"},
                    .given = pattern_and_text,
                    .read = read_behaviour,
                    .expected = right_behaviour,
                    .judge = same_search,
                    .applies = is_bmh};

Run run_of(const Input& input) { return jump_run(jumps_of(input).automaton, input.word("text")); }

Items configuration_cells(const Strings& names, const Configuration& configuration) {
  return {names[configuration.state], configuration.head, configuration.mark};
}

Table run_table(const Input& input, const Run& run) {
  const Strings names = jumps_of(input).names;
  Table table{"the {1} in configuration {0}", {"state", "head", "mark"}};
  for (const Configuration& each : run)
    table.rows.push_back({std::to_string(table.rows.size()), configuration_cells(names, each)});
  return table;
}

SideBySide automaton_and_text(const Input& input) {
  Figure figure = show_value(jumps_of(input), "");
  figure.footer = "text " + word_text(input.word("text"), 200);
  return {figure};
}

Search behaviour(const Input& input, const JumpAutomaton& automaton) {
  const bool is_left_to_right = is_kmp(input);
  const Run run = jump_run(automaton, input.word("text"));
  Search search;
  for (std::size_t i = 0; i + 1 < run.size(); ++i) {
    const bool has_landed = i == 0 || run[i].mark != run[i - 1].mark;
    if (is_left_to_right || (has_landed && run[i].mark >= length(input.word("pattern"))))
      search.windows.push_back(run[i].head);
  }
  if (const std::optional<int> end = match_end(automaton, run))
    search.matches.push_back({*end, U""});
  return search;
}

}  // namespace trellis::grader::jump_automaton_entry
