// The harness on Linux.
#include <cxxabi.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <typeinfo>

#include "batch.hpp"

// Present only when the program is rebuilt with a sanitizer to explain a crash.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" [[gnu::weak]] void __sanitizer_print_stack_trace();

// std::cout and its flush(), if the student's code uses them. To include <iostream> here would make
// every program slower to link and to start.
[[gnu::weak]] extern void* standard_output asm("_ZSt4cout");
[[gnu::weak]] void flush_stream(void* stream) asm("_ZNSo5flushEv");

namespace kit::harness {
namespace {

std::uintptr_t stack_top = 0;
std::uintptr_t stack_size = 0;

bool sanitized() { return __sanitizer_print_stack_trace != nullptr; }

void flush_output() {
  // A stream begins with a pointer that is null until it has been constructed.
  if (&standard_output != nullptr && standard_output != nullptr && flush_stream != nullptr)
    flush_stream(&standard_output);
  std::fflush(nullptr);
}

std::string type_of_exception() {
  const char* mangled = abi::__cxa_current_exception_type()->name();
  const char* type = abi::__cxa_demangle(mangled, nullptr, nullptr, nullptr);
  return type != nullptr ? type : mangled;
}

// Nothing catches a student's exception, so this runs with the thrower still on the stack.
[[noreturn]] void on_terminate() {
  flush_output();
  if (sanitized()) __sanitizer_print_stack_trace();
  if (!std::current_exception()) std::abort();
  try {
    throw;
  } catch (const NotWrittenYet&) {
    finish(wire::Status::NotWritten);
  } catch (const std::bad_alloc&) {
    finish(wire::Status::OutOfMemory);
  } catch (const std::exception& error) {
    finish_by_exception(type_of_exception(), error.what());
  } catch (...) {
    finish_by_exception(type_of_exception(), "");
  }
}

// Any other fault happens again on return, and then ends the program.
void on_memory_fault(int /*signal*/, siginfo_t* fault, void* /*context*/) {
  const auto address = reinterpret_cast<std::uintptr_t>(fault->si_addr);
  const std::uintptr_t slack = 1U << 20U;
  if (address < stack_top && stack_top - address < stack_size + slack) {
    finish(wire::Status::OutOfStack);
  }
}

void on_abort(int /*signal*/) {
  __sanitizer_print_stack_trace();
  _exit(1);
}

void watch_for_faults() {
  std::set_terminate(on_terminate);
  if (sanitized()) {
    std::signal(SIGABRT, on_abort);
    std::signal(SIGSYS, on_abort);  // what abort() becomes in the sandbox
    return;
  }
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  stack_size = limit.rlim_cur;
  stack_top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  constexpr std::size_t spare = 1U << 16U;
  const stack_t stack{
      mmap(nullptr, spare, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), 0, spare};
  sigaltstack(&stack, nullptr);
  struct sigaction action {};
  action.sa_sigaction = on_memory_fault;
  action.sa_flags = static_cast<int>(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
  sigaction(SIGSEGV, &action, nullptr);
}

// Before a student's static initialisers, so that their faults are told like any other.
[[gnu::constructor(101)]] void prepare(int argc) {
  // Line by line, so that what was printed just before a crash is not lost.
  std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
  if (argc < 2) watch_for_faults();
}

}  // namespace
}  // namespace kit::harness

// The linker's --wrap=main starts here, so a main() of the student's own does no harm.
// With a file as its argument the program reads the request from there, for use in a debugger.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __wrap_main(int argc, char** argv) {
  if (argc < 2 && kit::harness::is_batch()) kit::harness::serve_batch(kit::harness::flush_output);
  if (argc < 2) kit::harness::serve(kit::harness::flush_output);
  const int request = open(argv[1], O_RDONLY);
  if (request < 0) {
    std::perror(argv[1]);
    return 2;
  }
  dup2(request, kit::wire::request_descriptor);
  dup2(open("/dev/null", O_WRONLY), kit::wire::reply_descriptor);
  kit::harness::serve(kit::harness::flush_output);
}
