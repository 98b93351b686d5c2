// Results go to stdout, and messages and progress to stderr.
#pragma once

#include <mutex>

#include "formats/archive.hpp"
#include "grading/store.hpp"
#include "report/page_maker.hpp"
#include "report/text.hpp"

namespace trellis::grader {

// Colour only on a terminal, and not under NO_COLOR.
TextStyle stdout_style();
bool stdout_is_terminal();

// Throws GraderError if stdout cannot take it.
void print(std::string_view text);
void tell(std::string_view message);

// Writes those that are not there yet, and prints of each whether it was written or kept.
void write_missing(const fs::path& folder, const std::vector<PackedFile>& files);

// Draws with Graphviz, and warns if that is missing. Drawings are kept in `store`, if there is one.
PageMaker page_maker(Store* store = nullptr);

// Drawn only on a terminal. For any number of threads.
class ProgressBar {
 public:
  ProgressBar(std::string label, std::size_t total);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  void advance();

 private:
  void draw() const;

  std::string label_;
  std::size_t total_;
  std::size_t done_ = 0;
  bool visible_;
  std::mutex mutex_;
};

}  // namespace trellis::grader
