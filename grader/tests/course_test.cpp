#include "assignment/assignment.hpp"
#include "feedback/derivation_text.hpp"
#include "formats/json.hpp"
#include "formats/yaml.hpp"
#include "grading/verify.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

using Rows = std::vector<std::pair<std::string, std::string>>;

TEST(Fixtures, AreRefusedWithFileLineAndCause) {
  const std::string good =
      "format: 1\n"
      "exercise: epsilon-closure\n"
      "cases:\n"
      "  - name: one\n"
      "    input:\n"
      "      automaton:\n"
      "        alphabet: [a]\n"
      "        start: p\n"
      "        final: [q]\n"
      "        table:\n"
      "          p: {a: q, eps: q}\n"
      "          q: {}\n"
      "    expect: {closure: {p: [p, q]}}\n";
  const Rows rows{
      {good, "accepted"},
      {replaced(good, "format: 1", "format: 2"), "f.yaml:1: this Trellis reads format 1"},
      {replaced(good, "epsilon-closure", "epsilon-closur"),
       "f.yaml:2: unknown exercise 'epsilon-closur'; did you mean 'epsilon-closure'?"},
      {replaced(good, "epsilon-closure", "bmh"), "f.yaml:2: these cases are for bmh"},
      {replaced(good, "expect", "expct"), "f.yaml:13: unknown key 'expct'; did you mean 'expect'?"},
      {replaced(good, "{closure", "{closures"), "f.yaml:13: unknown key 'closures'"},
      {replaced(good, "[p, q]", "[p]"),
       R"(f.yaml:13: the reference has ["p","q"] for expect.closure.p)"},
      {replaced(good, "[a]", "[a, a]"), "f.yaml:7: a symbol stands twice"},
      {replaced(good, "[a]", "[ab]"), "f.yaml:7: 'ab' is not a symbol"},
      {replaced(good, "start: p", "start: r"), "f.yaml:8: undefined state 'r'"},
      {replaced(good, "        start: p\n", ""), "f.yaml:7: the key 'start' is missing"},
      {replaced(good, "a: q", "a: [q, r]"), "f.yaml:11: undefined state 'r'"},
      {replaced(good, "a: q", "a: {p,q}"), "f.yaml:11: a value or a list belongs here"},
      {replaced(good, "a: q", "a: p, q"), "f.yaml:11: this cell has no value"},
      {replaced(good, "a: q", "b: q"), "f.yaml:11: the symbol 'b' is not in the alphabet"},
      {replaced(good, "q: {}", "p: {}"), "f.yaml:12: duplicate 'p', first given on line 11"},
      {good + "  - {name: one, input: {automaton: x}}\n", "f.yaml:14: duplicate case 'one'"},
      {good + "  - {name: two, input: {automaton: x}}\n", "f.yaml:14: there is no file"},
      {"", "f.yaml:1: the key 'cases' is missing"},
      {"cases: []", "f.yaml:1: there is no case"}};
  const Bench bench;
  for (const auto& [text, message] : rows) {
    const fs::path file = bench.write("f.yaml", text);
    EXPECT_THAT(
        refusal([&] { read_fixtures(file, construction_named("epsilon-closure"), Group::Sample); }),
        HasSubstr(message));
  }
}

TEST(Fixtures, MayGiveARegexInAnyEquivalentForm) {
  const Bench bench;
  const auto with = [&](const std::string& expected) {
    const fs::path file = bench.write(
        "f.yaml",
        "cases: [{name: x, input: {regex: a*, word: a}, expect: {derivative: " + expected + "}}]");
    return refusal([&] { read_fixtures(file, construction_named("derivative"), Group::Sample); });
  };
  EXPECT_EQ(with("ε+aa*"), "accepted");
  EXPECT_THAT(with("aa*"), HasSubstr("the reference has \"a*\""));
}

TEST(Assignments, AreRefusedWithFileLineAndCause) {
  const std::string good = "title: T\nseed: s\ntasks:\n  - exercise: bmh\n    points: 2.5\n";
  const Rows rows{
      {good, "accepted"},
      {replaced(good, "title", "titel"), "a.yaml:1: unknown key 'titel'"},
      {replaced(good, "seed: s", "seed:"), "a.yaml:2: the seed is empty"},
      {replaced(good, "bmh", "bmx"), "a.yaml:4: unknown exercise 'bmx'"},
      {replaced(good, "2.5", "2,5"), "a.yaml:5: '2,5' will not do here"},
      {replaced(good, "2.5", "nan"), "a.yaml:5: 'nan' will not do here"},
      {replaced(good, "2.5", "-1"), "a.yaml:5: '-1' will not do here"},
      {replaced(good, "2.5", "2.555"), "a.yaml:5: points are counted in hundredths"},
      {good + "    id: ../x\n", "a.yaml:6: the id '../x' will not do"},
      {good + "    fixtures: none.yaml\n", "a.yaml:6: there is no file"},
      {good + "  - {exercise: bmh, points: 1}\n", "a.yaml:6: duplicate task 'bmh'"},
      {good + "  - {exercise: bmh, points: 1, id: again}\n", "accepted"},
      {good + "    mistakes: {starts-reported: 70}\n", "accepted"},
      {good + "    mistakes: {start-reported: 70}\n",
       "a.yaml:6: 'start-reported' is not known here"},
      {"format: 2\n" + good, "accepted"},
      {"format: 3\n" + good, "a.yaml:1: this Trellis reads format 1 or 2, not '3'"},
      {good + "feedback: hint\n", "a.yaml:6: 'hint' is not known here; did you mean 'hints'?"},
      {"seed: s\ntasks: []\n", "a.yaml:2: there is no task"}};
  const Bench bench;
  for (const auto& [text, message] : rows) {
    const fs::path file = bench.write("a.yaml", text);
    EXPECT_THAT(refusal([&] { read_assignment(file); }), HasSubstr(message));
  }
}

std::string all_inputs(const std::vector<Case>& cases) {
  std::string text;
  for (const Case& each : cases) text += to_json(each.input.data());
  return text;
}

// Of the generated cases and of the personal inputs. A change here moves marks that were given
// already, and gives students other tasks than the sheets that they hold. It also shows if a
// compiler draws random numbers in another order.
const std::map<std::string, std::string>& fingerprints() {
  static const std::map<std::string, std::string> all{{"design-automaton", "35501 767336"},
                                                      {"epsilon-closure", "133505 779930"},
                                                      {"nfa-run", "909906 430440"},
                                                      {"epsilon-removal", "817019 991322"},
                                                      {"subset-construction", "224182 640841"},
                                                      {"minimize", "808500 297078"},
                                                      {"equivalence", "469973 837918"},
                                                      {"language-operations", "14683 957649"},
                                                      {"bit-vector-run", "848605 921764"},
                                                      {"lazy-dfa", "495847 607310"},
                                                      {"product-construction", "35501 610068"},
                                                      {"words-in-language", "35501 683187"},
                                                      {"automaton-to-regex", "35501 808700"},
                                                      {"design-regex", "35501 165448"},
                                                      {"regex-parse", "91901 832833"},
                                                      {"unix-regex", "485749 204539"},
                                                      {"regex-reverse", "414892 996504"},
                                                      {"thompson", "764933 624265"},
                                                      {"labelled-nfa", "32033 740829"},
                                                      {"glushkov", "418578 541128"},
                                                      {"derivative", "2717 222723"},
                                                      {"derivative-dfa", "291990 224969"},
                                                      {"position-vector", "254873 16061"},
                                                      {"naive-search", "49805 628245"},
                                                      {"pattern-nfa", "408101 364020"},
                                                      {"kmp", "325578 394734"},
                                                      {"keyword-dfa", "390704 256680"},
                                                      {"dictionary-trie", "700821 36604"},
                                                      {"aho-corasick", "401138 375363"},
                                                      {"regex-search", "994210 715327"},
                                                      {"regex-subsequence", "173747 78114"},
                                                      {"bmh", "404424 360784"},
                                                      {"horspool", "799988 720727"},
                                                      {"sunday", "146309 753471"},
                                                      {"boyer-moore", "768035 720727"},
                                                      {"commentz-walter", "544581 883872"},
                                                      {"buczilowski", "951551 744045"},
                                                      {"jump-automaton", "495675 860362"},
                                                      {"hamming", "705528 39398"},
                                                      {"levenshtein", "714881 595242"},
                                                      {"damerau", "493143 822084"},
                                                      {"hamming-nfa", "470905 388292"},
                                                      {"levenshtein-nfa", "534598 318834"},
                                                      {"damerau-nfa", "746659 246865"},
                                                      {"search-problem", "127268 333252"}};
  return all;
}

TEST(GeneratedCases, AreTheSameOnEveryMachine) {
  for (const Construction& construction : catalogue()) {
    const std::string cases = construction.has_code()
                                  ? all_inputs(generate_cases(load_exercise(construction), "seed"))
                                  : "";
    std::string personal;
    for (const char* student : {"s01", "s02", "s03"})
      personal += to_json(
          input_for({.size = construction.worksheet.usual_size}, construction, "seed", "t", student)
              .data());
    const auto known = fingerprints().find(construction.id);
    EXPECT_EQ(std::to_string(Random{cases}.below(1'000'000)) + " " +
                  std::to_string(Random{personal}.below(1'000'000)),
              known != fingerprints().end() ? known->second : "")
        << construction.id;
  }
}

// The same for `format: 2`, which also depends on the guesses.
TEST(GeneratedCases, UnderFormat2AreTheSameOnEveryMachine) {
  const std::map<std::string, int> known{{"design-automaton", 966089},
                                         {"epsilon-closure", 697000},
                                         {"nfa-run", 588167},
                                         {"epsilon-removal", 873391},
                                         {"subset-construction", 49629},
                                         {"minimize", 951525},
                                         {"equivalence", 673826},
                                         {"product-construction", 915848},
                                         {"words-in-language", 85132},
                                         {"automaton-to-regex", 275142},
                                         {"language-operations", 950659},
                                         {"bit-vector-run", 451838},
                                         {"lazy-dfa", 394144},
                                         {"design-regex", 236073},
                                         {"regex-parse", 341253},
                                         {"unix-regex", 919528},
                                         {"regex-reverse", 673801},
                                         {"thompson", 801325},
                                         {"labelled-nfa", 303706},
                                         {"glushkov", 260397},
                                         {"derivative", 401862},
                                         {"derivative-dfa", 600048},
                                         {"position-vector", 141815},
                                         {"naive-search", 20726},
                                         {"pattern-nfa", 817879},
                                         {"kmp", 253459},
                                         {"keyword-dfa", 921},
                                         {"dictionary-trie", 70581},
                                         {"aho-corasick", 54102},
                                         {"regex-search", 908265},
                                         {"regex-subsequence", 295253},
                                         {"bmh", 958360},
                                         {"horspool", 355251},
                                         {"sunday", 93195},
                                         {"boyer-moore", 546538},
                                         {"commentz-walter", 263981},
                                         {"buczilowski", 844110},
                                         {"jump-automaton", 327546},
                                         {"hamming", 195856},
                                         {"levenshtein", 722353},
                                         {"damerau", 484767},
                                         {"hamming-nfa", 294553},
                                         {"levenshtein-nfa", 550315},
                                         {"damerau-nfa", 610172},
                                         {"search-problem", 25848}};
  for (const Construction& construction : catalogue()) {
    const WrittenTask written = personal_task(construction);
    std::string inputs;
    for (const char* student : {"s01", "s02", "s03", "s04", "s05"})
      inputs += to_json(input_for(written, construction, "seed", "t", student).data());
    EXPECT_EQ(Random{inputs}.below(1'000'000),
              known.contains(construction.id) ? known.at(construction.id) : 0)
        << construction.id;
  }
}

class EachExercise : public testing::TestWithParam<std::string> {};
class EachInCode : public testing::TestWithParam<std::string> {};

TEST_P(EachInCode, HasTwoHundredDifferentHiddenCasesThatDependOnTheSeed) {
  const Exercise exercise = load_exercise(construction_named(GetParam()));
  const std::vector<Case> cases = generate_cases(exercise, "one");
  std::set<std::string> different;
  for (const Case& each : cases) {
    const std::string text = to_yaml(each.input.data());
    different.insert(text);
    if (each.group == Group::Large && text.size() > 100'000) continue;  // more than a file may hold
    ASSERT_EQ(to_yaml(input_for(GetParam(), text).data()), text);
  }
  EXPECT_GE(different.size(), 200U);
  EXPECT_NE(all_inputs(cases), all_inputs(generate_cases(exercise, "two")));
}

TEST_P(EachExercise, Verifies) {
  const Ran ran = Bench().run("trellis verify " + GetParam());
  EXPECT_EQ(ran.status, 0) << ran.out << ran.err;
}

TEST_P(EachInCode, KnowsAtLeastThreeMistakes) {
  EXPECT_GE(construction_named(GetParam()).mistakes.size(), 3U);
}

// Numbers become text, as they are when read from YAML.
std::string as_typed(const Data& data) { return to_json(parse_yaml(to_yaml(data), "")); }

TEST_P(EachInCode, SolveReproducesItsSamples) {
  const Bench bench;
  const Data samples = read_yaml(samples_file(load_exercise(construction_named(GetParam()))));
  for (const Data& sample : samples.at("cases").items()) {
    bench.write("in.yaml", to_yaml(sample.at("input")));
    const Data solved =
        parse_json(bench.run("trellis solve " + GetParam() + " in.yaml --json").out);
    for (const Data& key : sample.at("expect").keys()) {
      EXPECT_EQ(as_typed(solved.at(key.text())), to_json(sample.at("expect").at(key.text())));
    }
    EXPECT_EQ(bench.run("trellis solve " + GetParam() + " in.yaml").status, 0);
    const Construction& construction = construction_named(GetParam());
    const Input input = construction.signature.read(sample.at("input"));
    EXPECT_EQ(bench.run("trellis solve " + GetParam() + " in.yaml --steps").out,
              steps_text(input.figures(), construction.derivation(input), {}));
  }
}

INSTANTIATE_TEST_SUITE_P(Course, EachExercise, testing::ValuesIn(construction_ids()),
                         [](const auto& test) { return identifier(test.param); });

INSTANTIATE_TEST_SUITE_P(Course, EachInCode, testing::ValuesIn(ids_with_code()),
                         [](const auto& test) { return identifier(test.param); });

TEST(Verify, ObjectsToAMistakeThatTheSamplesMissOrThatHasATwin) {
  Construction construction = construction_named("epsilon-closure");
  Task task = practice_task(construction);
  const std::vector<Case> generated = generate_cases(task.exercise, practice_seed);
  const Mistake mistake = construction.mistakes[0];
  EXPECT_EQ(verify_mistake(mistake, prepare_suite(task, generated)).objection, "");

  construction.mistakes.push_back({"twin", "", "", mistake.symptoms});
  EXPECT_THAT(verify_mistake(mistake, prepare_suite(task, generated)).objection,
              HasSubstr("named as nothing"));
  task.fixtures.resize(2);
  EXPECT_THAT(verify_mistake(mistake, prepare_suite(task, generated)).objection,
              HasSubstr("passes every sample"));
}

TEST(Verify, ObjectsToABrokenSolutionStarterOrFixture) {
  const Bench bench;
  bench.copy_product("copy");
  const std::string folder = "copy/share/trellis/exercises/bmh/";
  bench.write(folder + "solution.cpp", bench.read(folder + "bmh.cpp"));
  bench.write(folder + "bmh.cpp", solution_of("bmh"));
  bench.write("copy/share/trellis/fixtures/horspool/sample.yaml",
              "cases: [{name: x, input: {pattern: a, text: a}, expect: {ends: []}}]");
  const Ran ran = bench.run("copy/trellis verify bmh horspool");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, HasSubstr("✗ the model solution"));
  EXPECT_THAT(ran.out, HasSubstr("✗ the starter"));
  EXPECT_THAT(ran.out, HasSubstr("✗ the fixtures"));
}

}  // namespace
}  // namespace trellis::grader
