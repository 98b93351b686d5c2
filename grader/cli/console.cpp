#include "cli/console.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "course/exercise.hpp"
#include "formats/bytes.hpp"
#include "formats/unicode.hpp"
#include "sandbox/process.hpp"

namespace trellis::grader {
namespace {

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool is_terminal(int descriptor) { return isatty(descriptor) == 1 && variable("TERM") != "dumb"; }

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

void write_missing(const fs::path& folder, const std::vector<PackedFile>& files) {
  for (const PackedFile& file : files) {
    const bool is_there = fs::exists(fs::symlink_status(folder / file.name));
    if (!is_there) write_file(folder / file.name, file.content);
    print(fmt::format("{} {}\n", is_there ? "kept " : "wrote", (folder / file.name).string()));
  }
}

PageMaker page_maker(Store* store) {
  if (!find_on_path("dot"))
    tell("warning: Graphviz is not installed, so the pages have no diagrams");
  return {data_folder() / "pages", [store](const std::string& dot) {
            const std::string key = Digest().add("drawing").add(dot).text();
            std::optional<std::string> svg = store != nullptr ? store->find(key) : std::nullopt;
            if (svg && svg->ends_with("</svg>\n")) return svg;
            svg = run_tool({"dot", "-Tsvg"}, dot);
            if (svg && store != nullptr) store->keep(key, *svg);
            return svg;
          }};
}

ProgressBar::ProgressBar(std::string label, std::size_t total)
    : label_(std::move(label)), total_(total), visible_(is_terminal(STDERR_FILENO) && total > 1) {
  draw();
}

ProgressBar::~ProgressBar() {
  if (visible_) std::fputs("\r\x1b[K", stderr);
}

void ProgressBar::advance() {
  const std::lock_guard lock(mutex_);
  ++done_;
  draw();
}

void ProgressBar::draw() const {
  if (!visible_) return;
  constexpr std::size_t width = 30;
  const std::string bar(width * done_ / total_, '#');
  std::fputs(fmt::format("\r{} [{:.<{}}] {}/{}", label_, bar, width, done_, total_).c_str(),
             stderr);
}

}  // namespace trellis::grader
