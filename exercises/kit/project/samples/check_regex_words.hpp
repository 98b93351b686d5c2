// Lists the short words of a regex, by rewriting it from the left. That takes exponential time.
#ifndef TRELLIS_CHECK_REGEX_WORDS_HPP
#define TRELLIS_CHECK_REGEX_WORDS_HPP

#include "check_language.hpp"

namespace samples {

// The symbols so far, and the nodes that are still to come, the next one last.
using Form = std::pair<std::string, std::vector<const kit::Regex*>>;

// What `form` can become by its next node.
inline std::vector<Form> rewritten(Form form) {
  using Kind = kit::Regex::Kind;
  const kit::Regex& node = *form.second.back();
  form.second.pop_back();
  std::vector<Form> forms;
  if (node.kind == Kind::Union || node.kind == Kind::Star) {
    for (const kit::Regex& operand : node.operands) {
      forms.push_back(form);
      if (node.kind == Kind::Star) forms.back().second.push_back(&node);
      forms.back().second.push_back(&operand);
    }
  }
  if (node.kind == Kind::Symbol) form.first += node.symbol;
  if (node.kind == Kind::Concat) {
    for (std::size_t i = node.operands.size(); i > 0; --i)
      form.second.push_back(&node.operands[i - 1]);
  }
  if (node.kind != Kind::Union && node.kind != Kind::EmptySet) forms.push_back(form);
  return forms;
}

inline std::set<std::string> words_of(const kit::Regex& regex, const Language& tried) {
  std::set<std::string> words;
  std::set<Form> seen;
  for (std::vector<Form> open{Form{"", {&regex}}}; !open.empty();) {
    const Form form = open.back();
    open.pop_back();
    if (!tried.matters(form.first) || !seen.insert(form).second) continue;
    if (form.second.empty()) {
      words.insert(form.first);
    } else {
      for (const Form& next : rewritten(form)) open.push_back(next);
    }
  }
  return words;
}

}  // namespace samples

#endif
