#include <algorithm>

#include "guesses/guesses.hpp"
#include "proofs/trial_answers.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

using Slips = std::vector<Slipped>;

template <class T>
auto& any_of_these(T& items, Random& random) {
  return items[random.below(static_cast<int>(items.size()))];
}

int off_by_one(int number, Random& random) {
  return number > 1 && random.percent(50) ? number - 1 : number + 1;
}

class SlipMaker {
 public:
  SlipMaker(const Input& input, Random& random) : input_(input), random_(random) {}

  Slips operator()(const Scalar& scalar) {
    const std::optional<bool> truth = scalar.value.truth();
    return {{"the value", Scalar{scalar.name, truth ? Item(!*truth) : slipped(scalar.value)}}};
  }

  Slips operator()(const Table& table) {
    Slips trials;
    for (const bool left_out : {false, true}) {
      Table changed = table;
      const bool in_other =
          changed.other &&
          (changed.rows.empty() || random_.below(static_cast<int>(changed.rows.size()) + 1) == 0);
      Item& cell = any_of_these(
          in_other ? *changed.other : any_of_these(changed.rows, random_).cells, random_);
      if (left_out && cell.classes()) continue;
      cell = left_out ? Item() : slipped(cell);
      trials.push_back({left_out ? "a cell left blank" : "a cell", changed});
    }
    return trials;
  }

  Slips operator()(const List& list) {
    if (list.items.empty()) return {};
    List changed = list;
    Item& item = any_of_these(changed.items, random_);
    item = item.number() || item.end_at_distance()
               ? slipped(item)
               : Item(word_text(input_.alphabet() + input_.alphabet()));
    List shorter = list;
    shorter.items.erase(shorter.items.begin() + random_.below(static_cast<int>(list.items.size())));
    return {{"an item", changed}, {"an item left out", shorter}};
  }

  Slips operator()(const Matches& matches) {
    if (matches.all.empty()) return {};
    Slips trials(3, {"", matches});
    const auto list = [&](int trial, const char* kind) -> std::vector<Match>& {
      trials[trial].kind = kind;
      return std::get<Matches>(trials[trial].answer).all;
    };
    const int at = random_.below(static_cast<int>(matches.all.size()));
    list(0, "a match's end")[at].end = off_by_one(matches.all[at].end, random_);
    std::erase(list(1, "a match left out"), matches.all[at]);
    list(2, "a match too many")
        .push_back({random_.between(1, lengths_in(input_).n), matches.all[at].pattern});
    return trials;
  }

  Slips operator()(const Search& search) {
    Slips trials;
    for (const auto& [kind, answer] : (*this)(Matches{search.matches}))
      trials.push_back({kind, Search{search.windows, std::get<Matches>(answer).all}});
    if (search.windows.empty()) return trials;
    const int at = random_.below(static_cast<int>(search.windows.size()));
    Search changed = search;
    changed.windows[at] = off_by_one(changed.windows[at], random_);
    trials.push_back({"a window", changed});
    changed.windows.erase(changed.windows.begin() + at);
    trials.push_back({"a window left out", changed});
    return trials;
  }

  Slips operator()(EditScript script) {
    if (script.empty()) return {};
    Edit& edit = any_of_these(script, random_);
    edit = edit == Edit::Keep ? Edit::Replace : Edit::Keep;
    return {{"a step", script}};
  }

  // A word is right or wrong as a whole: one that is a symbol off is no likelier than any other.
  Slips operator()(const Witness& /*witness*/) { return {}; }
  Slips operator()(const LabelledNfa& /*graph*/) { return {}; }

  Slips operator()(const Regex& regex) {
    const Word text = regex_text(regex);
    const Word alphabet = all_but(input_.alphabet(), other_symbol);
    Slips trials;
    for (const auto& [kind, signs] :
         {std::pair("a star left out", Word(U"*")), std::pair("a + left out", Word(U"+")),
          std::pair("a symbol", alphabet)}) {
      std::vector<std::size_t> places;
      for (std::size_t at = 0; at < text.size(); ++at) {
        if (signs.find(text[at]) != Word::npos && (at == 0 || text[at - 1] != U'\\'))
          places.push_back(at);
      }
      if (places.empty()) continue;
      const std::size_t at = any_of_these(places, random_);
      const Word other =
          signs == alphabet
              ? regex_text(Regex::of(alphabet[(alphabet.find(text[at]) + 1) % alphabet.size()]))
              : U"";
      trials.push_back({kind, parse_regex(Word(text).replace(at, 1, other))});
    }
    return trials;
  }

  Slips operator()(const Automaton& automaton) {
    Automaton changed = automaton;
    toggle(changed.nfa.finals, random_.below(changed.nfa.size()));
    Slips trials{{"a final mark", changed}};
    for (const bool left_out : {false, true}) {
      changed = automaton;
      std::vector<StateSet*> cells;
      for (State state = 0; state < changed.nfa.size(); ++state) {
        for (auto& [symbol, targets] : changed.nfa.next[state]) cells.push_back(&targets);
        cells.push_back(&changed.nfa.epsilon[state]);
      }
      std::erase_if(cells, [](const StateSet* cell) { return cell->empty(); });
      if (cells.empty()) break;
      StateSet& cell = *any_of_these(cells, random_);
      cell.erase(cell.begin());
      if (!left_out) cell.insert(random_.below(changed.nfa.size()));
      trials.push_back({left_out ? "an edge left out" : "an edge's target", changed});
    }
    return trials;
  }

  Slips operator()(const Trellis& trellis) { return (*this)(numbered(trellis.nfa)); }

  template <class Label>
  Slips operator()(const LabelledDfa<Label>& right) {
    const State state = random_.below(right.dfa.size());
    LabelledDfa<Label> marked = right;
    marked.dfa.set_final(state, !right.dfa.is_final(state));
    LabelledDfa<Label> redirected = right;
    redirected.dfa.set_next(state, random_.symbol(right.dfa.alphabet()),
                            random_.below(right.dfa.size()));
    return {{"a final mark", marked}, {"an edge's target", redirected}};
  }

 private:
  static void toggle(StateSet& states, State state) {
    if (states.erase(state) == 0) states.insert(state);
  }

  Item slipped(const Item& item) {
    if (const auto number = item.number()) return off_by_one(*number, random_);
    if (const auto match = item.end_at_distance())
      return Item::EndAtDistance{match->end, 1 - std::min(match->distance, 1)};
    if (const auto classes = item.classes()) {
      std::vector<StateSet> all(classes->begin(), classes->end());
      StateSet& from = any_of_these(all, random_);
      const State state = from.extract(from.begin()).value();
      any_of_these(all, random_).insert(state);
      std::erase(all, StateSet{});
      return {std::set<StateSet>(all.begin(), all.end()), ""};
    }
    std::string text = item.text();
    if (item.members()) {
      const std::size_t comma = text.rfind(',');
      return comma != npos ? text.substr(0, comma) + "}" : text == "{1}" ? "{2}" : "{1}";
    }
    if (text.find_first_not_of("01") != npos || text.size() < 2)
      return text == "-" || text == "0" ? "1" : "-";
    char& bit = any_of_these(text, random_);
    bit = bit == '0' ? '1' : '0';
    return text;
  }

  const Input& input_;
  Random& random_;
};

std::vector<Match> moved_back(std::vector<Match> matches, Convention used, const Input& input) {
  for (auto& [end, pattern] : matches)
    end -= used == Convention::FromZero
               ? 1
               : length(pattern.empty() ? input.word("pattern") : pattern) - 1;
  return matches;
}

std::optional<Answer> with_other_positions(Convention used, const Input& input,
                                           const Answer& answer) {
  if (used == Convention::Starts && !input.has("pattern") && !input.has("patterns"))
    return std::nullopt;
  if (const auto* matches = std::get_if<Matches>(&answer))
    return Matches{moved_back(matches->all, used, input)};
  if (const auto* given = std::get_if<Search>(&answer)) {
    Search search{given->windows, moved_back(given->matches, used, input)};
    for (int& window : search.windows) window -= used == Convention::FromZero ? 1 : 0;
    return search;
  }
  const auto* given = std::get_if<List>(&answer);
  if (given == nullptr || !given->entry.empty() || used == Convention::Starts || input.has("regex"))
    return std::nullopt;
  List list = *given;
  for (Item& item : list.items) {
    const auto match = item.end_at_distance();
    item = match ? Item(Item::EndAtDistance{match->end - 1, match->distance})
                 : Item(item.number().value_or(0) - 1);
  }
  return list;
}

template <class Label>
Answer without_finals(LabelledDfa<Label> answer) {
  for (State state = 0; state < answer.dfa.size(); ++state) answer.dfa.set_final(state, false);
  return answer;
}

std::optional<Answer> without_final_marks(const Answer& answer) {
  if (const auto* subsets = std::get_if<SubsetDfa>(&answer)) return without_finals(*subsets);
  if (const auto* derivatives = std::get_if<DerivativeDfa>(&answer))
    return without_finals(*derivatives);
  if (!std::holds_alternative<Automaton>(answer) && !std::holds_alternative<Trellis>(answer))
    return std::nullopt;
  Automaton automaton = automaton_of(answer);
  automaton.nfa.finals.clear();
  return automaton;
}

}  // namespace

std::vector<Slipped> slips_in(const Input& input, const Answer& right, Random& random) {
  return std::visit(SlipMaker(input, random), right);
}

std::optional<Answer> in_convention(Convention used, const Input& input, const Answer& answer) {
  if (used == Convention::FromZero || used == Convention::Starts)
    return with_other_positions(used, input, answer);
  if (used == Convention::NoFinalMarks) return without_final_marks(answer);
  const auto* table = std::get_if<Table>(&answer);
  if (used == Convention::Transposed && table != nullptr && table->columns.size() > 1)
    return transposed(*table);
  if (used == Convention::NoFirstRow && table != nullptr && input.has("word") &&
      table->rows.at(0).label == "0") {
    Table shorter = *table;
    for (std::size_t i = 0; i < shorter.rows.size(); ++i)
      shorter.rows[i].cells = i + 1 < table->rows.size() ? table->rows[i + 1].cells : Items(1);
    return shorter;
  }
  const auto* list = std::get_if<List>(&answer);
  if (used == Convention::Backwards && list != nullptr && !list->entry.empty() &&
      !input.has("regex"))
    return List{list->name, list->entry, {list->items.rbegin(), list->items.rend()}};
  if (used == Convention::Shifted && list != nullptr && !list->entry.empty() &&
      !list->items.empty() && list->items[0] == 0) {
    List longer = *list;
    longer.items.insert(longer.items.begin(), -1);
    return longer;
  }
  const auto* subsets = std::get_if<SubsetDfa>(&answer);
  if (used != Convention::RenamedSubsets || subsets == nullptr || subsets->dfa.size() > 26)
    return std::nullopt;
  Automaton renamed{as_nfa(subsets->dfa), {}};
  for (State state = 0; state < renamed.nfa.size(); ++state)
    renamed.names.push_back({'S', static_cast<char>('A' + state)});
  return renamed;
}

}  // namespace trellis::grader
