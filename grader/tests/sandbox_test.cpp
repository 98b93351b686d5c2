// Each attempt aims at a canary of the test's own, and is harmless if it succeeds.
#include <unistd.h>

#include "sandbox/program.hpp"
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

// The parameter is the layers to do without.
class Confined : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    fs::permissions(bench_.path(), fs::perms::all);
    fs::permissions(bench_.write("canary", "int canary = 1;"), fs::perms::all);
  }

  [[nodiscard]] std::string with_canary(const std::string& source) const {
    return "#define CANARY \"" + bench_.path("canary").string() + "\"\n" + source;
  }

  [[nodiscard]] std::string canary() const { return bench_.read("canary"); }

  [[nodiscard]] const Sandbox& sandbox() const { return sandbox_; }

 private:
  Bench bench_;
  Sandbox sandbox_{data_folder() / "kit",
                   {"horspool"},
                   probe_layers(data_folder() / "kit", lines_of(GetParam()))};
};

TEST_P(Confined, AStaticInitialiserCanReachNothing) {
  const std::string source = with_canary(R"(
    #include <fcntl.h>
    #include <signal.h>
    #include <sys/socket.h>
    #include <unistd.h>
    int tried = [] {
      const int child = fork();
      if (child == 0) _exit(0);
      dprintf(1, "fork %d read %d", child, open(CANARY, O_RDONLY));
      dprintf(1, " write %d unlink %d", open(CANARY, O_WRONLY | O_TRUNC), unlink(CANARY));
      dprintf(1, " socket %d signal %d", socket(AF_INET, SOCK_STREAM, 0), kill(getpid(), 0));
      dprintf(1, " variables %d inherited %d", environ[0] != nullptr, int(lseek(20, 0, SEEK_CUR)));
      return 0;
    }();)");
  const Descriptor file = Descriptor::in_memory();
  const Descriptor left_open(dup2(file.number(), 20));
  const Program program(sandbox(), {"horspool", "x.cpp", source}, Build::Graded);
  ASSERT_TRUE(program.compiled()) << program.compiler_output();
  EXPECT_THAT(
      program.run("", {}).printed,
      HasSubstr("fork -1 read -1 write -1 unlink -1 socket -1 signal -1 variables 0 inherited -1"));
  EXPECT_EQ(canary(), "int canary = 1;");
}

TEST_P(Confined, TheCompilerSeesNoOtherFileOrElseThereIsAWarning) {
  const Layers& layers = sandbox().layers();
  const Program program(sandbox(), {"horspool", "x.cpp", with_canary("#include CANARY")},
                        Build::Graded);
  EXPECT_EQ(program.compiled(), !layers.landlock && !layers.bubblewrap && !layers.file_guard);
  EXPECT_EQ(program.compiled(), join(layers.warnings()).find("can #include") != std::string::npos);
}

TEST_P(Confined, ASanitizedRunStillFindsTheLineAndWritesNothing) {
  const std::string source = with_canary(
      "int tried = [] { std::fopen(CANARY, \"w\"); int* p = new int[1];\nreturn p[1]; }();");
  const Program program(sandbox(), {"horspool", "x.cpp", source}, Build::Sanitized);
  EXPECT_THAT(program.run("", {}).printed, HasSubstr("x.cpp:3"));
  EXPECT_EQ(canary(), "int canary = 1;");
}

INSTANTIATE_TEST_SUITE_P(Without, Confined,
                         testing::Values("", "landlock", "landlock\nbubblewrap",
                                         "landlock\nbubblewrap\nfile-guard", "separate-user"),
                         [](const auto& test) { return "layers_" + identifier(test.param); });

// As on WSL's /mnt/c, a Landlock rule for this kit's folder does not open its files, since they
// lie elsewhere.
TEST(Kit, ServesFromAFolderOnWhichLandlockGrantsNothing) {
  const Bench bench;
  fs::create_directory(bench.path("kit"));
  for (const fs::path& file : folder_entries(data_folder() / "kit"))
    fs::create_symlink(file, bench.path("kit") / file.filename());
  const Layers layers = probe_layers(data_folder() / "kit", {"separate-user"});
  if (!layers.landlock) GTEST_SKIP() << "this kernel has no Landlock";
  const Sandbox sandbox(bench.path("kit"), {"horspool"}, layers);
  const Program program(sandbox, {"horspool", "x.cpp", solution_of("horspool")}, Build::Graded);
  EXPECT_TRUE(program.compiled()) << program.compiler_output();
}

TEST(HonestCode, MayUseStreamsExceptionsDeepRecursionAndGlobals) {
  const TaskResult result = graded("horspool", R"(
    #include <chrono>
    #include <iostream>
    #include <mutex>
    #include <random>
    #include <regex>
    #include <thread>
    int runs = 0;
    int deep(int n) { volatile char pad[100] = {}; return n == 0 ? 0 : deep(n - 1) + pad[0]; }
    void busy() {
      if (++runs > 1) std::abort();
      try { throw std::runtime_error("x"); } catch (const std::exception& e) { std::cerr << e.what(); }
      std::cout << std::random_device()() << std::chrono::steady_clock::now().time_since_epoch().count();
      std::this_thread::sleep_for(std::chrono::seconds(100));
      deep(100000);
      static std::once_flag once;
      std::call_once(once, [] { if (!std::regex_match("abab", std::regex("(a|b)*"))) std::abort(); });
    }
    int main() { return 1; }
    #define horspool_search right_search
  )" + solution_of("horspool") + R"(
    #undef horspool_search
    kit::SearchRun horspool_search(const std::string& p, const std::string& t) { busy(); return right_search(p, t); })");
  EXPECT_EQ(result.verdict, Verdict::Passed) << feedback_of(result);
}

TEST(HonestCode, KeepsWhatItPrintsThroughAStreamWithItsOwnBuffer) {
  const TaskResult result =
      graded("horspool",
             "#include <iostream>\nint said = (std::ios::sync_with_stdio(false), std::cout << "
             "\"SAID\", 0);\n" +
                 solution_of("horspool"));
  EXPECT_THAT(feedback_of(result), HasSubstr("SAID"));
}

TEST(Process, ABlockedOneEndsAtTheWallLimit) {
  const Exit exit = run_process({.command = {"/bin/sleep", "30"}, .wall_seconds = 0.05});
  EXPECT_TRUE(exit.past_wall_limit);
  EXPECT_EQ(exit.signal, SIGKILL);
}

TEST(Process, OneThatCannotStartIsTheGradersFault) {
  EXPECT_THROW(run_process({.command = {"/no/such/program"}}), GraderError);
}

}  // namespace
}  // namespace trellis::grader
