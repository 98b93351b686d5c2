#include "custom/recording.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "marking/attempt.hpp"

namespace trellis::grader {
namespace {

constexpr const char* no_reply = "none";

std::string label_of(const std::string& request) {
  return to_utf8(Random{"recorded", request}.word(U"abcdefghijklmnopqrstuvwxyz", 12, 12));
}

// The wire's numbers, with spaces between them.
std::string reply_text(const Run& run) {
  if (run.end != Run::End::Exited || run.reply.empty() || run.reply.size() % 4 != 0)
    return no_reply;
  Strings numbers;
  for (kit::wire::Reader reader(run.reply); !reader.at_end();)
    numbers.push_back(std::to_string(reader.read<int>()));
  return join(numbers, " ");
}

Run recorded_run(const Data& text) {
  if (text.text() == no_reply) return {Run::End::Aborted};
  Run run;
  for (const std::string& number : items_of(text.text()))
    kit::wire::write(
        run.reply, Data(number)
                       .located(text.place())
                       .integer(std::numeric_limits<int>::min(), std::numeric_limits<int>::max()));
  return run;
}

class Recorder {
 public:
  explicit Recorder(const Custom& custom) : custom_(custom) {}

  [[nodiscard]] std::size_t bytes() const { return bytes_; }

  void record(const Input& input) {
    for (const Part& part : custom_.parts) {
      if (part.is_about(input)) record(request_for(part, input));
    }
  }

  [[nodiscard]] Data data() const {
    return Data::map({{"format", 1}, {"types", custom_.programs.types}, {"replies", replies_}});
  }

 private:
  // A wrong solution's reply is there only if it is another. One that keeps running into a limit is
  // not waited for again.
  void record(const std::string& request) {
    constexpr int most_waits = 3;
    const std::string label = label_of(request);
    if (replies_.find(label) != nullptr) return;
    const std::string right = reply_text(custom_.programs.solution(request));
    Data entry = Data::map({{"solution.cpp", right}});
    for (const auto& [name, program] : custom_.programs.wrong) {
      const Run run = waits_[name] < most_waits ? program(request) : Run{Run::End::Aborted};
      if (run.end == Run::End::TimeLimit || run.end == Run::End::WallLimit) ++waits_[name];
      if (const std::string text = reply_text(run); text != right) entry.add(name, text);
    }
    bytes_ += to_yaml(entry).size();
    replies_.add(label, entry);
  }

  const Custom& custom_;
  Data replies_ = Data::map();
  std::map<std::string, int> waits_;
  std::size_t bytes_ = 0;
};

}  // namespace

std::string recording_text(const Exercise& exercise) {
  constexpr std::size_t most_bytes = 300'000;
  Recorder recorder(*exercise.custom);
  for (const Case& each : exercise.custom->samples) recorder.record(each.input);
  const std::vector<Case> practice = generate_cases(exercise, practice_seed);
  require_answers(*exercise.custom, practice);
  for (const Case& each : practice) {
    if (each.group != Group::Large && recorder.bytes() < most_bytes) recorder.record(each.input);
  }
  return "# What `trellis check` holds your answers against.\n" + to_yaml(recorder.data());
}

Exercise recorded_exercise(const std::string& id, const Data& description, const Data& samples,
                           const Data& recording) {
  recording.allow_file_keys({"types", "replies"});
  const CustomDescription described = read_custom_description(id, description);
  const auto replies = std::make_shared<std::map<std::string, Data>>();
  const Data& listed = recording.at("replies");
  for (std::size_t i = 0; i < listed.keys().size(); ++i)
    replies->emplace(listed.keys()[i].text(), listed.values()[i]);
  const auto replier = [&](const std::string& name) {
    return [replies, name](const std::string& request) {
      const Data& entry = replies->at(label_of(request));
      return recorded_run(entry.find(name) != nullptr ? entry.at(name) : entry.at("solution.cpp"));
    };
  };
  CustomPrograms programs{.types = {},
                          .solution = replier("solution.cpp"),
                          .knows = [replies](const std::string& request) {
                            return replies->contains(label_of(request));
                          }};
  for (const Data& types : recording.at("types").items()) programs.types.push_back(types.text());
  if (programs.types.size() != described.parts.size())
    recording.at("types").fail(
        "this recording is of other functions than exercise.yaml lists; take both from the handout "
        "again");
  for (const Mistake& mistake : described.mistakes)
    programs.wrong[mistake.name] = replier(mistake.name);
  if (samples.at("cases").items().empty())
    samples.at("cases").fail("there is no case here; take this file from the handout again");
  Exercise exercise = custom_exercise(described, std::move(programs), samples);
  exercise.groups[static_cast<int>(Group::Large)].cases = 0;
  return exercise;
}

}  // namespace trellis::grader
