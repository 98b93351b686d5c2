// wrong/<exercise>/<mistake>.cpp was written from the mistake's description, not from its model in
// the catalogue. unrelated.cpp has a slip that is none of them.
#include "formats/json.hpp"
#include "tests/bench.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

// At most 4 states, or `most` symbols in all.
bool is_small(const Data& input, int most) {
  int symbols = 0;
  for (const Data& value : input.values()) {
    if (value.type() == Data::Type::Map) return value.at("table").keys().size() <= 4;
    for (const Data& item : value.one_or_more()) {
      const Word word = item.word();
      symbols += static_cast<int>(std::ranges::count_if(
          word, [](Symbol c) { return WordView(U"()*+").find(c) == Word::npos; }));
    }
  }
  return symbols <= most;
}

Strings wrong_solutions() {
  Strings names;
  for (const Construction& construction : catalogue()) {
    for (const Mistake& mistake : construction.mistakes)
      names.push_back(construction.id + "/" + mistake.name);
    if (construction.has_code()) names.push_back(construction.id + "/unrelated");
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
  // Where no case at all is answered rightly, there is nothing to give credit for.
  const bool any_right =
      std::ranges::any_of(result.parts, [](const PartResult& part) { return part.passed() > 0; });
  EXPECT_EQ(result.score.value() > 0, any_right);
  EXPECT_EQ(any_right, GetParam() != "epsilon-closure/omits-state");

  Strings named;
  for (const NamedMistake& mistake : result.mistakes()) named.push_back(mistake.name);
  EXPECT_EQ(join(named), name.filename() == "unrelated" ? "" : name.filename().string());
  // To change a search, that one needs patterns of 2 and 4 symbols and a text of 3.
  const int most = GetParam() == "commentz-walter/char-not-capped" ? 9 : 8;
  for (const PartResult& part : result.parts) {
    EXPECT_EQ(part.smallest_inputs.empty(), part.verdict == Verdict::Passed);
    for (const Data& input : part.smallest_inputs)
      EXPECT_TRUE(is_small(input, most)) << to_json(input);
  }
}

INSTANTIATE_TEST_SUITE_P(Course, WrongSolution, testing::ValuesIn(wrong_solutions()),
                         [](const auto& test) { return identifier(test.param); });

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
