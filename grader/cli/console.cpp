#include "cli/console.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool is_terminal(int descriptor) { return isatty(descriptor) == 1 && variable("TERM") != "dumb"; }

void draw_progress(std::string_view label, std::size_t done, std::size_t total, bool is_over) {
  if (!is_terminal(STDERR_FILENO) || total < 2) return;
  constexpr std::size_t width = 30;
  const std::string bar(width * done / total, '#');
  const std::string line =
      is_over ? "\r\x1b[K" : fmt::format("\r{} [{:.<{}}] {}/{}", label, bar, width, done, total);
  std::fputs(line.c_str(), stderr);
}

}  // namespace

bool stdout_is_terminal() { return is_terminal(STDOUT_FILENO); }

TextStyle stdout_style() {
  TextStyle style{stdout_is_terminal() && variable("NO_COLOR").empty()};
  winsize window{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0) {
    style.width = std::clamp<int>(window.ws_col, 40, 120);
  }
  return style;
}

void print(std::string_view text) {
  const bool written =
      std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0;
  // A reader such as `head` may well stop early.
  if (!written && errno != EPIPE) throw GraderError("the output cannot be written");
}

void tell(std::string_view message) {
  std::fputs((printable(message, true) + '\n').c_str(), stderr);
}

void write_missing(const fs::path& folder, const std::vector<NamedText>& files) {
  for (const NamedText& file : files) {
    const bool is_there = fs::exists(fs::symlink_status(folder / file.name));
    if (!is_there) write_file(folder / file.name, file.content);
    print(fmt::format("{} {}\n", is_there ? "kept " : "wrote", (folder / file.name).string()));
  }
}

const Observer& terminal() {
  static const Observer observer{tell, draw_progress};
  return observer;
}

}  // namespace trellis::grader
