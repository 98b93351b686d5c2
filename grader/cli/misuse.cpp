#include "cli/misuse.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "catalogue/catalogue.hpp"

namespace trellis::grader {
namespace {

std::string flag_advice(const std::map<std::string, Strings>& flags, const std::string& command,
                        const std::string& flag) {
  Strings known = flags.at(command);
  const std::string own = suggestion(flag, known);
  if (!command.empty()) known.insert(known.end(), flags.at("").begin(), flags.at("").end());
  if (std::string any = suggestion(flag, known); any.ends_with('?')) return any;
  Strings owners;
  for (const auto& [name, theirs] : flags) {
    if (std::ranges::count(theirs, flag) > 0) owners.push_back(in_quotes(name));
  }
  if (owners.empty()) return command.empty() ? "see trellis --help" : own;
  return "it goes after the command " + join(owners, " or ");
}

}  // namespace

std::string misuse_message(const std::map<std::string, Strings>& flags, const std::string& command,
                           const Strings& unknown) {
  if (unknown.empty()) return "";
  if (command.empty() && !unknown[0].starts_with('-')) {
    if (std::ranges::count(construction_ids(), unknown[0]) > 0)
      return fmt::format("{0} is an exercise; try 'trellis start {0}' or 'trellis check {0}'",
                         unknown[0]);
    Strings commands;
    for (const auto& [name, theirs] : flags) commands.push_back(name);
    std::erase(commands, "");
    return fmt::format("unknown command {}; {}", in_quotes(unknown[0]),
                       suggestion(unknown[0], commands));
  }
  const auto given =
      std::ranges::find_if(unknown, [](const std::string& word) { return word.starts_with('-'); });
  if (given == unknown.end()) {
    const std::string advice = suggestion("--" + unknown[0], flags.at(command));
    return fmt::format("{} is one argument too many; {}", in_quotes(unknown[0]),
                       advice.ends_with('?') ? advice : "see trellis " + command + " --help");
  }
  const std::string flag = given->substr(0, given->find('='));
  return fmt::format("unknown flag {}; {}", in_quotes(flag), flag_advice(flags, command, flag));
}

}  // namespace trellis::grader
