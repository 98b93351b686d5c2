// What is made of the words of the compiler, the library and the sanitizers, and of odd source
// text.
#include <gmock/gmock.h>

#include "formats/phrases.hpp"
#include "marking/code_tokens.hpp"
#include "marking/compile_errors.hpp"
#include "marking/faults.hpp"
#include "marking/hot_line.hpp"
#include "marking/warnings.hpp"

namespace trellis::grader {
namespace {

Source ten_lines() {
  return {.exercise = "kmp",
          .file_name = "kmp.cpp",
          .text =
              "a\nb\nc\nint f(K k) {\nswitch (k) { case A: return 1; }\n}\nint g() {\nif (x) { "
              "return 1; }\n}\nj\n",
          .headers = {{"own.h", "x\ny\n"}}};
}

Strings warnings_in(const std::string& output, bool with_weak_ones = true) {
  Strings texts;
  for (const Clue& clue : telling_warnings(output, ten_lines(), with_weak_ones))
    texts.push_back(clue.text().substr(0, clue.text().find(": ")));
  return texts;
}

TEST(Faults, AreNotTakenFromWhatTheStudentPrints) {
  const std::string bounds =
      "/usr/include/v.h:1: T& at(): Assertion '__n < this->size()' failed.\n";
  for (const std::string print :
       {"double free\n", "runtime error: division by zero\n", "Sanitizer: stack-overflow here\n",
        "Assertion '!empty()' is what I fear\n", "called on an empty list "}) {
    EXPECT_EQ(fault_at_abort(print), "") << print;
    EXPECT_THAT(fault_at_abort(print + bounds), testing::HasSubstr("out of bounds")) << print;
    const std::string trace = "    #0 0x1 in f() kmp.cpp:2\n";
    EXPECT_EQ(traced_fault(join({print, trace}, "\n"), ten_lines()).value().fault, "") << print;
    EXPECT_THAT(traced_fault(join({print, bounds, trace}, ""), ten_lines()).value().fault,
                testing::HasSubstr("out of bounds"));
  }
  EXPECT_THAT(fault_at_abort("free(): double free detected in tcache 2\n"),
              testing::HasSubstr("freed twice"));
}

TEST(Faults, AreTracedIntoAStudentsOwnHeaderButNotIntoANamesake) {
  const std::string output =
      "==1==ERROR: AddressSanitizer: heap-use-after-free on address\nREAD of size 4\n"
      "    #0 0x1 in g() /usr/include/own.h:1\n    #1 0x1 in h() my-kmp.cpp:1\n"
      "    #2 0x2 in f() ./own.h:2\n    #3 0x2 in e() kmp.cpp:3\n";
  EXPECT_EQ(traced_fault(output, ten_lines()).value().line, (CodeLine{"own.h", 2}));
}

TEST(Warnings, OnlyTheTellingOnesAreShown) {
  using testing::ElementsAre;
  const std::string no_return =
      ":1: warning: control reaches end of non-void function [-Wreturn-type]\n";
  EXPECT_THAT(warnings_in("./kmp.cpp:6" + no_return + "./kmp.cpp:9" + no_return),
              ElementsAre("kmp.cpp:9"));
  EXPECT_THAT(
      warnings_in(
          "./kmp.cpp:1:1: warning: unused variable 'a' [-Wunused-variable]\n"
          "./kmp.cpp:2:1: warning: suggest parentheses around '&&' within '||' [-Wparentheses]\n"
          "./kmp.cpp:3:1: warning: #warning [-Wuninitialized] [-Wcpp]\n"
          "    3 | kmp.cpp:3:1: warning: 'k' is used uninitialized [-Wuninitialized]\n"),
      testing::IsEmpty());
  const std::string hides =
      "./kmp.cpp:1:1: warning: declaration of 'a' shadows a previous local "
      "[-Wshadow=compatible-local]\n";
  EXPECT_THAT(warnings_in(hides), ElementsAre("kmp.cpp:1"));
  EXPECT_THAT(warnings_in(hides, false), testing::IsEmpty());
  EXPECT_THAT(
      warnings_in(
          "In function 'min',\n    inlined from 'g' at ././own.h:2:9,\n    inlined from 'f' at "
          "./kmp.cpp:3:1:\n"
          "/usr/include/a.h:9:1: warning: 'k' may be used uninitialized [-Wmaybe-uninitialized]\n" +
          hides),
      ElementsAre("own.h:2"));
}

TEST(HotLine, IsTheStudentsInnermostLine) {
  const CallStack copying{{"_ZNSt6vectorIiSaIiEEC2ERKS1_", "/usr/include/v.h:5"},
                          {"f", "./kmp.cpp:2"},
                          {"g", "./kmp.cpp:8 (discriminator 1)"}};
  std::vector<CallStack> samples(4, copying);
  EXPECT_FALSE(hot_line(samples, ten_lines()));
  samples.push_back({{"f", "./kmp.cpp:3"}, {"g", "./kmp.cpp:8"}});
  EXPECT_EQ(hot_line(samples, ten_lines()).value().text(),
            "kmp.cpp:2: most of the time goes to this line, and much of that to copying a "
            "container. It is reached from line 8.");
}

TEST(HotLine, IsNeverABraceOrTheHeadOfAStruct) {
  Source source = ten_lines();
  source.text = "struct Item {\n};\nvoid f() {\n  while (true) step();\n}  // f\n";
  std::vector<CallStack> samples(20, {{"f", "./kmp.cpp:5"}});
  EXPECT_FALSE(hot_line(samples, source));
  samples.resize(26, {{"~Item", "./kmp.cpp:1"}, {"f", "./kmp.cpp:4"}});
  EXPECT_EQ(hot_line(samples, source).value().text(),
            "kmp.cpp:4: the run comes to this line again and again.");
  samples.resize(60, samples.back());
  EXPECT_EQ(hot_line(samples, source).value().text(),
            "kmp.cpp:4: most of the time goes to this line.");
}

TEST(Signature, IsNotBlamedForALongerName) {
  EXPECT_FALSE(blames_signature("x.o: error: undefined reference to 'my_borders(int)'", "borders"));
  EXPECT_TRUE(blames_signature("x.o: error: undefined reference to 'borders(int)'", "borders"));
}

TEST(OddSpaces, BecomePlainOnlyInTheCodeItself) {
  EXPECT_EQ(with_plain_spaces("#include\u00a0<map>\nint\u2003a\u200b = '\"';\u00a0// "
                              "it's\u00a0\n\u00a0f(\"\u00a0\", R\"(\"\u00a0)\");"),
            "#include <map>\nint a = '\"'; // it's\u00a0\n f(\"\u00a0\", R\"(\"\u00a0)\");");
  EXPECT_EQ(bare_code("f('#', \"//\"); g(); // h"), "f(   ,     ); g();     ");
}

}  // namespace
}  // namespace trellis::grader
