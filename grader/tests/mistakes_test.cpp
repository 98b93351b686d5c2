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
    for (const Mistake& mistake : construction.mistakes)
      names.push_back(construction.id + "/" + mistake.name);
    if (!construction.is_design()) names.push_back(construction.id + "/unrelated");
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
  const bool is_always_wrong =
      is_among(GetParam(), {"epsilon-closure/omits-state", "dictionary-trie/no-start-loop",
                            "dictionary-trie/start-loop-omits-first"});
  EXPECT_EQ(any_right, !is_always_wrong);

  Strings named;
  for (const NamedMistake& mistake : result.mistakes()) named.push_back(mistake.name);
  EXPECT_EQ(join(named), name.filename() == "unrelated" ? "" : name.filename().string());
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
