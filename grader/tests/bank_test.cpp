// The bank's languages against their questions, read here without any automaton; and the weeks.
#include "course/bank.hpp"

#include <regex>

#include "assignment/assignment.hpp"
#include "formats/unicode.hpp"
#include "formats/yaml.hpp"
#include "tests/bench.hpp"
#include "trellis/automata/nfa_run.hpp"

namespace trellis::grader {
namespace {

using Text = const std::string&;

bool has(Text word, Text part) { return word.find(part) != std::string::npos; }
long times(Text word, char symbol) { return std::ranges::count(word, symbol); }
bool only(Text word, Text symbols) { return word.find_first_not_of(symbols) == std::string::npos; }
bool is_digits(Text word) { return !word.empty() && only(word, "0123456789"); }
bool is_number(Text word) { return is_digits(word) && (word[0] != '0' || word == "0"); }
long binary(Text word) { return std::stol(word, nullptr, 2); }

long factors(Text word, Text part) {
  long found = 0;
  for (std::size_t at = 0; at < word.size(); ++at)
    found += word.compare(at, part.size(), part) == 0 ? 1 : 0;
  return found;
}

bool is_two_deep(Text word) {
  int open = 0;
  for (const char symbol : word) {
    open += symbol == 'a' ? 1 : -1;
    if (open < 0 || open > 2) return false;
  }
  return open == 0;
}

bool is_decimal(Text word) {
  const std::string rest = word.substr(word.starts_with('+') || word.starts_with('-') ? 1 : 0);
  return times(rest, '.') == 1 && is_digits(replace_all(rest, ".", ""));
}

bool is_time(Text w) {
  return w.size() == 5 && w[2] == ':' && is_digits(w.substr(0, 2) + w.substr(3)) &&
         std::stoi(w) < 24 && std::stoi(w.substr(3)) < 60;
}

bool is_address(Text word) {
  const Strings parts = lines_of(replace_all(word + " ", " ", "\n"));
  static const std::regex number("[0-9]+[A-Z]?");
  static const std::regex name("[A-Z][a-z]*");
  return parts.size() >= 3 && std::regex_match(parts[0], number) &&
         is_among(parts.back(), {"Street", "St.", "Avenue", "Ave.", "Road", "Rd."}) &&
         std::all_of(parts.begin() + 1, parts.end() - 1,
                     [](Text part) { return std::regex_match(part, name); });
}

const std::map<std::string, bool (*)(Text)> meanings{
    {"a-letter-missing", [](Text w) { return !has(w, "a") || !has(w, "b") || !has(w, "c"); }},
    {"a-then-b", [](Text w) { return times(w, 'a') == factors(w, "ab"); }},
    {"alternating-bits", [](Text w) { return !has(w, "00") && !has(w, "11"); }},
    {"as-many-ab-as-ba", [](Text w) { return factors(w, "ab") == factors(w, "ba"); }},
    {"at-least-40", [](Text w) { return is_number(w) && binary(w) >= 40; }},
    {"avoids-aab", [](Text w) { return !has(w, "aab"); }},
    {"brackets-two-deep", is_two_deep},
    {"bytes", [](Text w) { return is_number(w) && std::stol(w) <= 255; }},
    {"contains-abba", [](Text w) { return has(w, "abba"); }},
    {"decimal-numbers", is_decimal},
    {"ends-in-01", [](Text w) { return w.ends_with("01"); }},
    {"even-and-even", [](Text w) { return times(w, 'a') % 2 == 0 && times(w, 'b') % 2 == 0; }},
    {"identifiers", [](Text w) { return !w.empty() && !is_digits(w.substr(0, 1)); }},
    {"length-2-or-3", [](Text w) { return w.size() % 2 == 0 || w.size() % 3 == 0; }},
    {"multiples-of-25",
     [](Text w) { return is_number(w) && std::stol(w) >= 100 && std::stol(w) % 25 == 0; }},
    {"multiples-of-3", [](Text w) { return !w.empty() && binary(w) % 3 == 0; }},
    {"no-two-zeros", [](Text w) { return !has(w, "00"); }},
    {"odd-ones", [](Text w) { return times(w, '1') % 2 == 1; }},
    {"same-ends", [](Text w) { return !w.empty() && w.front() == w.back(); }},
    {"sorted-letters", [](Text w) { return std::ranges::is_sorted(w); }},
    {"street-addresses", is_address},
    {"third-from-end", [](Text w) { return w.size() >= 3 && w[w.size() - 3] == 'a'; }},
    {"times-of-day", is_time},
    {"weekdays", [](Text w) {
       return is_among(
           w, {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"});
     }}};

// The shortest words, and those one edit from an example.
std::vector<Word> words_to_try(const std::string& name, const Word& alphabet) {
  std::vector<Word> words{U""};
  for (std::size_t i = 0; words.size() < 2000 && words[i].size() < 20; ++i) {
    for (const Symbol symbol : alphabet) words.push_back(words[i] + symbol);
  }
  const Data task = read_yaml(data_folder() / "exercises/bank" / (name + ".yaml"));
  for (const Data& example : task.at("accepts").items()) {
    for (std::size_t at = 0; at <= example.word().size(); ++at) {
      words.push_back(example.word().erase(at, 1));
      for (const Symbol symbol : alphabet)
        words.insert(words.end(), {example.word().insert(at, 1, symbol),
                                   example.word().replace(at, 1, 1, symbol)});
    }
  }
  return words;
}

TEST(Bank, EachLanguageIsWhatItsQuestionSays) {
  ASSERT_GE(bank_names().size(), 20U);
  for (const std::string& name : bank_names()) {
    const Nfa language = bank_task(name).written->input->design().target();
    for (const Word& word : words_to_try(name, language.alphabet)) {
      ASSERT_EQ(accepts(language, word), meanings.at(name)(to_utf8(word)))
          << name << ": " << to_utf8(word);
    }
  }
}

TEST(Bank, AStudentStartsATaskByItsName) {
  const Bench bench;
  EXPECT_THAT(bench.run("trellis list --bank").out, HasSubstr("no-two-zeros"));
  ASSERT_EQ(bench.run("trellis start no-two-zeros").status, 0);
  EXPECT_THAT(bench.read("no-two-zeros/no-two-zeros.txt"),
              HasSubstr("# Not in it: \"00\", \"1001\"."));
  bench.write("no-two-zeros/no-two-zeros.txt", "0 1\n*a b a\n*b - a\n");
  EXPECT_EQ(bench.run("trellis check no-two-zeros").status, 0);
  bench.write("no-two-zeros/no-two-zeros.txt", "0 1\n*a b a\nb - a\n");
  EXPECT_THAT(bench.run("trellis check no-two-zeros").out, HasSubstr("but does not, is \"0\""));
  EXPECT_THAT(bench.run("trellis start no-two-zero").err,
              HasSubstr("did you mean 'no-two-zeros'?"));
}

TEST(Weeks, CoverTheCourseAndTheirKeysEarnTheWrittenPoints) {
  const Bench bench;
  bench.write("roster.txt", "s01\n");
  std::set<std::string> in_code;
  for (const fs::path& week : folder_entries(data_folder() / "exercises/weeks")) {
    const Ran ran =
        bench.run("rm -rf h; trellis handout " + week.string() +
                  " --roster roster.txt --out h && trellis grade h/key --out out --assignment " +
                  week.string());
    EXPECT_THAT(ran.err, HasSubstr("anyone can know this seed"));
    const Data results = parse_json(bench.read("out/results.json"));
    const std::vector<Task> tasks = read_assignment(week).tasks;
    for (std::size_t i = 0; i < tasks.size(); ++i) {
      EXPECT_EQ(results.at("students").items()[0].at("tasks").items()[i].at("verdict").text(),
                tasks[i].written ? "passed" : "missing")
          << tasks[i].id;
      if (!tasks[i].written) in_code.insert(tasks[i].exercise.id());
    }
  }
  EXPECT_THAT(in_code, testing::UnorderedElementsAreArray(ids_with_code()));
}

}  // namespace
}  // namespace trellis::grader
