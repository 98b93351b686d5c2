#include "marking/hot_line.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "formats/phrases.hpp"

namespace trellis::grader {
namespace {

// What the student's code was doing at one moment.
struct Doing {
  std::vector<CodeLine> calls;  // from the innermost outward
  bool is_copying = false;      // in the library
};

bool copies_a_container(const std::string& function) {
  // The last two are how the name of a copy constructor ends.
  const Strings signs{"_M_copyI", "uninit_copy", "C2ERKS", "C4ERKS"};
  return std::ranges::any_of(signs, [&](const auto& sign) { return function.find(sign) != npos; });
}

Doing doing_in(const CallStack& sample, const Source& source) {
  Doing doing;
  for (const auto& [function, place] : sample) {
    if (const std::optional<CodeLine> line = own_line(place, source)) {
      doing.calls.push_back(*line);
    } else if (doing.calls.empty()) {
      doing.is_copying = doing.is_copying || copies_a_container(function);
    }
  }
  return doing;
}

// The commonest of `lines`, and how often it is there.
std::pair<CodeLine, std::size_t> commonest(const std::vector<CodeLine>& lines) {
  std::pair<CodeLine, std::size_t> best;
  for (const CodeLine& line : lines) {
    const auto count = static_cast<std::size_t>(std::ranges::count(lines, line));
    if (count > best.second) best = {line, count};
  }
  return best;
}

// The innermost line from which nearly all the time is spent, since that is
// where the loop is. Or "".
std::string caller_phrase(const std::vector<Doing>& moments, const CodeLine& hot) {
  const auto is_hot = [&](const Doing& doing) { return doing.calls[0] == hot; };
  for (const CodeLine& call : std::ranges::find_if(moments, is_hot)->calls) {
    const auto within = std::ranges::count_if(
        moments, [&](const Doing& doing) { return std::ranges::count(doing.calls, call) > 0; });
    if (call == hot || 10 * within < 8 * std::ssize(moments)) continue;
    return call.file == hot.file
               ? fmt::format(" It is reached from line {}.", call.number)
               : fmt::format(" It is reached from {}:{}.", call.file, call.number);
  }
  return "";
}

}  // namespace

std::optional<Clue> hot_line(const std::vector<CallStack>& samples, const Source& source) {
  constexpr std::size_t least_samples = 5;
  std::vector<Doing> moments;
  std::vector<CodeLine> innermost;
  for (const CallStack& sample : samples) {
    Doing doing = doing_in(sample, source);
    if (doing.calls.empty()) continue;
    innermost.push_back(doing.calls[0]);
    moments.push_back(std::move(doing));
  }
  if (moments.size() < least_samples) return std::nullopt;
  const auto [hot, count] = commonest(innermost);
  const auto copying = std::ranges::count_if(moments, [&, line = hot](const Doing& doing) {
    return doing.is_copying && doing.calls[0] == line;
  });
  // Steps are only roughly time, so no figure is given.
  std::string what = 2 * count > moments.size() ? "most of the time goes to this line"
                                                : "more time goes to this line than to any other";
  what += 3 * static_cast<std::size_t>(copying) > count
              ? ", and much of that to copying a container."
              : ".";
  return clue_at(Clue::Kind::HotLine, source, hot, what + caller_phrase(moments, hot));
}

}  // namespace trellis::grader
