#include "system/scratch.hpp"

#include <csignal>
#include <cstdlib>
#include <mutex>
#include <set>
#include <thread>

#include "system/process.hpp"

namespace trellis::grader {
namespace {

namespace fs = std::filesystem;

std::mutex folders_mutex;
std::set<fs::path> folders;

[[noreturn]] void clean_up_and_die(int signal) {
  abandon_processes();
  folders_mutex.lock();
  for (const fs::path& folder : folders) {
    // A compiler that is just dying may still add a file.
    std::error_code error;
    for (int tries = 0; tries < 5 && (tries == 0 || error); ++tries) fs::remove_all(folder, error);
  }
  sigset_t just_this;
  sigemptyset(&just_this);
  sigaddset(&just_this, signal);
  pthread_sigmask(SIG_UNBLOCK, &just_this, nullptr);
  std::raise(signal);
  std::_Exit(128 + signal);
}

}  // namespace

fs::path temporary_folder() {
  const char* variable = std::getenv("TMPDIR");
  return fs::absolute(variable != nullptr && *variable != '\0' ? variable : "/tmp");
}

ScratchFolder::ScratchFolder(const fs::path& parent) {
  const fs::path within = parent.empty() ? temporary_folder() : parent;
  std::string name = within / "trellis-XXXXXX";
  const std::lock_guard lock(folders_mutex);
  if (mkdtemp(name.data()) == nullptr)
    throw_system_error("cannot make a folder in " + within.string());
  path_ = name;
  folders.insert(path_);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
  const std::lock_guard lock(folders_mutex);
  folders.erase(path_);
}

void clean_up_on_interrupt() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction inherited {};
    sigaction(signal, nullptr, &inherited);
    if (inherited.sa_handler != SIG_IGN) sigaddset(&signals, signal);  // as under nohup
  }
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  std::signal(SIGPIPE, SIG_IGN);  // a closed pipe must not cut the cleaning short either
  std::thread([signals] {
    int signal = 0;
    if (sigwait(&signals, &signal) == 0) clean_up_and_die(signal);
  }).detach();
}

}  // namespace trellis::grader
