#include "sandbox/filters.hpp"

#include <fcntl.h>
#include <linux/landlock.h>
#include <seccomp.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <memory>

#include "formats/error.hpp"

namespace trellis::grader {
namespace {

class Filter {
 public:
  explicit Filter(std::uint32_t otherwise) : context_(seccomp_init(otherwise), seccomp_release) {
    if (!context_) throw GraderError("libseccomp cannot start");
  }

  void add(std::uint32_t action, std::initializer_list<const char*> calls,
           std::initializer_list<scmp_arg_cmp> conditions = {}) {
    for (const char* call : calls) {
      const int number = seccomp_syscall_resolve_name(call);
      if (number < 0) continue;  // this processor has no such call
      if (seccomp_rule_add_array(context_.get(), action, number,
                                 static_cast<unsigned>(conditions.size()),
                                 conditions.begin()) != 0) {
        throw GraderError(std::string("libseccomp refuses the rule for ") + call);
      }
    }
  }

  [[nodiscard]] std::string instructions() const {
    const Descriptor file = Descriptor::in_memory();
    if (seccomp_export_bpf(context_.get(), file.number()) != 0) {
      throw GraderError("libseccomp cannot write its filter");
    }
    return file.read(file.size());
  }

 private:
  std::unique_ptr<void, void (*)(void*)> context_;
};

std::string compiler_filter() {
  Filter filter(SCMP_ACT_ALLOW);
  filter.add(SCMP_ACT_ERRNO(EPERM),
             {"socket", "io_uring_setup", "ptrace", "process_vm_readv", "process_vm_writev", "kill",
              "setsid", "setpgid", "mount", "unshare", "bpf", "keyctl"});
  return filter.instructions();
}

std::string program_filter(Role role) {
  Filter filter(SCMP_ACT_ERRNO(EPERM));
  filter.add(SCMP_ACT_ALLOW, {"read", "readv", "write", "writev", "lseek", "close", "fstat"});
  filter.add(SCMP_ACT_ALLOW, {"brk", "mmap", "munmap", "mremap", "mprotect", "madvise"});
  filter.add(SCMP_ACT_ALLOW, {"rt_sigaction", "rt_sigprocmask", "rt_sigreturn", "sigaltstack"});
  filter.add(SCMP_ACT_ALLOW, {"clock_gettime", "clock_getres", "gettimeofday", "time", "times",
                              "getrusage", "getrandom", "getpid", "gettid", "sched_yield"});
  // execve starts the program. The filter outlives it, so calling it again gains nothing.
  filter.add(SCMP_ACT_ALLOW, {"execve", "arch_prctl", "set_tid_address", "set_robust_list", "rseq",
                              "uname", "getrlimit", "exit", "exit_group"});
  filter.add(SCMP_ACT_ALLOW, {"prlimit64"}, {{0, SCMP_CMP_EQ, 0, 0}, {2, SCMP_CMP_EQ, 0, 0}});
  // Sleeping and waiting return at once, so that a loop of sleeps or a deadlock meets the CPU limit
  // and not the wall clock.
  filter.add(SCMP_ACT_ERRNO(0), {"nanosleep", "clock_nanosleep", "futex"});
  // abort() signals its own thread, whose id is not known here: it gets SIGSYS instead.
  filter.add(SCMP_ACT_TRAP, {"tgkill"});
  if (role == Role::Sanitized) {
    const scmp_datum_t changing = O_ACCMODE | O_CREAT | O_TRUNC;
    filter.add(SCMP_ACT_ALLOW, {"open"}, {{1, SCMP_CMP_MASKED_EQ, changing, O_RDONLY}});
    filter.add(SCMP_ACT_ALLOW, {"openat"}, {{2, SCMP_CMP_MASKED_EQ, changing, O_RDONLY}});
    filter.add(SCMP_ACT_ALLOW, {"pread64", "stat", "lstat", "newfstatat", "access", "readlink",
                                "readlinkat", "sched_getaffinity", "pipe", "pipe2"});
    filter.add(SCMP_ACT_ALLOW, {"wait4"});  // for bubblewrap, whose own process is under the filter
  }
  return filter.instructions();
}

long landlock_version() {
  return syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
}

void allow(const Descriptor& ruleset, const std::filesystem::path& path, std::uint64_t rights) {
  constexpr std::uint64_t truncate = 1U << 14U;  // newer than some systems' headers
  constexpr std::uint64_t of_files = LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_WRITE_FILE |
                                     LANDLOCK_ACCESS_FS_READ_FILE | truncate;
  const Descriptor place(open(path.c_str(), O_PATH | O_CLOEXEC));
  if (place.number() < 0) return;
  const landlock_path_beneath_attr rule{is_directory(path) ? rights : rights & of_files,
                                        place.number()};
  if (syscall(SYS_landlock_add_rule, ruleset.number(), LANDLOCK_RULE_PATH_BENEATH, &rule, 0) != 0) {
    throw_system_error("Landlock refuses " + path.string());
  }
}

}  // namespace

const std::string& seccomp_filter(Role role) {
  static const std::array<std::string, 3> filters{compiler_filter(), program_filter(Role::Program),
                                                  program_filter(Role::Sanitized)};
  return filters[static_cast<int>(role)];
}

bool landlock_available() { return landlock_version() >= 1; }

Descriptor landlock_ruleset(const View& view) {
  // Version 1 knows 13 rights over files; versions 2 and 3 add one each.
  const auto known = static_cast<unsigned>(12 + std::min(landlock_version(), 3L));
  const std::uint64_t all = (std::uint64_t{1} << known) - 1;
  landlock_ruleset_attr handled{};
  handled.handled_access_fs = all;
  Descriptor ruleset(
      static_cast<int>(syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0)));
  if (ruleset.number() < 0) throw_system_error("Landlock cannot make a ruleset");
  for (const auto& path : view.readable) {
    allow(ruleset, path,
          LANDLOCK_ACCESS_FS_EXECUTE | LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR);
  }
  for (const auto& path : view.writable) allow(ruleset, path, all);
  return ruleset;
}

}  // namespace trellis::grader
