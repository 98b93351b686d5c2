// Past each limit comes a refusal that names its flag, and with that flag the input is taken.
#include <fmt/format.h>

#include "formats/limits.hpp"
#include "tests/homework.hpp"

namespace trellis::grader {
namespace {

using testing::AllOf;

std::string times(int count, const std::string& piece) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

// Each of `levels` lists holds the one before it ten times.
std::string aliases(int levels) {
  std::string text = "pattern: a\ntext: a\nx0: &x0 x\n";
  for (int i = 1; i <= levels; ++i)
    text += fmt::format("x{0}: &x{0} [{1}]\n", i, times(10, fmt::format("*x{}, ", i - 1)));
  return text;
}

struct Excess {
  std::string flag;
  int raised = 0;
  std::string id;
  std::string input;
  std::string then{};  // the error that is left once it is read, if any
};

std::vector<Excess> excesses() {
  return {
      {"--max-file-size", 2, "horspool",
       "pattern: a\ntext: a\n" + times(20'000, "#" + std::string(60, 'x') + "\n")},
      {"--max-yaml-depth", 400, "horspool",
       "text: a\npattern: " + times(399, "[") + times(399, "]"), "a list"},
      {"--max-yaml-size", 64, "horspool", aliases(6), "unknown key 'x0'"},
      {"--max-nesting", 2000, "regex-reverse",
       "regex: " + times(2000, "(") + "a" + times(2000, ")")},
      {"--max-repeats", 2400, "unix-regex", "regex: a{2400}"},
      {"--max-dfa-states", 70'000, "derivative-dfa", "regex: (a+b)*a" + times(13, "(a+b)") + "+c"},
      {"--max-cells", 1'200'000, "levenshtein",
       "a: " + times(1050, "a") + "\nb: " + times(1050, "b")}};
}

constexpr const char* capped = "ulimit -v 2097152; ";

TEST(Limits, EachRefusalNamesTheFlagThatLiftsIt) {
  const Bench bench;
  for (const auto& [flag, raised, id, input, then] : excesses()) {
    bench.write("in.yaml", input);
    const std::string command = fmt::format("{}trellis solve {} in.yaml --json", capped, id);
    const Ran refused = bench.run(command);
    EXPECT_EQ(refused.status, 2) << flag;
    EXPECT_THAT(refused.err, AllOf(testing::StartsWith("in.yaml"), HasSubstr(flag + " raises")));
    const Ran taken = bench.run(fmt::format("{} {} {}", command, flag, raised));
    EXPECT_EQ(taken.status, then.empty() ? 0 : 2) << flag << taken.err;
    EXPECT_THAT(taken.err, HasSubstr(then)) << flag;
  }
}

TEST(Limits, ABombIsRefusedBeforeItGoesOff) {
  const Bench bench;
  for (const auto& [id, input] : std::vector<std::pair<std::string, std::string>>{
           {"horspool", aliases(30)},
           {"horspool", "text: " + times(400'000, "[")},
           {"unix-regex", "regex: ((a{1000}){1000}){1000}"},
           {"unix-regex", "regex: a{99999999999999999999}"},
           {"minimize", "regex: (a+b)*a" + times(40, "(a+b)")},
           {"minimize", "syntax: unix\nregex: '[a-z]*a[a-z]{40}'"},
           {"damerau", "a: " + times(400'000, "a") + "\nb: " + times(400'000, "b")}}) {
    bench.write("in.yaml", input);
    const Ran ran = bench.run(fmt::format("{}trellis solve {} in.yaml", capped, id));
    EXPECT_EQ(ran.status, 2) << id;
    EXPECT_THAT(ran.err, HasSubstr("raises the limit")) << id;
  }
}

TEST_F(Homework, AnArchivePastALimitCostsOnlyItsOwner) {
  const auto zip_with = [&](std::vector<NamedText> files) {
    files.push_back({"even-as.txt", read("right.txt")});
    return packed(files, ArchiveFormat::Zip);
  };
  std::vector<NamedText> many(10'001);
  for (std::size_t i = 0; i < many.size(); ++i) many[i].name = std::to_string(i);
  std::string nested = zip_with({});
  for (int depth = 1; depth < 4; ++depth)
    nested = packed({{"inner.zip", nested}}, ArchiveFormat::Zip);
  write("class/s01/a.zip", zip_with({}));
  write("class/s02/a.zip", zip_with(many));
  write("class/s03/a.zip", nested);
  run("mkdir class/s04; cp right.txt even-as.txt; truncate -s 257M zeros; tar cSzf class/s04/a.tgz "
      "zeros even-as.txt");

  EXPECT_EQ(run(std::string(capped) + "trellis grade class --assignment course --out out").status,
            0);
  EXPECT_EQ(totals(), "s01 4, s02 0, s03 0, s04 0");
  EXPECT_THAT(read("out/students/s02.html"), HasSubstr("--max-archive-entries"));
  EXPECT_THAT(read("out/students/s03.html"), HasSubstr("--max-archive-depth"));
  EXPECT_THAT(read("out/students/s04.html"), HasSubstr("--max-archive-size"));
  grade("class --out out --max-archive-entries 20000 --max-archive-depth 4 --max-archive-size 300");
  EXPECT_EQ(totals(), "s01 4, s02 4, s03 4, s04 4");
}

TEST(Limits, TheManualsTableHasEachWithItsDefault) {
  const std::string manual = replace_all(read_text(checkout() / "docs/security.md"), ",", "");
  for (const LimitRow& row : limit_rows())
    EXPECT_THAT(manual,
                HasSubstr(fmt::format("| {} | `{}` | {} |", row.usual, row.flag, row.highest)));
}

}  // namespace
}  // namespace trellis::grader
