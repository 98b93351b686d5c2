#include "marking/hot_line.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "formats/phrases.hpp"
#include "marking/code_tokens.hpp"

namespace trellis::grader {
namespace {

// What the student's code was doing at one moment.
struct Doing {
  std::vector<CodeLine> calls;  // from the innermost outward
  bool is_copying = false;      // in the library
  bool is_own = false;          // even if no line of it is known
};

bool copies_a_container(const std::string& function) {
  // The last two are how the name of a copy constructor ends.
  const Strings signs{"_M_copyI", "uninit_copy", "C2ERKS", "C4ERKS"};
  return std::ranges::any_of(signs, [&](const auto& sign) { return function.find(sign) != npos; });
}

// The compiler puts code of its own making, such as that of a temporary or of a struct's copy, at
// some closing brace or at the head of the struct. Such a line would mislead.
class Statements {
 public:
  explicit Statements(const Source& source) : source_(source) {}

  bool has(const CodeLine& line) {
    const auto [entry, is_new] = known_.try_emplace({line.file, line.number});
    if (is_new) entry->second = is_statement(code_tokens(quoted_line(source_, line)));
    return entry->second;
  }

 private:
  // The first two tokens are the line's number and a bar.
  static bool is_statement(const Strings& tokens) {
    if (tokens.size() < 3 || tokens[2] == "struct" || tokens[2] == "class") return false;
    return std::any_of(tokens.begin() + 2, tokens.end(), [](const std::string& token) {
      return token.find_first_not_of("{});") != npos;
    });
  }

  const Source& source_;
  std::map<std::pair<std::string, int>, bool> known_;
};

Doing doing_in(const CallStack& sample, const Source& source, Statements& statements) {
  Doing doing;
  for (const auto& [function, place] : sample) {
    const std::optional<CodeLine> line = own_line(place, source);
    doing.is_own = doing.is_own || line.has_value();
    if (line && statements.has(*line)) {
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
  std::size_t without_a_line = 0;
  Statements statements(source);
  for (const CallStack& sample : samples) {
    Doing doing = doing_in(sample, source, statements);
    if (doing.calls.empty() && doing.is_own) ++without_a_line;
    if (doing.calls.empty()) continue;
    innermost.push_back(doing.calls[0]);
    moments.push_back(std::move(doing));
  }
  if (moments.size() < least_samples) return std::nullopt;
  const auto [hot, count] = commonest(innermost);
  if (without_a_line >= count) {
    if (count < least_samples) return std::nullopt;
    return clue_at(Clue::Kind::HotLine, source, hot, "the run comes to this line again and again.");
  }
  const auto copying = std::ranges::count_if(moments, [&, line = hot](const Doing& doing) {
    return doing.is_copying && doing.calls[0] == line;
  });
  // Steps are only roughly time, so no figure is given.
  std::string what = 2 * count > moments.size() + without_a_line
                         ? "most of the time goes to this line"
                         : "more time goes to this line than to any other";
  what += 3 * static_cast<std::size_t>(copying) > count
              ? ", and much of that to copying a container."
              : ".";
  return clue_at(Clue::Kind::HotLine, source, hot, what + caller_phrase(moments, hot));
}

}  // namespace trellis::grader
