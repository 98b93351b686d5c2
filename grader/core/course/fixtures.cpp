#include <fmt/format.h>

#include <algorithm>

#include "course/cases.hpp"
#include "formats/json.hpp"
#include "formats/unicode.hpp"
#include "trellis/regex/equivalence.hpp"

namespace trellis::grader {
namespace {

[[noreturn]] void disagree(const Data& given, const Data& right, const std::string& path) {
  given.fail(fmt::format("the reference has {} for {}; mend this value, or leave it out",
                         printable(shortened(to_json(right), 200)), path));
}

bool same_scalar_data(const Data& given, const Data& right) {
  if (right.type() != Data::Type::Nothing) return to_utf8(given.word()) == right.text();
  return given.text().empty() || given.text() == "null" || given.text() == "~";
}

void confirm(const Data& given, const Data& right, const std::string& path,
             const Strings& regex_keys) {
  const auto is_key = [&](const std::string& key) { return path.ends_with("." + key); };
  if (std::ranges::any_of(regex_keys, is_key)) {
    if (shortest_difference(read_regex(given), read_regex(right))) disagree(given, right, path);
  } else if (right.is_scalar()) {
    if (!same_scalar_data(given, right)) disagree(given, right, path);
  } else if (right.type() == Data::Type::List) {
    if (given.items().size() != right.items().size()) disagree(given, right, path);
    for (std::size_t i = 0; i < right.items().size(); ++i) {
      confirm(given.items()[i], right.items()[i], fmt::format("{}[{}]", path, i), regex_keys);
    }
  } else {
    Strings keys;
    for (const Data& key : right.keys()) keys.push_back(key.text());
    given.allow_keys(keys);
    for (const Data& key : given.keys()) {
      confirm(given.at(key.text()), right.at(key.text()), path + "." + printable(key.text()),
              regex_keys);
    }
  }
}

Input read_case(const Data& item, const Construction& construction) {
  Input input = construction.signature.read(item.at("input"));
  try {
    static_cast<void>(input.spelling());
    const Data solution = construction.solve(input);
    const Data* expect = item.find("expect");
    if (expect != nullptr && construction.confirm) {
      construction.confirm(input, *expect);
    } else if (expect != nullptr) {
      confirm(*expect, solution, "expect", construction.regex_keys);
    }
  } catch (const NoAnswer& error) {
    item.at("input").fail(error.what());
  } catch (const LimitExceeded& error) {
    item.at("input").fail(fmt::format("{}; use a smaller input", error.what()));
  }
  return input;
}

// A custom exercise may go by its folder, which may have any name.
bool is_meant(const Data& name, const Construction& construction) {
  if (!construction.is_custom()) return construction_named(name).id == construction.id;
  return name.text().find('/') != npos ||
         replace_all(name.text(), "_", "-") == replace_all(construction.id, "_", "-");
}

}  // namespace

std::vector<Case> read_cases(const Data& data, const Construction& construction, Group group) {
  data.allow_file_keys({"exercise", "cases"});
  const Data* exercise = data.find("exercise");
  if (exercise != nullptr && !is_meant(*exercise, construction)) {
    exercise->fail(fmt::format("these cases are for {}, but are used for {}; name another file",
                               exercise->text(), construction.id));
  }
  std::vector<Case> cases;
  std::set<std::string> names;
  for (const Data& item : data.at("cases").items()) {
    item.allow_keys({"name", "input", "expect"});
    const Data& name = item.at("name");
    if (name.text().empty()) name.fail("the name is empty; give the case one");
    if (!names.insert(name.text()).second) {
      name.fail(fmt::format("duplicate case {}; give each its own name", in_quotes(name.text())));
    }
    cases.push_back({name.text(), group, read_case(item, construction)});
  }
  return cases;
}

}  // namespace trellis::grader
