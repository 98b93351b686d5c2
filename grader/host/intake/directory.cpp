#include "intake/directory.hpp"

#include <algorithm>

#include "formats/tokens.hpp"
#include "formats/unicode.hpp"

namespace trellis::grader {
namespace {

// Its words run together, beginning with each in turn: Canvas writes "lastfirst".
Strings spellings_of(const std::string& name) {
  Strings words = items_of(replace_all(name, "'", ""), "-_");
  Strings spellings;
  for (std::size_t turns = 0; turns < std::min<std::size_t>(words.size(), 8); ++turns) {
    spellings.push_back(bare_name(join(words, "")));
    std::rotate(words.begin(), words.begin() + 1, words.end());
  }
  return spellings;
}

Directory::Several all_under(const std::map<std::string, Directory::Several>& index,
                             const Strings& keys) {
  Directory::Several found;
  for (const std::string& key : keys) {
    if (const auto entry = index.find(key); entry != index.end() && !key.empty())
      found.insert(entry->second.begin(), entry->second.end());
  }
  return found;
}

Directory::Found only_one(const Directory::Several& found) {
  return found.size() == 1 ? std::optional(*found.begin()) : std::nullopt;
}

}  // namespace

std::string composed(const std::string& name) { return to_utf8(to_word(printable(name), {})); }

std::string bare_name(const std::string& name) {
  // Moodle leaves "amp;" of an &.
  std::string bare = lower_case(replace_all(composed(name), "amp;", ""));
  std::erase_if(bare, [](unsigned char c) { return c < 128 && std::isalnum(c) == 0; });
  return bare;
}

// By the letters of ASCII alone, since systems differ in what they do to the others.
bool is_same_name(const std::string& a, const std::string& b) {
  const auto letters = [](const std::string& name) {
    std::string bare = bare_name(name);
    std::erase_if(bare, [](unsigned char c) { return c >= 128; });
    std::ranges::sort(bare);
    return bare;
  };
  return std::ranges::includes(letters(a), letters(b)) ||
         std::ranges::includes(letters(b), letters(a));
}

Strings parts_of_name(const std::string& name) {
  Strings parts{name};
  for (std::size_t at = 0; (at = name.find_first_of("-_ ", at + 1)) != npos;)
    parts.push_back(name.substr(at + 1));
  for (std::size_t at = name.size(); at-- > 1;) {
    if (name.find_first_of("-_ ", at) == at) parts.push_back(name.substr(0, at));
  }
  return parts;
}

Directory::Directory(const std::vector<Student>& students) {
  for (std::size_t i = 0; i < students.size(); ++i) {
    const Student& student = students[i];
    ids_[student.id].insert(i);
    for (const std::string& spelling : spellings_of(student.name)) names_[spelling].insert(i);
    for (const std::string& alias : student.aliases) {
      aliases_[alias].insert(i);
      if (const std::size_t at = alias.find('@'); at != npos)
        mailboxes_[alias.substr(0, at)].insert(i);
    }
    if (!student.group.empty())
      groups_[bare_name(student.group)][lower_case(student.group)].insert(i);
  }
}

Directory::Found Directory::by_own_id(const std::string& id) const {
  return only_one(all_under(ids_, {id}));
}

Directory::Found Directory::by_aliases(const Strings& aliases) const {
  return only_one(all_under(aliases_, aliases));
}

Directory::Found Directory::by_id(const std::string& id) const {
  if (const Found own = by_own_id(id)) return own;
  const std::string lower = lower_case(id);
  return only_one(all_under(aliases_.contains(lower) ? aliases_ : mailboxes_, {lower}));
}

Directory::Found Directory::by_part_of(const std::string& name) const {
  for (const std::string& part : parts_of_name(name)) {
    const Found found = by_id(part);
    if (!found) continue;
    Several others = named_in(replace_all(name, part, " "));
    others.erase(*found);
    return others.empty() ? found : std::nullopt;
  }
  return std::nullopt;
}

Directory::Several Directory::named_in(const std::string& name) const {
  Several named;
  for (const std::string& word : items_of(name, "-_+&")) {
    if (const Found found = by_id(word); found && word.size() > 2) named.insert(*found);
  }
  return named;
}

Directory::Found Directory::by_name(const std::string& name) const {
  return only_one(namesakes(name));
}

Directory::Several Directory::namesakes(const std::string& name) const {
  return all_under(names_, spellings_of(name));
}

Directory::Several Directory::members_of(const std::string& group) const {
  const auto alike = groups_.find(bare_name(group));
  if (alike == groups_.end()) return {};
  return alike->second.size() == 1 ? alike->second.begin()->second
                                   : all_under(alike->second, {lower_case(group)});
}

}  // namespace trellis::grader
