#include "sandbox/layers.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>

#include "formats/data.hpp"
#include "system/bytes.hpp"
#include "system/process.hpp"
#include "system/scratch.hpp"

namespace trellis::grader {
namespace {

std::vector<fs::path> system_paths() {
  return {"/usr/bin", "/usr/include", "/usr/lib", "/usr/lib64",       "/usr/libexec",
          "/bin",     "/lib",         "/lib64",   "/etc/ld.so.cache", "/etc/alternatives"};
}

bool works(Launch launch, const Strings& program = {"/bin/true"}) {
  const Descriptor nothing = Descriptor::in_memory();
  const Descriptor filter = Descriptor::in_memory(seccomp_filter(Role::Compiling));
  launch.command.insert(launch.command.end(), program.begin(), program.end());
  launch.descriptors.assign(bubblewrap_filter_descriptor, nothing.number());
  launch.descriptors.push_back(filter.number());
  try {
    return run_process(launch).succeeded();
  } catch (const GraderError&) {
    return false;
  }
}

// A file that the compiler and the assembler can read must be out of their reach once it is not in
// the view.
bool guard_works(const fs::path& kit) {
  if (!fs::exists(kit / "guard.so") || !fs::exists(kit / "compile.txt")) return false;
  const std::string compiler = lines_of(read_text(kit / "compile.txt")).at(0);
  const ScratchFolder folder;
  const ScratchFolder outside;
  write_file(folder.path() / guard_file, read_bytes(kit / "guard.so"));
  write_file(outside.path() / "canary", "\n");
  write_file(folder.path() / "a.cpp",
             "#include \"" + (outside.path() / "canary").string() + "\"\n");
  write_file(folder.path() / "b.s", ".incbin \"" + (outside.path() / "canary").string() + "\"\n");
  const auto compiles = [&](const Strings& files, const fs::path& seen) {
    Launch launch{
        .command = {compiler, "-c", "-pipe"},
        .environment = guard_environment({compiler_paths(compiler), {folder.path(), seen}}),
        .folder = folder.path()};
    launch.environment.emplace_back("PATH=/usr/bin:/bin");
    return works(launch, files);
  };
  return compiles({"a.cpp", "b.s"}, outside.path()) && !compiles({"a.cpp"}, folder.path()) &&
         !compiles({"b.s"}, folder.path());
}

}  // namespace

Strings Layers::names() const {
  Strings names{"rlimits"};
  if (seccomp) names.emplace_back("seccomp");
  if (separate_user) names.emplace_back("separate-user");
  if (landlock) names.emplace_back("landlock");
  if (bubblewrap) names.emplace_back("bubblewrap");
  if (file_guard) names.emplace_back("file-guard");
  return names;
}

Strings Layers::warnings() const {
  Strings warnings;
  if (!seccomp) {
    warnings.emplace_back(
        "without seccomp, students' programs can start processes, use the network "
        "and open whatever no other layer hides");
  }
  if (file_guard && !has_no_secrets) {
    warnings.emplace_back(
        "without Landlock or bubblewrap, a crash is told without its line, and only a guard inside "
        "the compiler hides files from it, which a bug in the compiler could get past");
  } else if (!landlock && !bubblewrap && !file_guard) {
    warnings.emplace_back(
        separate_user
            ? "without Landlock or bubblewrap, a submission can #include any file that all "
              "users may read; use chmod o-rx on the folders of the class and of Trellis"
            : "without Landlock or bubblewrap, a submission can #include any file that you "
              "can read; install bubblewrap, or grade as root");
  }
  return warnings;
}

Layers probe_layers(const fs::path& kit, const Strings& skip) {
  for (const std::string& name : skip) {
    static_cast<void>(
        Data(name).choice({"seccomp", "separate-user", "landlock", "bubblewrap", "file-guard"}));
  }
  const auto wanted = [&](const char* name) { return std::ranges::find(skip, name) == skip.end(); };
  Layers layers;
  layers.seccomp = wanted("seccomp") &&
                   works({.command = {}, .seccomp_filter = &seccomp_filter(Role::Compiling)});
  layers.separate_user =
      wanted("separate-user") && geteuid() == 0 && works({.command = {}, .user = spare_user()});
  const View view{system_paths(), {}};
  if (wanted("landlock") && landlock_available()) {
    const Descriptor ruleset = landlock_ruleset(view);
    layers.landlock = works({.command = {}, .landlock_ruleset = ruleset.number()});
  }
  if (wanted("bubblewrap") && layers.seccomp && !layers.landlock && find_on_path("bwrap")) {
    Launch launch{.command = bubblewrap_command(view, "/")};
    if (layers.separate_user) launch.user = spare_user();
    layers.bubblewrap = works(launch);
  }
  layers.file_guard =
      wanted("file-guard") && !layers.landlock && !layers.bubblewrap && guard_works(kit);
  return layers;
}

Strings layers_to_skip() {
  const char* variable = std::getenv("TRELLIS_SKIP_LAYERS");
  std::string names = variable != nullptr ? variable : "";
  std::ranges::replace(names, ',', '\n');
  return lines_of(names);
}

unsigned spare_user() {
  // Above what Debian and systemd give to accounts, and within what a container maps.
  constexpr unsigned first = 60600;
  constexpr unsigned count = 500;
  static std::atomic<unsigned> next = getpid();
  thread_local const unsigned user = first + next++ % count;
  return user;
}

std::vector<fs::path> compiler_paths(const std::string& compiler) {
  std::vector<fs::path> paths = system_paths();
  // A compiler outside /usr keeps its own headers and libraries beside it.
  std::error_code missing;
  const fs::path prefix = fs::canonical(compiler, missing).parent_path().parent_path();
  if (missing || prefix == "/usr") return paths;
  for (const char* part : {"bin", "include", "lib", "lib64", "libexec"})
    paths.push_back(prefix / part);
  return paths;
}

Strings guard_environment(const View& view) {
  Strings places;
  for (const auto* paths : {&view.readable, &view.writable}) {
    for (const fs::path& path : *paths) {
      std::error_code missing;
      if (const fs::path real = fs::canonical(path, missing); !missing) places.push_back(real);
    }
  }
  return {fmt::format("LD_PRELOAD=./{}", guard_file), "TRELLIS_VIEW=" + join(places, "\n")};
}

Strings bubblewrap_command(const View& view, const std::filesystem::path& folder) {
  Strings command{find_on_path("bwrap").value_or("bwrap"),
                  "--unshare-all",
                  "--die-with-parent",
                  "--cap-drop",
                  "ALL",
                  "--seccomp",
                  std::to_string(bubblewrap_filter_descriptor)};
  for (const auto& path : view.readable) {
    if (path == "/proc") {
      command.insert(command.end(), {"--proc", path});
    } else {
      command.insert(command.end(), {"--ro-bind-try", path, path});
    }
  }
  for (const auto& path : view.writable) {
    command.insert(command.end(), {path == "/dev/null" ? "--dev-bind" : "--bind", path, path});
  }
  command.insert(command.end(), {"--chdir", folder, "--"});
  return command;
}

}  // namespace trellis::grader
