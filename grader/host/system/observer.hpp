#pragma once

#include <functional>
#include <mutex>
#include <string>
#include <string_view>

namespace trellis::grader {

// How long work keeps its user informed. By default it is silent.
struct Observer {
  std::function<void(std::string_view message)> tell = [](std::string_view) {};
  // The last call for each piece of work has `is_over` set, even if it was cut short.
  std::function<void(std::string_view label, std::size_t done, std::size_t total, bool is_over)>
      show_progress = [](std::string_view, std::size_t, std::size_t, bool) {};
};

// Counts the steps of one piece of work. For any number of threads.
class Progress {
 public:
  Progress(const Observer& observer, std::string label, std::size_t total)
      : observer_(observer), label_(std::move(label)), total_(total) {
    observer_.show_progress(label_, 0, total_, false);
  }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { observer_.show_progress(label_, done_, total_, true); }

  void advance() {
    const std::lock_guard lock(mutex_);
    observer_.show_progress(label_, ++done_, total_, false);
  }

 private:
  const Observer& observer_;
  std::string label_;
  std::size_t total_;
  std::size_t done_ = 0;
  std::mutex mutex_;
};

}  // namespace trellis::grader
