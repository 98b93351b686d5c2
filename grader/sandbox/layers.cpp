#include "sandbox/layers.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>

#include "formats/data.hpp"
#include "sandbox/process.hpp"

namespace trellis::grader {
namespace {

bool works(Launch launch) {
  const Descriptor nothing = Descriptor::in_memory();
  const Descriptor filter = Descriptor::in_memory(seccomp_filter(Role::Compiler));
  launch.command.emplace_back("/bin/true");
  launch.descriptors.assign(bubblewrap_filter_descriptor, nothing.number());
  launch.descriptors.push_back(filter.number());
  try {
    return run_process(launch).succeeded();
  } catch (const GraderError&) {
    return false;
  }
}

}  // namespace

Strings Layers::names() const {
  Strings names{"rlimits"};
  if (seccomp) names.emplace_back("seccomp");
  if (separate_user) names.emplace_back("separate-user");
  if (landlock) names.emplace_back("landlock");
  if (bubblewrap) names.emplace_back("bubblewrap");
  return names;
}

Strings Layers::warnings() const {
  Strings warnings;
  if (!seccomp) {
    warnings.emplace_back(
        "without seccomp, students' programs can start processes, use the network "
        "and open whatever no other layer hides");
  }
  if (!landlock && !bubblewrap) {
    warnings.emplace_back(
        separate_user
            ? "without Landlock or bubblewrap, a submission can #include any file that all "
              "users may read; use chmod o-rx on the folders of the class and of Trellis"
            : "without Landlock or bubblewrap, a submission can #include any file that you "
              "can read; install bubblewrap, or grade as root");
  }
  return warnings;
}

Layers probe_layers(const Strings& skip) {
  for (const std::string& name : skip) {
    static_cast<void>(Data(name).choice({"seccomp", "separate-user", "landlock", "bubblewrap"}));
  }
  const auto wanted = [&](const char* name) { return std::ranges::find(skip, name) == skip.end(); };
  Layers layers;
  layers.seccomp = wanted("seccomp") &&
                   works({.command = {}, .seccomp_filter = &seccomp_filter(Role::Compiler)});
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

std::vector<std::filesystem::path> system_paths() {
  return {"/usr/bin", "/usr/include", "/usr/lib", "/usr/lib64",       "/usr/libexec",
          "/bin",     "/lib",         "/lib64",   "/etc/ld.so.cache", "/etc/alternatives"};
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
