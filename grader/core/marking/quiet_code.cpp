#include "marking/quiet_code.hpp"

#include <fmt/format.h>

namespace trellis::grader {
namespace {

// The stream has no buffer, so it also prints nothing where it is passed as a std::ostream.
constexpr std::string_view quiet_prelude = R"(#line 1 "quiet"
#include <cstdio>
#include <iostream>
#include <stdio.h>
namespace std {
struct quiet_stream : ostream {
  quiet_stream() : ostream(nullptr) {}
  template <class T> quiet_stream& operator<<(T&&) { return *this; }
  quiet_stream& operator<<(ostream& (*)(ostream&)) { return *this; }
};
inline quiet_stream quiet_out;
template <class... T> int quiet_print(T&&...) { return 0; }
}
using std::quiet_print;
#define cout quiet_out
#define cerr quiet_out
#define clog quiet_out
#define printf(...) quiet_print(__VA_ARGS__)
#define fprintf(...) quiet_print(__VA_ARGS__)
#define puts(...) quiet_print(__VA_ARGS__)
#define fputs(...) quiet_print(__VA_ARGS__)
#undef putchar
#define putchar(...) quiet_print(__VA_ARGS__)
#define fputc(...) quiet_print(__VA_ARGS__)
#define fwrite(...) quiet_print(__VA_ARGS__)
#define fflush(...) quiet_print(__VA_ARGS__)
)";

std::string after_prelude(const std::string& name, const std::string& text) {
  return fmt::format("{}#line 1 \"./{}\"\n{}", quiet_prelude, name, text);
}

}  // namespace

Source without_prints(Source source) {
  source.text = after_prelude(source.file_name, source.text);
  for (NamedText& file : source.headers) {
    if (is_compiled_apart(file)) file.content = after_prelude(file.name, file.content);
  }
  return source;
}

}  // namespace trellis::grader
