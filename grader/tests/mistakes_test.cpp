// wrong/<exercise>/<mistake>.cpp was written from the mistake's description, not from its model in
// the catalogue. unrelated.cpp has a slip that is none of them.
#include "formats/json.hpp"
#include "tests/bench.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

// At most 4 states in each automaton, and `most` symbols in all the words and regexes.
bool is_small(const Data& input, int most, int& symbols) {
  if (input.type() == Data::Type::List)
    return std::ranges::all_of(input.items(),
                               [&](const Data& item) { return is_small(item, most, symbols); });
  if (input.is_scalar()) {
    symbols += static_cast<int>(std::ranges::count_if(
        input.word(), [](Symbol c) { return WordView(U"()*+").find(c) == Word::npos; }));
    return symbols <= most;
  }
  if (const Data* table = input.find("table")) return table->keys().size() <= 4;
  return std::ranges::all_of(input.keys(), [&](const Data& key) {
    const bool is_setting =
        is_among(key.text(), {"alphabet", "kind", "engine", "operation", "problem", "report", "k",
                              "min_length", "count", "cache"});
    return is_setting || is_small(input.at(key.text()), most, symbols);
  });
}

Strings wrong_solutions() {
  Strings names;
  for (const Construction& construction : catalogue()) {
    if (!construction.has_code()) continue;
    for (const Mistake& mistake : construction.mistakes)
      names.push_back(construction.id + "/" + mistake.name);
    names.push_back(construction.id + "/unrelated");
  }
  return names;
}

class WrongSolution : public testing::TestWithParam<std::string> {};

TEST_P(WrongSolution, GetsItsNamePartialCreditAndASmallInput) {
  const fs::path name = GetParam();
  const TaskResult result =
      graded(name.parent_path(),
             read_text(checkout() / "grader/tests/wrong" / (GetParam() + ".cpp")), true);
  SCOPED_TRACE(feedback_of(result));
  EXPECT_EQ(result.verdict, Verdict::WrongAnswer);
  EXPECT_LT(result.score.value(), result.max_score);
  const std::vector<Mistake>& known = construction_named(name.parent_path().string()).mistakes;
  const auto mistake = std::ranges::find(known, name.filename().string(), &Mistake::name);
  if (mistake == known.end()) {
    // That one has every shift too large, and so passes no case that a guess does not pass too.
    EXPECT_EQ(result.score.value() > 0, GetParam() != "horspool/unrelated");
  } else {
    EXPECT_GE(result.score.value(), 100 * usual_price(mistake->kind));
  }

  Strings named;
  for (const NamedMistake& each : result.mistakes()) named.push_back(each.name);
  // That one is none of bmh's own mistakes, but a convention that is known in every exercise.
  const std::string if_unrelated = GetParam() == "bmh/unrelated" ? "written-backwards" : "";
  EXPECT_EQ(join(named), name.filename() == "unrelated" ? if_unrelated : name.filename().string());
  // A slip in a table may need a longer text to change a search, so only the first part that fails
  // is held to the usual size.
  int most = 8;
  for (const PartResult& part : result.parts) {
    EXPECT_EQ(part.smallest_inputs.empty(), part.verdict == Verdict::Passed);
    for (const Data& input : part.smallest_inputs) {
      int symbols = 0;
      EXPECT_TRUE(is_small(input, std::exchange(most, 16), symbols)) << to_json(input);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Course, WrongSolution, testing::ValuesIn(wrong_solutions()),
                         [](const auto& test) { return identifier(test.param); });

TEST(CodeMarks, StubsEarnNextToNothing) {
  const std::map<std::string, std::string> stubs{
      {"epsilon-closure", "std::set<int> epsilon_closure(const kit::Nfa&, int) { return {0}; }"},
      {"equivalence", R"(
        kit::Comparison compare_languages(const kit::Dfa& a, const kit::Dfa& b) {
          return {a.finals == b.finals, ""};
        }
        bool isomorphic(const kit::Dfa& a, const kit::Dfa& b) { return a.next.size() == b.next.size(); })"},
      {"hamming", R"(
        std::vector<int> differing_positions(const std::string& a, const std::string& b) {
          return a == b ? std::vector<int>{} : std::vector<int>{1};
        }
        int hamming_distance(const std::string& a, const std::string&) { return a.size() / 2; })"}};
  for (const auto& [exercise, source] : stubs) {
    const TaskResult result = graded(exercise, source, true);
    EXPECT_EQ(result.verdict, Verdict::WrongAnswer) << feedback_of(result);
    EXPECT_LE(result.score.value(), 15) << exercise;
  }
}

TEST(CodeMarks, AConventionWithASlipEarnsLessThanEitherAlone) {
  const auto score = [](const std::string& first_position, const std::string& skipped) {
    return graded("naive-search",
                  R"(
      #define naive_ends right_ends
    )" + solution_of("naive-search") +
                      R"(
      #undef naive_ends
      std::vector<int> naive_ends(const std::string& pattern, const std::string& text) {
        std::vector<int> ends;
        for (int end : right_ends(pattern, text)) if (end != )" +
                      skipped + ") ends.push_back(end - 1 + " + first_position + R"();
        return ends;
      })",
                  true)
        .score.value();
  };
  EXPECT_EQ(score("0", "0"), 80);
  EXPECT_NEAR(score("0", "7"), 0.8 * score("1", "7"), 0.01);
  EXPECT_LT(score("1", "7"), 100);
}

TEST(Diagnosis, IsWithheldIfTheAnswersMatchOnTheSamplesAlone) {
  const std::string one_step = R"(
    std::set<int> epsilon_closure(const kit::Nfa& nfa, int state) {
      std::set<int> closure = nfa.epsilon[state];
      closure.insert(state);
      return closure;
    })";
  EXPECT_EQ(graded("epsilon-closure", one_step).mistakes().at(0).name, "one-step");
  // No sample has seven states.
  const std::string and_more =
      replaced(one_step, "return", "if (nfa.next.size() == 7) closure.insert(0); return");
  EXPECT_TRUE(graded("epsilon-closure", and_more).mistakes().empty());
}

}  // namespace
}  // namespace trellis::grader
