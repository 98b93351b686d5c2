#include "system/process.hpp"

#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <poll.h>
#include <sched.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <condition_variable>
#include <csignal>
#include <mutex>
#include <set>
#include <thread>

#include "formats/error.hpp"

namespace trellis::grader {
namespace {

// Between clone() and execve() the child shares the grader's memory, which spares copying it for
// every case. So it only makes system calls, and leaves the cause of a failure here.
struct Child {
  const Launch* launch;
  std::vector<char*> command;
  std::vector<char*> environment;
  const char* failed_at = nullptr;
  int error = 0;
};

bool set_limit(int resource, rlim_t value, rlim_t grace = 0) {
  rlimit limit{};
  if (getrlimit(resource, &limit) != 0) return false;
  limit.rlim_max = std::min(value + grace, limit.rlim_max);
  limit.rlim_cur = std::min(value, limit.rlim_max);
  return setrlimit(resource, &limit) == 0;
}

bool set_limits(const Launch& launch) {
  const auto set_if_any = [](int resource, rlim_t value) {
    return value == 0 || set_limit(resource, value);
  };
  // The timer is exact, but can be ignored and does not reach a child. RLIMIT_CPU counts whole
  // seconds. It sends SIGXCPU a second before SIGKILL, which could be taken for the machine's
  // doing.
  const auto microseconds = static_cast<long>(launch.cpu_seconds * 1e6);
  const itimerval timer{{0, 0}, {microseconds / 1'000'000, microseconds % 1'000'000}};
  return set_limit(RLIMIT_CORE, 0) && set_if_any(RLIMIT_AS, launch.address_bytes) &&
         set_if_any(RLIMIT_STACK, launch.stack_bytes) &&
         set_if_any(RLIMIT_FSIZE, launch.file_bytes) &&
         set_if_any(RLIMIT_NPROC, launch.processes) &&
         (microseconds == 0 || set_limit(RLIMIT_CPU, microseconds / 1'000'000 + 1, 1)) &&
         setitimer(ITIMER_PROF, &timer, nullptr) == 0;
}

bool place_descriptors(const std::vector<int>& descriptors) {
  std::array<int, 8> moved{};  // out of the way first, so that none overwrites another
  for (std::size_t i = 0; i < descriptors.size(); ++i) {
    moved[i] = fcntl(descriptors[i], F_DUPFD_CLOEXEC, static_cast<int>(moved.size()));
  }
  for (std::size_t i = 0; i < descriptors.size(); ++i) {
    if (dup2(moved[i], static_cast<int>(i)) < 0) return false;
  }
  // Kernels before 5.11 lack this, and rely on disown_inheritance().
  close_range(static_cast<unsigned>(descriptors.size()), ~0U, CLOSE_RANGE_CLOEXEC);
  return true;
}

// By system call, since the C library would change the user of every thread of the grader.
bool become(unsigned user) {
  return syscall(SYS_setgroups, 0, nullptr) == 0 && syscall(SYS_setresgid, user, user, user) == 0 &&
         syscall(SYS_setresuid, user, user, user) == 0;
}

bool load_filter(const std::string& instructions) {
  const sock_fprog program{static_cast<unsigned short>(instructions.size() / sizeof(sock_filter)),
                           reinterpret_cast<sock_filter*>(const_cast<char*>(instructions.data()))};
  return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

void reset_signals() {
  for (const int number : {SIGPIPE, SIGPROF, SIGXCPU, SIGXFSZ, SIGSYS})
    std::signal(number, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
}

// Returns only on failure, with the step that failed.
const char* confine_and_execute(const Child& child) {
  const Launch& launch = *child.launch;
  reset_signals();
  personality(ADDR_NO_RANDOMIZE);  // where it is allowed, a stray pointer does the same every time
  if (setpgid(0, 0) != 0) return "making a process group";
  if (chdir(launch.folder.c_str()) != 0) return "entering its folder";
  if (launch.user && !become(*launch.user)) return "changing the user";
  if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) {
    return "giving up privileges";
  }
  if (launch.landlock_ruleset >= 0 &&
      syscall(SYS_landlock_restrict_self, launch.landlock_ruleset, 0) != 0) {
    return "entering Landlock";
  }
  if (!place_descriptors(launch.descriptors)) return "passing its files";
  if (!set_limits(launch)) return "setting its limits";
  if (launch.seccomp_filter != nullptr && !load_filter(*launch.seccomp_filter))
    return "loading seccomp";
  execve(child.command[0], child.command.data(), child.environment.data());
  return "executing it";
}

int child_main(void* argument) {
  auto& child = *static_cast<Child*>(argument);
  child.failed_at = confine_and_execute(child);
  child.error = errno;
  return 127;
}

std::vector<char*> pointers(const std::vector<std::string>& strings) {
  std::vector<char*> result(strings.size() + 1);
  for (std::size_t i = 0; i < strings.size(); ++i)
    result[i] = const_cast<char*>(strings[i].c_str());
  return result;
}

// Whatever started the grader may have left files open, or SIGCHLD ignored.
void disown_inheritance() {
  std::signal(SIGCHLD, SIG_DFL);
  for (int descriptor = 3; descriptor < 1024; ++descriptor) fcntl(descriptor, F_SETFD, FD_CLOEXEC);
}

std::vector<long> numbers_in(const std::string& file_name) {
  const Descriptor file(open(file_name.c_str(), O_RDONLY | O_CLOEXEC));
  std::array<char, 256> text{};
  std::vector<long> numbers;
  if (read(file.number(), text.data(), text.size() - 1) <= 0) return numbers;
  for (char* at = text.data(); std::isdigit(*at) != 0; ++at)
    numbers.push_back(std::strtol(at, &at, 10));
  return numbers;
}

// With its descendants, since bubblewrap runs the program as one.
std::size_t resident_bytes(long process) {
  const std::string folder = "/proc/" + std::to_string(process);
  const std::string children = folder + "/task/" + std::to_string(process) + "/children";
  const std::vector<long> pages = numbers_in(folder + "/statm");
  std::size_t bytes = pages.size() > 1 ? pages[1] * sysconf(_SC_PAGESIZE) : 0;
  for (const long child : numbers_in(children)) bytes += resident_bytes(child);
  return bytes;
}

// Returns when the process has ended but is not yet reaped, so that its id is still ours.
Exit wait_under_watch(pid_t process, const Launch& launch) {
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;
  Exit exit;
  // Most end within a moment, and where the kernel can tell us so they need no watchdog.
  const Descriptor handle(static_cast<int>(syscall(SYS_pidfd_open, process, 0)));
  pollfd end{handle.number(), POLLIN, 0};
  if (handle.number() >= 0 && poll(&end, 1, 20) == 1) return exit;

  std::mutex mutex;
  std::condition_variable wake;
  bool ended = false;
  std::thread watchdog([&, start = Clock::now()] {
    const Seconds nap(launch.resident_bytes > 0 ? 0.02 : launch.wall_seconds);
    std::unique_lock lock(mutex);
    while (!wake.wait_for(lock, nap, [&] { return ended; })) {
      exit.past_wall_limit = Clock::now() - start >= Seconds(launch.wall_seconds);
      exit.past_resident_limit =
          launch.resident_bytes > 0 && resident_bytes(process) > launch.resident_bytes;
      if (exit.past_wall_limit || exit.past_resident_limit) {
        kill(-process, SIGKILL);
        kill(process, SIGKILL);
        return;
      }
    }
  });
  siginfo_t info{};
  while (waitid(P_PID, process, &info, WEXITED | WNOWAIT) != 0 && errno == EINTR) {
  }
  {
    const std::lock_guard lock(mutex);
    ended = true;
  }
  wake.notify_one();
  watchdog.join();
  return exit;
}

std::mutex running_mutex;
std::set<pid_t> running;

}  // namespace

Exit run_process(const Launch& launch) {
  static std::once_flag once;
  std::call_once(once, disown_inheritance);

  Child child{&launch, pointers(launch.command), pointers(launch.environment)};
  alignas(64) std::array<char, 1U << 16U> stack;
  const pid_t process =
      clone(child_main, stack.data() + stack.size(), CLONE_VM | CLONE_VFORK | SIGCHLD, &child);
  if (process < 0) throw_system_error("cannot start a process");
  {
    const std::lock_guard lock(running_mutex);
    running.insert(process);
  }
  Exit exit = wait_under_watch(process, launch);
  kill(-process, SIGKILL);
  {
    const std::lock_guard lock(running_mutex);
    running.erase(process);
  }
  int status = 0;
  rusage usage{};
  if (wait4(process, &status, 0, &usage) < 0) throw_system_error("cannot wait for a process");
  if (child.failed_at != nullptr) {
    errno = child.error;
    throw_system_error("cannot start " + launch.command[0] + ", at " + child.failed_at);
  }
  exit.status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
  exit.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  for (const timeval& time : {usage.ru_utime, usage.ru_stime}) {
    exit.cpu_seconds += static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  }
  return exit;
}

void abandon_processes() {
  running_mutex.lock();
  for (const pid_t process : running) kill(-process, SIGKILL);
}

std::optional<std::string> run_tool(std::vector<std::string> command, std::string_view input) {
  const auto program = find_on_path(command[0]);
  if (!program) return std::nullopt;
  command[0] = *program;
  const Descriptor in = Descriptor::in_memory(input);
  const Descriptor out = Descriptor::in_memory();
  const Descriptor messages = Descriptor::in_memory();
  const Exit exit = run_process({.command = command,
                                 .descriptors = {in.number(), out.number(), messages.number()},
                                 .cpu_seconds = 20,
                                 .file_bytes = 64U << 20U});
  if (!exit.succeeded()) return std::nullopt;
  return out.read(out.size());
}

std::optional<std::filesystem::path> find_on_path(const std::string& name) {
  const char* variable = std::getenv("PATH");
  for (std::string_view rest = variable != nullptr ? variable : "/usr/bin:/bin"; !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(':'));
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
    const std::filesystem::path file =
        std::filesystem::path(folder) / name;  // or `name`, if absolute
    if (file.is_absolute() && access(file.c_str(), X_OK) == 0) return file;
  }
  return std::nullopt;
}

std::filesystem::path own_executable() { return std::filesystem::read_symlink("/proc/self/exe"); }

int usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

}  // namespace trellis::grader
