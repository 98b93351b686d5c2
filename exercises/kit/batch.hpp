// Many small cases in one process, since starting a process takes longer than such a case. After
// each, the program's memory is put back as it was, so that global variables begin every case as
// they would in a new process.
#pragma once

#include <link.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "serving.hpp"

namespace kit::harness {

// The globals, the thread-local variables and the heap of a static program, the C library's too.
// It has to lie on the stack.
class Snapshot {
 public:
  // False if that is too much to be worth copying, or if some of the heap lies elsewhere.
  bool take() {
    constexpr std::size_t most_bytes = 2U << 20U;
    const struct mallinfo2 heap = mallinfo2();
    heap_end_ = static_cast<char*>(sbrk(0));
    add(heap_end_ - heap.arena, heap.arena);
    dl_iterate_phdr(add_segments, this);
    if (heap.hblks > 0 || bytes_ > most_bytes || count_ == ranges_.size()) return false;
    copy_ = mmap(nullptr, bytes_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (copy_ == MAP_FAILED) return false;
    auto* to = static_cast<char*>(copy_);
    for (std::size_t i = 0; i < count_; to += ranges_[i++].size)
      std::memcpy(to, ranges_[i].start, ranges_[i].size);
    return true;
  }

  [[nodiscard]] bool restore() const {
    if (sbrk(0) != heap_end_ && brk(heap_end_) != 0) return false;
    const auto* from = static_cast<const char*>(copy_);
    for (std::size_t i = 0; i < count_; from += ranges_[i++].size)
      std::memcpy(ranges_[i].start, from, ranges_[i].size);
    return true;
  }

 private:
  struct Range {
    void* start;
    std::size_t size;
  };

  void add(void* start, std::size_t size) {
    if (count_ < ranges_.size()) ranges_[count_++] = {start, size};
    bytes_ += size;
  }

  // The program itself comes first in the list.
  static int add_segments(dl_phdr_info* program, std::size_t /*size*/, void* self) {
    auto& snapshot = *static_cast<Snapshot*>(self);
    for (int i = 0; i < program->dlpi_phnum; ++i) {
      const ElfW(Phdr)& segment = program->dlpi_phdr[i];
      if (segment.p_type == PT_TLS) snapshot.add(program->dlpi_tls_data, segment.p_memsz);
      if (segment.p_type != PT_LOAD || (segment.p_flags & PF_W) == 0) continue;
      // NOLINTNEXTLINE(performance-no-int-to-ptr)
      snapshot.add(reinterpret_cast<void*>(program->dlpi_addr + segment.p_vaddr), segment.p_memsz);
    }
    return 1;
  }

  std::array<Range, 8> ranges_{};
  std::size_t count_ = 0;
  std::size_t bytes_ = 0;
  char* heap_end_ = nullptr;
  void* copy_ = nullptr;
};

// Leaves the request unread.
inline bool is_batch() {
  std::int32_t first = 0;
  const bool is_marked = read(wire::request_descriptor, &first, sizeof first) == sizeof first &&
                         first == wire::batch_mark;
  lseek(wire::request_descriptor, 0, SEEK_SET);
  return is_marked;
}

// So that a variable without a value is not right by what an earlier case has left there.
[[gnu::noinline]] inline void spoil_the_stack() {
  std::array<char, 1U << 14U> room;
  std::memset(room.data(), 0xfe, room.size());
  asm volatile("" : : "r"(room.data()) : "memory");
}

inline bool reply_in_batch(std::string_view request, void (*flush_output)()) {
  std::string results = results_for(request);
  flush_output();
  std::array<std::int32_t, 4> head{wire::batch_mark,
                                   static_cast<std::int32_t>(lseek(STDOUT_FILENO, 0, SEEK_CUR)),
                                   static_cast<std::int32_t>(sizeof(std::int32_t) + results.size()),
                                   static_cast<std::int32_t>(wire::Status::Answered)};
  const std::array<iovec, 2> pieces{{{head.data(), sizeof head}, {results.data(), results.size()}}};
  return writev(wire::reply_descriptor, pieces.data(), pieces.size()) ==
         static_cast<ssize_t>(sizeof head + results.size());
}

// Whatever goes wrong ends the batch. The grader then runs that case alone.
[[noreturn]] inline void serve_batch(void (*flush_output)()) {
  const auto size = static_cast<std::size_t>(lseek(wire::request_descriptor, 0, SEEK_END));
  const void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, wire::request_descriptor, 0);
  flush_output();
  Snapshot fresh;
  if (bytes == MAP_FAILED || !fresh.take()) _exit(1);
  std::string_view rest(static_cast<const char*>(bytes), size);
  for (rest.remove_prefix(sizeof wire::batch_mark); !rest.empty();) {
    const auto length = wire::Reader(rest).read<std::uint32_t>();
    spoil_the_stack();
    if (!reply_in_batch(rest.substr(sizeof length, length), flush_output) || !fresh.restore())
      _exit(1);
    rest.remove_prefix(sizeof length + length);
  }
  _exit(0);
}

}  // namespace kit::harness
