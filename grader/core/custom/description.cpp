#include "custom/description.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "marking/signature.hpp"

namespace trellis::grader {
namespace {

// Without `uses`, it gets the values that every case has.
Strings read_uses(const Data& part, const Input& signature) {
  Strings keys;
  Strings uses;
  for (const Field& field : signature.fields()) {
    keys.push_back(field.key);
    if (field.presence != Presence::Optional) uses.push_back(field.key);
  }
  if (const Data* listed = part.find("uses")) {
    uses.clear();
    for (const Data& key : listed->one_or_more()) {
      if (std::ranges::count(uses, keys[key.choice(keys)]) > 0)
        key.fail("this value is listed twice; keep one of the two");
      uses.push_back(key.text());
    }
    if (uses.empty()) listed->fail("the function would get nothing; list some of " + join(keys));
  }
  for (const Field& field : signature.fields()) {
    if (argument_type(field).empty() && std::ranges::count(uses, field.key) > 0)
      part.fail(fmt::format("no function can be given the value {}; list others under 'uses'",
                            in_quotes(field.key)));
  }
  return uses;
}

DescribedPart read_described_part(const Data& data, const Input& signature) {
  data.allow_keys({"function", "uses", "judge", "weight"});
  DescribedPart part{
      .function = data.at("function").text(), .uses = read_uses(data, signature), .written = data};
  if (!is_identifier(part.function))
    data.at("function")
        .fail("write just the function's name, and declare it in no namespace or class");
  if (const Data* judge = data.find("judge"))
    part.sameness = static_cast<Sameness>(judge->choice(sameness_names()));
  if (const Data* weight = data.find("weight")) part.weight = weight->number(0.01, 1000);
  return part;
}

Mistake read_described_mistake(const Data& name, const Data& data) {
  if (name.text().empty() || !is_identifier("_" + replace_all(name.text(), "-", "_")))
    name.fail("a mistake's name is that of its file in wrong/; use letters, digits, - and _");
  data.allow_keys({"title", "hint", "kind"});
  Mistake mistake{name.text(), trimmed(data.at("title").text()), "", {}};
  if (mistake.title.ends_with('.')) mistake.title.pop_back();
  if (const Data* hint = data.find("hint")) mistake.hint = trimmed(hint->text());
  if (const Data* kind = data.find("kind"))
    mistake.kind =
        static_cast<Mistake::Kind>(kind->choice({"misconception", "convention", "guess"}));
  return mistake;
}

}  // namespace

Strings CustomDescription::functions() const {
  Strings names;
  for (const DescribedPart& part : parts) names.push_back(part.function);
  return names;
}

bool describes_custom(const Data& data) {
  return data.find("construction") == nullptr && data.find("input") != nullptr;
}

CustomDescription read_custom_description(const std::string& id, const Data& data) {
  data.allow_file_keys({"title", "input", "parts", "mistakes", "groups", "limits"});
  CustomDescription description{id, data, read_custom_input(data.at("input"))};
  for (const Data& item : data.at("parts").items()) {
    const DescribedPart part = read_described_part(item, description.input.signature);
    if (std::ranges::count(description.parts, part.function, &DescribedPart::function) > 0)
      item.fail("this function is listed twice; keep one of the two");
    description.parts.push_back(part);
  }
  if (description.parts.empty())
    data.at("parts").fail("no function is asked for; add '- {function: …}'");
  const Data* mistakes = data.find("mistakes");
  for (std::size_t i = 0; mistakes != nullptr && i < mistakes->keys().size(); ++i)
    description.mistakes.push_back(
        read_described_mistake(mistakes->keys()[i], mistakes->values()[i]));
  return description;
}

ResultType result_type_of(const DescribedPart& part, const Input& signature,
                          const std::string& types) {
  Strings taken = split_types(types, ',');
  if (taken.empty()) part.written.fail("nothing is known of this function's types");
  const std::string result = taken.front();
  taken.erase(taken.begin());
  Strings given;
  for (const std::string& key : part.uses)
    given.push_back(argument_type(*std::ranges::find(signature.fields(), key, &Field::key)));
  if (taken != given) {
    part.written.fail(
        fmt::format("{} takes ({}), but is given {}, which is ({}); change its declaration, or "
                    "list under 'uses' the values that it takes",
                    part.function, join(taken), join(part.uses), join(given)));
  }
  ResultType type{shape_named(result), part.sameness};
  if (type.shape.has("?"))
    part.written.fail(part.function +
                      " returns a struct that holds itself, or is nested more than 8 deep; return "
                      "its parts in vectors");
  if (!type.misfit().empty()) {
    part.written.at("judge").fail(
        fmt::format("this judge is for {}, but {} returns {}; choose another", type.misfit(),
                    part.function, result));
  }
  return type;
}

}  // namespace trellis::grader
