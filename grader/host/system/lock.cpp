#include "system/lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <cerrno>

namespace trellis::grader {

Descriptor locked(const std::filesystem::path& file, bool exclusively,
                  const std::function<void()>& on_waiting) {
  Descriptor lock(open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
  if (lock.number() < 0) throw_system_error("cannot open " + file.string());
  const int mode = exclusively ? LOCK_EX : LOCK_SH;
  if (flock(lock.number(), mode | LOCK_NB) == 0 || errno != EWOULDBLOCK) return lock;
  on_waiting();
  while (flock(lock.number(), mode) != 0 && errno == EINTR) {
  }
  return lock;
}

}  // namespace trellis::grader
