// A derivation has to arrive where `solve` does. For each construction, this reads the outcome off
// the last step as a student would, and compares it with the result that `solve --json` prints.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include "course/personal_input.hpp"
#include "formats/json.hpp"

namespace trellis::grader {
namespace {

// The last step, and solve's result for the same input.
class Ending {
 public:
  Ending(const Step& step, Data result) : result_(std::move(result)) {
    for (const Block& block : step.reasoning) {
      if (const auto* paragraph = std::get_if<Paragraph>(&block)) prose_ += paragraph->text + '\n';
      if (const auto* figures = std::get_if<SideBySide>(&block))
        figures_.insert(figures_.end(), figures->begin(), figures->end());
    }
    figures_.insert(figures_.end(), step.state.begin(), step.state.end());
  }

  [[nodiscard]] bool has(const std::string& key) const { return result_.find(key) != nullptr; }
  [[nodiscard]] const Data& solved(const std::string& key) const { return result_.at(key); }
  [[nodiscard]] const std::string& prose() const { return prose_; }
  [[nodiscard]] bool says(const std::string& words) const {
    return prose_.find(words) != std::string::npos;
  }

  // The rows below the header of the figure that stands so many places from the end.
  [[nodiscard]] std::vector<Strings> rows(std::size_t from_end = 0) const {
    return rows_of(figures_.at(figures_.size() - 1 - from_end));
  }
  [[nodiscard]] Strings column(std::size_t index, std::size_t from_end = 0) const {
    Strings cells;
    for (const Strings& row : rows(from_end)) cells.push_back(row.at(index));
    return cells;
  }
  // The cells after `label`, in the row that begins with it.
  [[nodiscard]] Strings row(const std::string& label) const {
    for (const Figure& figure : figures_) {
      for (Strings cells : rows_of({.rows = figure.rows})) {
        if (cells.at(0) != label) continue;
        cells.erase(cells.begin());
        std::erase(cells, "-");
        return cells;
      }
    }
    return {"no row " + label};
  }

  static std::vector<Strings> rows_of(const Figure& figure) {
    std::vector<Strings> rows;
    for (std::size_t i = figure.has_header ? 1 : 0; i < figure.rows.size(); ++i) {
      Strings& texts = rows.emplace_back();
      for (const Cell& cell : figure.rows[i]) texts.push_back(cell.text);
    }
    return rows;
  }

 private:
  Data result_;
  std::string prose_;
  SideBySide figures_;
};

Strings texts(const Data& list) {
  Strings all;
  for (const Data& item : list.items()) all.push_back(item.text());
  return all;
}

std::string braced(const Strings& members) {
  return members.empty() ? "∅" : "{" + join(members) + "}";
}

Strings sets(const std::vector<Data>& lists) {
  Strings all;
  for (const Data& list : lists) all.push_back(braced(texts(list)));
  return all;
}

void shows_automaton(const Ending& end) {
  EXPECT_EQ(end.rows(),
            Ending::rows_of(transition_figure(read_automaton(end.solved("automaton")))));
}

void shows_ends(const Ending& end) {
  EXPECT_EQ(end.row("matches end at"), texts(end.solved("ends")));
}

void shows_search(const Ending& end) {
  EXPECT_EQ(end.row("windows"), texts(end.solved("windows")));
  shows_ends(end);
}

void shows_keyword_matches(const Ending& end) {
  Strings matches;
  for (const Data& match : end.solved("matches").items())
    matches.push_back(
        fmt::format("{} \"{}\"", match.items().at(0).text(), match.items().at(1).text()));
  EXPECT_EQ(end.row("matches end at"), matches);
}

// In a table with a row for each position of the text.
void marks_ends(const Ending& end, std::size_t from_end) {
  Strings ends;
  for (const Strings& row : end.rows(from_end)) {
    if (row.back() == "a match ends") ends.push_back(row.front());
  }
  EXPECT_EQ(ends, texts(end.solved("ends")));
}

void shows_trellis_run(const Ending& end) {
  if (!end.has("ends")) return shows_automaton(end);
  marks_ends(end, 1);
  const Strings ends = texts(end.solved("ends"));
  const Strings distances = texts(end.solved("distances"));
  Strings matches;
  for (std::size_t i = 0; i < ends.size(); ++i)
    matches.push_back(fmt::format("{} (distance {})", ends[i], distances[i]));
  EXPECT_EQ(end.rows().at(0), matches.empty() ? Strings{"(none)"} : matches);
}

// Its states are named by their subsets, or else numbered, with a regex in the last column.
void shows_dfa(const Ending& end, bool by_subsets) {
  const auto name = [&](const Data& state) {
    return by_subsets ? braced(texts(state)) : state.text();
  };
  std::vector<Strings> rows;
  for (const Data& state : end.solved("rows").items()) {
    const std::string own = by_subsets ? name(state.at("set")) : std::to_string(rows.size());
    Strings row{marked_name(own, rows.empty(), state.at("final").boolean())};
    for (const Data& target : state.at("next").values()) row.push_back(name(target));
    if (!by_subsets) row.push_back(state.at("regex").text());
    rows.push_back(row);
  }
  EXPECT_EQ(end.rows(), rows);
}

void shows_subsets(const Ending& end) { shows_dfa(end, true); }

void shows_regex(const Ending& end) {
  EXPECT_EQ(end.rows().back().back(), end.solved("regex").text());
}

void tells_whether_it_matches(const Ending& end) {
  EXPECT_TRUE(end.says(end.solved("accepted").boolean() ? " matches" : " does not match"))
      << end.prose();
}

void shows_distance_last(const Ending& end, std::size_t from_end = 0) {
  EXPECT_EQ(end.rows(from_end).back().back(), end.solved("distance").text());
}

void shows_equivalence(const Ending& end) {
  const std::string outcome = end.rows().back().back();
  if (end.solved("equivalent").boolean()) {
    EXPECT_EQ(outcome, end.solved("isomorphic").boolean() ? "true" : "false");
  } else {
    const Word witness = end.solved("witness").word();
    EXPECT_EQ(outcome, witness.empty() ? "they differ on the empty word"
                                       : "they differ on the word " + word_text(witness));
  }
}

void shows_marks(const Ending& end) {
  Strings marks;
  for (const Data& vector : end.solved("vectors").items()) {
    Strings members = texts(vector.at("positions"));
    if (vector.at("end").boolean()) members.emplace_back("end");
    marks.push_back(braced(members));
  }
  EXPECT_EQ(end.column(1), marks);
  tells_whether_it_matches(end);
}

void shows_configurations(const Ending& end) {
  std::vector<Strings> rows;
  for (const Data& each : end.solved("configurations").items()) {
    rows.push_back({std::to_string(rows.size()), each.at("state").text(), each.at("head").text(),
                    each.at("mark").text()});
  }
  EXPECT_EQ(end.rows(), rows);
}

void shows_nfa_or_ends(const Ending& end) { (end.has("ends") ? shows_ends : shows_automaton)(end); }

const std::map<std::string, void (*)(const Ending&)> endings{
    {"epsilon-closure",
     [](const Ending& end) { EXPECT_EQ(end.column(1), sets(end.solved("closure").values())); }},
    {"nfa-run",
     [](const Ending& end) {
       EXPECT_EQ(end.column(1), sets(end.solved("sets").items()));
       EXPECT_TRUE(end.says(end.solved("accepted").boolean() ? "is accepted" : "is rejected"));
     }},
    {"epsilon-removal", shows_automaton},
    {"subset-construction", shows_subsets},
    {"minimize", shows_automaton},
    {"equivalence", shows_equivalence},
    {"language-operations", shows_automaton},
    {"bit-vector-run",
     [](const Ending& end) { EXPECT_EQ(end.column(1), texts(end.solved("vectors"))); }},
    {"lazy-dfa",
     [](const Ending& end) { EXPECT_EQ(end.column(1), sets(end.solved("subsets").items())); }},
    {"regex-parse",
     [](const Ending& end) {
       EXPECT_TRUE(end.says("= " + end.solved("length").text() + ".")) << end.prose();
     }},
    {"unix-regex", shows_regex},
    {"regex-reverse", shows_regex},
    {"thompson", shows_automaton},
    {"labelled-nfa", tells_whether_it_matches},
    {"glushkov", shows_automaton},
    {"derivative",
     [](const Ending& end) {
       // By the empty word, the derivation has just the regex as it was given, unsimplified.
       if (end.rows().size() > 1) {
         EXPECT_EQ(end.rows().back().back(), end.solved("derivative").text());
       }
       tells_whether_it_matches(end);
     }},
    {"derivative-dfa", [](const Ending& end) { shows_dfa(end, false); }},
    {"position-vector", shows_marks},
    {"naive-search",
     [](const Ending& end) {
       shows_ends(end);
       EXPECT_EQ(end.rows().back().back(), end.solved("comparisons").text());
     }},
    {"product-construction",
     [](const Ending& end) {
       EXPECT_TRUE(std::ranges::is_permutation(
           end.rows(),
           Ending::rows_of(transition_figure(read_automaton(end.solved("automaton"))))));
     }},
    {"automaton-to-regex",
     [](const Ending& end) { EXPECT_EQ(end.rows().back().back(), end.solved("regex").text()); }},
    {"words-in-language",
     [](const Ending& end) {
       std::map<std::string, Strings> words;
       for (const Strings& row : end.rows())
         words[row.back()].push_back(replace_all(row[0], "\"", ""));
       EXPECT_EQ(words["in"], texts(end.solved("in")));
       EXPECT_EQ(words["out"], texts(end.solved("out")));
     }},
    {"pattern-nfa", shows_nfa_or_ends},
    {"kmp", shows_ends},
    {"keyword-dfa", shows_subsets},
    {"dictionary-trie", shows_nfa_or_ends},
    {"aho-corasick", shows_keyword_matches},
    {"regex-search", [](const Ending& end) { marks_ends(end, 0); }},
    {"regex-subsequence", shows_nfa_or_ends},
    {"bmh", shows_search},
    {"horspool", shows_search},
    {"sunday", shows_search},
    {"boyer-moore", shows_search},
    {"commentz-walter",
     [](const Ending& end) {
       EXPECT_EQ(end.row("windows"), texts(end.solved("windows")));
       shows_keyword_matches(end);
     }},
    {"buczilowski", shows_search},
    {"jump-automaton", shows_configurations},
    {"hamming", [](const Ending& end) { shows_distance_last(end); }},
    {"levenshtein",
     [](const Ending& end) {
       shows_distance_last(end, 1);
       if (!end.solved("script").items().empty()) {
         EXPECT_EQ(end.row("step"), texts(end.solved("script")));
       }
     }},
    {"damerau", [](const Ending& end) { shows_distance_last(end); }},
    {"hamming-nfa", shows_trellis_run},
    {"levenshtein-nfa", shows_trellis_run},
    {"damerau-nfa", shows_trellis_run},
    {"search-problem", shows_nfa_or_ends}};

Strings procedure_ids() {
  Strings ids = construction_ids();
  std::erase_if(ids, [](const std::string& id) { return construction_named(id).is_design(); });
  return ids;
}

class EachDerivation : public testing::TestWithParam<std::string> {};

TEST_P(EachDerivation, EndsInWhatSolveGives) {
  const Construction& construction = construction_named(GetParam());
  int compared = 0;
  for (int i = 0; i < 40 && !HasFailure(); ++i) {
    Random random{"derivations", std::to_string(i)};
    const Input input =
        construction.generate(random, i % 2 == 0 ? Group::Edge : Group::Small, i / 2);
    SCOPED_TRACE(to_json(input.data()));
    Derivation derivation;
    try {
      derivation = construction.derivation(input);
    } catch (const LimitExceeded&) {
      continue;  // too long to be shown
    }
    endings.at(GetParam())({derivation.back(), construction.solve(input)});
    ++compared;
  }
  EXPECT_GE(compared, 25);
}

INSTANTIATE_TEST_SUITE_P(Course, EachDerivation, testing::ValuesIn(procedure_ids()),
                         [](const auto& test) { return replace_all(test.param, "-", "_"); });

}  // namespace
}  // namespace trellis::grader
