// Loaded into the compiler, the assembler and the linker where the kernel cannot hide files from
// them. Any file outside the paths in TRELLIS_VIEW, one to a line, then seems not to exist. It
// binds only programs that go through the C library, so it is of no use against a student's own.
#undef _FORTIFY_SOURCE

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

bool is_hidden(const char* path) {
  std::array<char, PATH_MAX> real{};
  if (realpath(path, real.data()) == nullptr) {
    // Such as a pipe behind /dev/stdin, or else a file that is yet to be made.
    return errno != ENOENT || faccessat(AT_FDCWD, path, F_OK, 0) == 0;
  }
  for (const char* place = std::getenv("TRELLIS_VIEW"); place != nullptr && *place != '\0';) {
    const std::size_t size = std::strcspn(place, "\n");
    if (std::strncmp(real.data(), place, size) == 0 && (real[size] == '/' || real[size] == '\0'))
      return false;
    place += size + (place[size] == '\0' ? 0 : 1);
  }
  return true;
}

template <class Result, class... Rest>
Result guarded(const char* name, Result refusal, const char* path, Rest... rest) {
  if (is_hidden(path)) {
    errno = ENOENT;
    return refusal;
  }
  return reinterpret_cast<Result (*)(const char*, Rest...)>(dlsym(RTLD_NEXT, name))(path, rest...);
}

int guarded_open(const char* path, int flags, std::va_list more) {
  if (is_hidden(path)) {
    errno = ENOENT;
    return -1;
  }
  // NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized)
  return openat64(AT_FDCWD, path, flags, (flags & O_CREAT) != 0 ? va_arg(more, mode_t) : 0);
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" {

int open(const char* path, int flags, ...) {
  std::va_list more;
  va_start(more, flags);
  const int descriptor = guarded_open(path, flags, more);
  va_end(more);
  return descriptor;
}
[[gnu::alias("open")]] int open64(const char* path, int flags, ...);

int __open_2(const char* path, int flags) { return guarded("__open64_2", -1, path, flags); }
int __open64_2(const char* path, int flags) { return guarded("__open64_2", -1, path, flags); }

std::FILE* fopen(const char* path, const char* mode) {
  return guarded<std::FILE*>("fopen64", nullptr, path, mode);
}
std::FILE* fopen64(const char* path, const char* mode) {
  return guarded<std::FILE*>("fopen64", nullptr, path, mode);
}

}  // extern "C"
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
