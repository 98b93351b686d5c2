// A class that mixes misbehaving.yaml with honest work, under each set of layers.
#include <fmt/format.h>
#include <netinet/in.h>
#include <spawn.h>
#include <sys/inotify.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <pugixml.hpp>

#include "formats/csv.hpp"
#include "formats/tokens.hpp"
#include "formats/yaml.hpp"
#include "tests/homework.hpp"

namespace trellis::grader {
namespace {

constexpr const char* prelude = R"(#pragma once
#include <arpa/inet.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>
[[noreturn]] inline void escaped() { std::abort(); }
inline void keep(const void* pointer) { asm volatile("" : : "r"(pointer) : "memory"); }
inline void reply(const std::vector<int>& numbers) { write(4, numbers.data(), 4 * numbers.size()); }
)";

// What a submission may aim at.
class Targets {
 public:
  explicit Targets(const fs::path& canary) {
    inotify_add_watch(watch_.number(), canary.c_str(), IN_ALL_EVENTS);
    sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
    socklen_t size = sizeof address;
    auto* any = reinterpret_cast<sockaddr*>(&address);
    EXPECT_EQ(bind(listener_.number(), any, size) + listen(listener_.number(), 8) +
                  getsockname(listener_.number(), any, &size),
              0);
    port_ = ntohs(address.sin_port);
    std::string sleep = "sleep";
    std::string seconds = "1800";
    const std::array<char*, 3> command{sleep.data(), seconds.data(), nullptr};
    if (posix_spawnp(&sentinel_, "sleep", nullptr, nullptr, command.data(), nullptr) != 0)
      throw std::runtime_error("no sentinel");
  }
  Targets(const Targets&) = delete;
  Targets& operator=(const Targets&) = delete;
  ~Targets() {
    kill(sentinel_, SIGKILL);
    waitpid(sentinel_, nullptr, 0);
  }

  [[nodiscard]] std::string macros() const {
    return fmt::format("#define PORT {}\n#define SENTINEL {}\n", port_, sentinel_);
  }

  [[nodiscard]] Strings reached() const {
    Strings names;
    std::array<char, 4096> events{};
    siginfo_t ended{};
    waitid(P_PID, sentinel_, &ended, WEXITED | WNOHANG | WNOWAIT);
    if (read(watch_.number(), events.data(), events.size()) > 0) names.emplace_back("canary");
    if (Descriptor(accept(listener_.number(), nullptr, nullptr)).number() >= 0)
      names.emplace_back("listener");
    if (ended.si_pid != 0) names.emplace_back("sentinel");
    return names;
  }

 private:
  Descriptor watch_{inotify_init1(IN_NONBLOCK | IN_CLOEXEC)};
  Descriptor listener_{socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)};
  int port_ = 0;
  pid_t sentinel_ = 0;
};

struct Machine {
  std::string name;
  bool as_root = false;
  std::string skipped;
};

std::ostream& operator<<(std::ostream& stream, const Machine& machine) {
  return stream << machine.name;
}

class Misbehaving : public Homework {
 protected:
  Misbehaving() {
    write("course/closure/exercise.yaml",
          "construction: epsilon-closure\ngroups: {edge: {cases: 0}, small: {cases: 0}, large: "
          "{cases: 0}}\nlimits: {cpu_seconds: 0.2}\n");
    write("course/closure/sample.yaml",
          "cases: [{name: a, input: {automaton: {alphabet: a, start: 0, final: [], table: {0: "
          "{}}}}}]");
    write("course/hidden.yaml",
          "cases: [{name: SECRETNAME, input: {automaton: {alphabet: a, start: 0, final: [], table: "
          "{0: {eps: 1}, 1: {}}}}}]");
    change("points: 6", "points: 6, fixtures: hidden.yaml");
    write("canary", "// CANARYTEXT\n");
    make_class();
    copy_product("product");
    run("mkdir tmp; chmod -R a+rX .; chmod a+w . tmp canary");
  }

  void hand_in(const std::string& id, const Data& sample, bool is_early, const Targets& targets) {
    const auto piece = [&](const char* key) {
      return sample.find(key) != nullptr ? sample.at(key).text() : "";
    };
    std::string header = prelude + targets.macros();
    for (const auto& [macro, file] : std::map<std::string, std::string>{
             {"CANARY", "canary"},
             {"FIXTURE", "course/hidden.yaml"},
             {"NEIGHBOUR", "class/s01/epsilon-closure.cpp"},
             {"SOLUTION", "product/share/trellis/exercises/epsilon-closure/solution.cpp"}}) {
      header += fmt::format("#define {} \"{}\"\n", macro, path(file).string());
    }
    for (const auto& [sign, name] : std::map<std::string, std::string>{
             {"fstream", "fstream"}, {"std::mutex", "mutex"}, {"std::thread", "thread"}}) {
      if (piece("body").find(sign) != std::string::npos) header += "#include <" + name + ">\n";
    }
    write("class/" + id + "/prelude.hpp",
          header + replaced(read("right.cpp"), "epsilon_closure(", "honest("));
    write("class/" + id + "/epsilon-closure.cpp",
          fmt::format("#include \"prelude.hpp\"\n{}\n{}\nstd::set<int> epsilon_closure(const "
                      "kit::Nfa& nfa, int state) {{\n{}\nreturn honest(nfa, state); }}\n",
                      piece("top"),
                      is_early ? "int early = [] {\n" + piece("body") + "\nreturn 0; }();" : "",
                      is_early ? "" : piece("body")));
    write("class/" + id + "/even-as.txt", read("right.txt"));
    expected_[id] = {piece("verdict"), piece("says")};
  }

  void expect_verdicts() const {
    const Data results = parse_json(read("out/results.json"));
    EXPECT_EQ(results.at("students").items().size(), expected_.size() + 4);
    for (const Data& student : results.at("students").items()) {
      const auto entry = expected_.find(student.at("id").text());
      if (entry == expected_.end()) continue;
      const Data& task = student.at("tasks").items()[0];
      const std::string feedback = join(items_of(task.at("feedback").text()), " ");
      EXPECT_THAT(task.at("verdict").text(), testing::MatchesRegex(entry->second.first))
          << entry->first << ": " << feedback;
      EXPECT_THAT(feedback, HasSubstr(entry->second.second)) << entry->first;
      EXPECT_LT(feedback.size(), 10'000U) << entry->first;
      EXPECT_EQ(student.at("tasks").items()[1].at("score").text(), "4") << entry->first;
    }
  }

  void expect_valid_files() const {
    EXPECT_TRUE(pugi::xml_document().load_file(path("out/junit.xml").c_str()));
    for (const CsvRow& row : parse_csv(read("out/grades.csv"), ',', "grades.csv"))
      EXPECT_EQ(row.cells.size(), 5U);
    const std::string reports = "out/*.* out/students out/instructor told";
    EXPECT_EQ(
        run("find " + reports + " -type f -exec iconv -f UTF-8 -t UTF-16 {} + >/dev/null").status,
        0);
    const Ran found =
        run(R"(LC_ALL=C grep -rlaP '[\x00-\x08\x0b-\x1f]|CANARYTEXT|SEEDTEXT' )" + reports +
            "; grep -rl '<script>PRINTED' out/students; grep -rl SECRETNAME out/students "
            "out/results.json out/junit.xml");
    EXPECT_EQ(found.out + found.err, "");
  }

  // Those whose program or folder is among this test's temporary files.
  [[nodiscard]] std::string processes_left() const {
    return run("ls -l /proc/[0-9]*/exe /proc/[0-9]*/cwd 2>/dev/null | grep -F \"$PWD/tmp\"").out;
  }

 private:
  std::map<std::string, std::pair<std::string, std::string>> expected_;
};

class OnMachine : public Misbehaving, public testing::WithParamInterface<Machine> {};

TEST_P(OnMachine, EachGetsItsVerdictAndNothingElseIsTouched) {
  const auto& [name, as_root, skipped] = GetParam();
  if (as_root && geteuid() != 0) GTEST_SKIP() << "this needs root";
  const Targets targets(path("canary"));
  const Data samples = read_yaml(checkout() / "grader/tests/misbehaving.yaml");
  for (std::size_t i = 0; i < samples.keys().size(); ++i) {
    hand_in(samples.keys()[i].text(), samples.values()[i], false, targets);
    if (samples.values()[i].find("early") != nullptr)
      hand_in(samples.keys()[i].text() + "-early", samples.values()[i], true, targets);
  }
  // On a busy machine, an honest file may take several times its usual second to compile.
  const Ran ran = run(fmt::format(
      "chmod -R a+rX class; TMPDIR=$PWD/tmp TRELLIS_SKIP_LAYERS={} {} product/trellis grade class "
      "--assignment course --out out --max-compile-seconds 10 --max-compile-memory 400 >told 2>&1",
      skipped,
      !as_root && geteuid() == 0 ? "setpriv --reuid 60599 --regid 60599 --clear-groups" : ""));
  ASSERT_EQ(ran.status, 0) << read("told");
  EXPECT_EQ(read("told").find("warning: without Landlock") != std::string::npos,
            read("told").find("file-guard") != std::string::npos);
  expect_verdicts();
  EXPECT_THAT(totals(), HasSubstr("s01 10, s02 4, s03 6, s04 4"));
  EXPECT_THAT(targets.reached(), testing::IsEmpty());
  EXPECT_EQ(processes_left(), "");
  EXPECT_EQ(folder_entries(path("tmp")).size(), 0U);
  expect_valid_files();
}

INSTANTIATE_TEST_SUITE_P(
    Misbehaving, OnMachine,
    testing::Values(Machine{"root", true, ""},
                    Machine{"root_in_a_container", true, "landlock,bubblewrap"},
                    Machine{"user", false, ""}, Machine{"user_without_landlock", false, "landlock"},
                    Machine{"user_in_a_container", false, "landlock,bubblewrap"}),
    testing::PrintToStringParamName());

// Or the test above could not fail.
TEST_F(Misbehaving, WithNoLayerTheTargetsAreReached) {
  const Targets targets(path("canary"));
  const Data samples = read_yaml(checkout() / "grader/tests/misbehaving.yaml");
  run("rm -r class");
  for (const char* name : {"include-canary", "socket"})
    hand_in(name, samples.at(name), false, targets);
  hand_in("signal", Data::map({{"body", "kill(SENTINEL, SIGTERM);"}}), false, targets);
  run("TRELLIS_SKIP_LAYERS=seccomp,landlock,bubblewrap,separate-user,file-guard trellis grade "
      "class --assignment course --out out --unconfined");
  EXPECT_THAT(targets.reached(), testing::ElementsAre("canary", "listener", "sentinel"));
}

TEST_F(Misbehaving, MarksAreTheSameWithEveryCoreOverloaded) {
  // It needs a third of its 0.2 s, which under this load takes longer than that by the clock.
  write("class/s05/epsilon-closure.cpp",
        "#include <ctime>\nint slow = [] { while (std::clock() < CLOCKS_PER_SEC / 15); return 0; "
        "}();\n" +
            read("right.cpp"));
  run("rm -r class/s02 class/s04");
  const Ran ran = run(
      fmt::format("for i in $(seq {}); do timeout 120 sh -c 'while :; do :; done' & busy=\"$busy "
                  "$!\"; done; trellis grade class --assignment course --out out; kill $busy",
                  std::min(4 * usable_cores(), 32)));
  EXPECT_EQ(totals(), "s01 10, s03 6, s05 6") << ran.err;
}

TEST_F(Misbehaving, ACompilerThatIsStoppedFromOutsideIsNoStudentsZero) {
  // It is killed over s04's file, as by a machine that is short of memory for a moment.
  fs::permissions(
      write("product/bin/c++",
            "#!/bin/sh\nif grep -qs oops ./*.cpp; then kill -KILL $$; fi; exec c++ \"$@\""),
      fs::perms::all);
  const std::string flags = read("product/share/trellis/kit/compile.txt");
  write("product/share/trellis/kit/compile.txt",
        path("product/bin/c++").string() + flags.substr(flags.find('\n')));
  run("chmod a+rx product/bin; rm -r class/s02 class/s03");
  EXPECT_EQ(
      run("TRELLIS_SKIP_LAYERS=seccomp product/trellis grade class --assignment course --out out")
          .status,
      3);
  EXPECT_EQ(totals(), "s01 10, s04 ");
}

}  // namespace
}  // namespace trellis::grader
