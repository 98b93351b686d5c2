// The program around a student's functions in the workbook. It tells faults in the words that the
// core knows from GCC's library and sanitizers. ../src/compiler/program.ts runs it.
#include <cxxabi.h>

#include <cstdarg>
#include <cstdio>
#include <cstdlib>

#include "exceptions.hpp"
#include "serving.hpp"

namespace kit::harness {

// The page ends the program in this call if its time is up.
void watch_the_clock() asm("trellis_clock");

// The page calls these two.
[[noreturn]] void start() asm("trellis_start");
[[noreturn]] void on_uncaught() asm("trellis_uncaught");

// The compiler and the library call these.
void on_step() asm("__sanitizer_cov_trace_pc");
[[noreturn]] void on_null() asm("__ubsan_handle_type_mismatch_minimal_abort");
[[noreturn]] void on_missing_return() asm("__ubsan_handle_missing_return_minimal");
[[noreturn]] void on_library_fault(const char* format,
                                   ...) asm("_ZNSt3__222__libcpp_verbose_abortEPKcz");

namespace {

int steps_left = 0;

void flush_output() { std::fflush(nullptr); }

[[noreturn]] void abort_with(const std::string& message) {
  flush_output();
  std::fprintf(stderr, "program: Assertion '%s' failed.\n", message.c_str());
  std::abort();
}

// Before a student's static initialisers, so that their faults are told like any other.
[[gnu::constructor(101)]] void prepare() {
  std::setvbuf(stdout, nullptr, _IONBF, 0);
  std::set_terminate(on_uncaught);
  std::set_new_handler([] { finish(wire::Status::OutOfMemory); });
}

}  // namespace

void start() { serve(flush_output); }

void on_uncaught() {
  const std::type_info* type = last_thrown_type();
  if (type == nullptr) std::abort();
  if (*type == typeid(NotWrittenYet)) finish(wire::Status::NotWritten);
  if (*type == typeid(std::bad_alloc)) finish(wire::Status::OutOfMemory);
  const auto* error = static_cast<std::exception*>(last_thrown_as(typeid(std::exception)));
  const char* name = abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr);
  finish_by_exception(name != nullptr ? name : type->name(), error != nullptr ? error->what() : "");
}

// A page cannot interrupt a program, so the student's code comes here at each branch.
void on_step() {
  if (--steps_left > 0) return;
  steps_left = 5000;
  watch_the_clock();
}

// WebAssembly has memory at the address 0, so the compiler is asked to look out for it.
void on_null() { abort_with("null pointer of type"); }

void on_missing_return() { abort_with("reached the end of a value-returning function"); }

// Where the compiled part of the library would throw, it comes here, and so does a failed check.
void on_library_fault(const char* format, ...) {
  std::array<char, 1024> buffer{};
  va_list arguments;
  va_start(arguments, format);
  std::vsnprintf(buffer.data(), buffer.size(), format, arguments);
  va_end(arguments);
  const std::string text = buffer.data();
  const std::size_t quote = text.find('"');
  const std::string what = text.substr(quote + 1, text.rfind('"') - quote - 1);
  if (text.starts_with("out_of_range")) throw std::out_of_range(what);
  if (text.starts_with("invalid_argument")) throw std::invalid_argument(what);
  if (text.starts_with("length_error")) throw std::length_error(what);
  if (text.starts_with("bad_a")) throw std::bad_alloc();
  abort_with(text.substr(0, text.find('\n')));
}

}  // namespace kit::harness
