#include "system/descriptor.hpp"

#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <system_error>

#include "formats/error.hpp"

namespace trellis::grader {

void throw_system_error(const std::string& what) {
  throw GraderError(what + ": " + std::generic_category().message(errno));
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

Descriptor Descriptor::in_memory(std::string_view content) {
  Descriptor file(memfd_create("trellis", MFD_CLOEXEC));
  if (file.number_ < 0 || (!content.empty() && pwrite(file.number_, content.data(), content.size(),
                                                      0) != std::ssize(content))) {
    throw_system_error("cannot make a file in memory");
  }
  return file;
}

std::size_t Descriptor::size() const {
  struct stat status {};
  if (fstat(number_, &status) != 0) throw_system_error("cannot measure a program's output");
  return status.st_size;
}

std::string Descriptor::read(std::size_t max_bytes, std::size_t from) const {
  const std::size_t total = size();
  std::string bytes(from < total ? std::min(max_bytes, total - from) : 0, '\0');
  if (pread(number_, bytes.data(), bytes.size(), static_cast<off_t>(from)) != std::ssize(bytes)) {
    throw_system_error("cannot read a program's output");
  }
  return bytes;
}

}  // namespace trellis::grader
