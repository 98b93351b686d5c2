// CTest grades fixtures/sample-class before these run.
#include <unistd.h>

#include "report/pages.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

std::string report_file(const std::string& name) {
  return read_text(build_folder() / "sample-report" / name);
}

TEST(SampleClass, EachAnswerGetsItsVerdictAndSomethingToActOn) {
  struct Row {
    std::string verdict;
    std::string told;
  };
  // All others pass.
  const std::map<std::string, Row> rows{
      {"s03 horspool", {"passed", "Printing does no harm"}},
      {"s04 epsilon-closure", {"wrong-answer", "for one step only"}},
      {"s04 subset-construction", {"wrong-answer", "for one step only"}},
      {"s05 subset-construction", {"wrong-answer", "not closing the start state"}},
      {"s05 horspool", {"wrong-answer", "skipping the window at the very end"}},
      {"s06 epsilon-closure", {"compile-error", "parameter 1 is"}},
      {"s06 horspool", {"compile-error", "horspool.cpp:21: 'lenght' was not declared"}},
      {"s07 subset-construction", {"crashed", "subset-construction.cpp:25:"}},
      {"s07 horspool", {"crashed", "horspool.cpp:21:"}},
      {"s08 epsilon-closure", {"time-limit", "that fail have an ε-cycle"}},
      {"s08 horspool", {"wrong-answer", "skipping the window at the very end"}},
      {"s09 subset-construction", {"missing", "There is no file subset-construction.cpp"}},
      {"s09 horspool", {"missing", "There is no file horspool.cpp"}},
      {"s10 epsilon-closure", {"wrong-answer", "still the starter"}},
      {"s10 subset-construction", {"wrong-answer", "but the states are 0 to 1"}},
      {"s10 horspool", {"wrong-answer", "the windows count"}},
      {"s11 epsilon-closure", {"crashed", "the stack overflows"}},
      {"s11 subset-construction", {"wrong-answer", "only if all its members"}},
      {"s11 horspool", {"wrong-answer", "jumping over the whole pattern"}},
      {"s04 even-as", {"wrong-answer", "One edit would mend it"}},
      {"s05 even-as", {"wrong-answer", "The task asks for a DFA"}},
      {"s06 even-as", {"wrong-answer", "even-as.txt:3: the state 'q2' has no row"}},
      {"s10 even-as", {"wrong-answer", "without doing the work"}},
      {"s09 even-as", {"missing", "There is no file even-as.txt"}},
      {"s12 even-as", {"missing", "'notes.txt'"}},
      {"s05 own-subsets", {"wrong-answer", "should be final"}},
      {"s07 own-subsets", {"wrong-answer", "follow rightly from an earlier slip"}},
      {"s10 own-subsets", {"wrong-answer", "is still blank"}},
      {"s09 own-subsets", {"missing", "There is no file own-subsets.txt"}},
      {"s12 own-subsets", {"missing", "'notes.txt'"}},
      {"s12 epsilon-closure", {"missing", "'notes.txt'"}},
      {"s12 subset-construction", {"missing", "'notes.txt'"}},
      {"s12 horspool", {"missing", "'notes.txt'"}}};
  const Data results = parse_json(report_file("results.json"));
  ASSERT_EQ(results.at("students").items().size(), 12U);
  for (const Data& student : results.at("students").items()) {
    double sum = 0;
    for (const Data& task : student.at("tasks").items()) {
      const std::string key = student.at("id").text() + " " + task.at("id").text();
      const Row row = rows.contains(key) ? rows.at(key) : Row{"passed", ""};
      EXPECT_EQ(task.at("verdict").text(), row.verdict) << key;
      EXPECT_THAT(task.at("feedback").text(), HasSubstr(row.told)) << key;
      EXPECT_EQ(task.at("score").text() == task.at("max_score").text(), row.verdict == "passed")
          << key;
      sum += task.at("score").number(0, 100);
    }
    EXPECT_EQ(number_text(sum), student.at("score").text());
    EXPECT_THAT(
        report_file("grades.csv"),
        testing::ContainsRegex(student.at("id").text() + ",[^\n]*," + number_text(sum) + ","));
  }
}

// Loads `html` in a frame as wide as a phone, and returns what `script` makes of its `page`.
std::string in_browser(const std::string& html, const std::string& script) {
  const Bench bench;
  bench.write("page.html", html);
  bench.write("frame.html",
              "<meta charset=utf-8><body><iframe src=page.html "
              "style='width:360px;height:640px;border:0'></iframe><script>"
              "onload = () => { const page = frames[0].document; const all = (q) => "
              "[...page.querySelectorAll(q)];"
              "const texts = (q) => all(q).map((e) => e.textContent).join('|');"
              "document.body.textContent = 'RESULT ' + (() => {" +
                  script + "})() + ' END'; }</script>");
  const Ran ran = bench.run(std::string("HOME=$PWD timeout 120 chromium --headless --disable-gpu "
                                        "--disable-quic --no-first-run ") +
                            "--disable-background-networking --disable-component-update "
                            "--disable-sync --allow-file-access-from-files " +
                            (geteuid() == 0 ? "--no-sandbox " : "") +
                            "--user-data-dir=profile --dump-dom \"file://$PWD/frame.html\"");
  const std::size_t start = ran.out.find("<body>RESULT ");
  if (start == std::string::npos) return ran.out + ran.err;
  return ran.out.substr(start + 13, ran.out.rfind(" END") - start - 13);
}

constexpr const char* fits_and_stands_alone =
    "[page.documentElement.scrollWidth <= 360, all('[src], link').length, "
    "frames[0].performance.getEntriesByType('resource').length]";

TEST(SampleClassPages, TheTableSortsAndTheMistakesAreCounted) {
  if (!has_tool("chromium")) GTEST_SKIP();
  EXPECT_EQ(in_browser(report_file("index.html"), std::string(R"(
      const ends = () => { const ids = all('#marks tbody th a'); return ids[0].textContent + '-' + ids[11].textContent; };
      const total = all('#marks button')[1];
      total.click(); const up = ends();
      total.click(); const down = ends();
      all('#marks button')[0].click();
      const students = all('#distribution .number').reduce((sum, e) => sum + Number(e.textContent), 0);
      return [up, down, ends(), students, texts('#mistakes tbody tr:first-child :is(.number, a)'),
              all('#pass-rates .number')[0].textContent, )") +
                                                      fits_and_stands_alone + "];"),
            "s12-s03,s01-s12,s01-s12,12,2|s05|s08,6 of 11,true,0,0");
}

TEST(SampleClassPages, EveryLinkLeadsToAnAnswer) {
  const std::string index = report_file("index.html");
  int links = 0;
  for (std::size_t at = 0; (at = index.find("href=\"", at)) != std::string::npos; ++links) {
    at += 6;
    const std::string link = index.substr(at, index.find('"', at) - at);
    const std::size_t hash = link.find('#');
    std::string anchor = hash == std::string::npos ? "<h1>" : "id=\"" + link.substr(hash + 1) + '"';
    if (link.starts_with("files/")) anchor = " ";
    EXPECT_THAT(report_file(link.substr(0, hash)), HasSubstr(anchor));
  }
  EXPECT_GT(links, 60);
  EXPECT_THAT(report_file("instructor/s07.html"), HasSubstr("As handed in"));
  EXPECT_THAT(report_file("students/s07.html"), Not(testing::ContainsRegex("href=\"[^#]|s0[^7]")));
}

TEST(SampleClassPages, AStudentsPageDrawsThePathAndFitsAPhone) {
  if (!has_tool("chromium") || !has_tool("dot")) GTEST_SKIP();
  EXPECT_EQ(in_browser(report_file("students/s11.html"), std::string(R"(
      const outlined = all('mark').every((e) => frames[0].getComputedStyle(e).outlineStyle === 'solid');
      return [all('#task-subset-construction svg').length, all('svg .path').length > 1, all('mark').length > 1, outlined, )") +
                                                             fits_and_stands_alone + "];"),
            "3,true,true,true,true,0,0");
}

TEST(Pages, TheWorkingStepsForwardAndBack) {
  if (!has_tool("chromium") || !has_tool("dot")) GTEST_SKIP();
  const Bench bench;
  bench.write("nfa.txt", "a b\n>0 0,1 0\n1 - 2\n*2 - -\n");
  ASSERT_EQ(bench.run("trellis solve subset-construction nfa.txt --steps -o steps.html").status, 0);
  EXPECT_EQ(in_browser(bench.read("steps.html"), std::string(R"(
      const shown = (q) => all('.step ' + q).filter((e) => e.getClientRects().length > 0);
      const after = (id) => { all(id)[0].click(); return shown('h2').map((e) => e.textContent); };
      return [after('#back'), after('#forward'), after('#forward'), after('#back'), shown('svg').length, )") +
                                                     fits_and_stands_alone + "];"),
            "1. The start,2. The row {0},3. The row {0, 1},2. The row {0},2,true,0,0");
}

TEST(Pages, StudentsTextStaysText) {
  if (!has_tool("chromium")) GTEST_SKIP();
  const std::string nasty =
      "</pre></title>\"'><script>document.title='run'</script><img src=x>{{title}}\x1b\xff";
  TaskResult task{.id = "t",
                  .exercise = "t",
                  .verdict = Verdict::WrongAnswer,
                  .score = 0,
                  .max_score = 1,
                  .source = nasty};
  task.notes.say(Disclosure::Full, nasty);
  task.notes.add(Disclosure::Full, Listing{nasty, nasty});
  task.notes.add(Disclosure::Full, SideBySide{{.caption = nasty, .rows = {{{nasty, true}}}}});
  const ClassResult result{nasty, Disclosure::Full, {}, {{nasty, {task}}}};
  const PageMaker without_graphviz(data_folder() / "pages",
                                   [](const std::string&) { return std::nullopt; });
  const std::string script =
      "return [all('script').length, all('img').length, page.title === 'run',"
      "page.body.textContent.split('<img src=x>{{title}}\\\\x1b\\\\xff').length - 1];";
  EXPECT_EQ(
      in_browser(student_page(without_graphviz, "T", result.students[0], Disclosure::Instructor),
                 script),
      "0,0,false,7");
  EXPECT_EQ(in_browser(class_page(without_graphviz, result, {}), script), "1,0,false,2");
  EXPECT_THAT(feedback_of(task), Not(testing::ContainsRegex("\x1b")));
}

}  // namespace
}  // namespace trellis::grader
