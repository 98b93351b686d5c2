// yaml-cpp's own tree hides repeated keys and the spelling of `null`, so ours is built from its
// stream of events.
#include "formats/yaml.hpp"

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "formats/limits.hpp"
#include "formats/phrases.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t node_weight = 32;  // roughly the bytes that it takes

// Within braces yaml-cpp ends a value at any ?, though YAML lets it go on. So the parser sees this
// noncharacter instead, wherever a ? does not begin a word.
constexpr const char* question_mark = "\uFDD0";

std::string with_question_marks_hidden(std::string_view text) {
  std::string hidden;
  for (const char c : text) {
    if (c == '?' && !hidden.empty() && std::string_view(" \t\r\n[{,").find(hidden.back()) == npos) {
      hidden += question_mark;
    } else {
      hidden += c;
    }
  }
  return hidden;
}

bool quote_is_closed(std::string_view from_quote) {
  const char quote = from_quote.front();
  for (std::size_t i = 1; i < from_quote.size(); ++i) {
    const bool escape =
        quote == '"' ? from_quote[i] == '\\' : from_quote.substr(i).starts_with("''");
    if (escape) {
      ++i;
    } else if (from_quote[i] == quote) {
      return true;
    }
  }
  return false;
}

class TreeBuilder : public YAML::EventHandler {
 public:
  TreeBuilder(std::string_view text, const Origin& origin)
      : text_(text), origin_(std::make_shared<const Origin>(origin)) {
    root_.located(origin_, 1);
  }

  Data take() { return std::move(root_); }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (root_.type() != Data::Type::Nothing) fail(mark, "a second document begins here; keep one");
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    // An empty value is marked at whatever follows it, which may be a key spelt `null`.
    const bool is_value = !open_.empty() && open_.back().has_key;
    for (const std::string_view spelling : {"~", "null", "Null", "NULL"}) {
      if (!at(mark).starts_with(spelling)) continue;
      const std::string_view after = at(mark).substr(spelling.size());
      const bool ends = after.empty() || after.find_first_of(" \t\n,]}") == 0;
      if (ends || (!is_value && after.starts_with(':'))) {
        return OnScalar(mark, "?", anchor, std::string(spelling));
      }
    }
    const int line = is_value ? open_.back().key.place().line : mark.line + 1;
    finish(Data().located(origin_, line), anchor, weight_);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto entry = anchored_.find(anchor);
    if (entry == anchored_.end()) fail(mark, "this alias refers to itself; write the value out");
    add_weight(mark, entry->second.second);
    finish(entry->second.first, YAML::NullAnchor, weight_);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    refuse_tag(mark, tag);
    if (at(mark).find_first_of("\"'") == 0 && !quote_is_closed(at(mark))) {
      fail(mark, "this quote is never closed; add the closing quote");
    }
    const std::size_t before = weight_;
    add_weight(mark, node_weight + value.size());
    finish(Data(replace_all(value, question_mark, "?")).located(origin_, mark.line + 1), anchor,
           before);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Data::list(), mark, tag, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Data::map(), mark, tag, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Open {
    Data data;
    YAML::anchor_t anchor;
    std::size_t weight_before;
    bool has_key = false;
    Data key{};
    std::map<std::string, int> key_lines{};
  };

  // The few characters at a mark are all that most callers look at.
  [[nodiscard]] std::string_view at(const YAML::Mark& mark) const {
    return text_.substr(std::min<std::size_t>(mark.pos, text_.size()));
  }

  [[noreturn]] void fail(const YAML::Mark& mark, const std::string& cause) const {
    throw InputError({origin_->file, mark.line + 1}, cause);
  }

  void refuse_tag(const YAML::Mark& mark, const std::string& tag) const {
    if (tag != "tag:yaml.org,2002:str" && (at(mark).starts_with('!') || tag.size() > 1)) {
      fail(mark, "YAML takes a value that begins with ! for a tag; put it in quotes");
    }
  }

  void add_weight(const YAML::Mark& mark, std::size_t weight) {
    weight_ += weight;
    if (weight_ > limit_in_bytes(Limit::YamlSize))
      fail(mark, past_limit(Limit::YamlSize,
                            fmt::format("with its aliases written out this takes more than {} MiB",
                                        limit(Limit::YamlSize))));
  }

  void open(Data data, const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor) {
    refuse_tag(mark, tag);
    if (std::ssize(open_) >= limit(Limit::YamlDepth))
      fail(mark,
           past_limit(Limit::YamlDepth, fmt::format("lists and maps are nested more than {} deep",
                                                    limit(Limit::YamlDepth))));
    open_.push_back({data.located(origin_, mark.line + 1), anchor, weight_});
    add_weight(mark, node_weight);
  }

  void close() {
    Open closed = std::move(open_.back());
    open_.pop_back();
    finish(std::move(closed.data), closed.anchor, closed.weight_before);
  }

  void finish(Data data, YAML::anchor_t anchor, std::size_t weight_before) {
    if (anchor != YAML::NullAnchor) {
      if (data.type() == Data::Type::Nothing) {
        data.fail("YAML takes a value that begins with & for an anchor; put it in quotes");
      }
      anchored_[anchor] = {data, weight_ - weight_before};
    }
    if (open_.empty()) {
      if (data.type() != Data::Type::Nothing) root_ = std::move(data);
    } else if (open_.back().data.type() == Data::Type::List) {
      open_.back().data.push(std::move(data));
    } else {
      add_to_map(open_.back(), std::move(data));
    }
  }

  static void add_to_map(Open& map, Data data) {
    map.has_key = !map.has_key;
    if (!map.has_key) return map.data.add(std::move(map.key), std::move(data));
    const auto [earlier, is_new] = map.key_lines.emplace(data.text(), data.place().line);
    if (!is_new) {
      data.fail(fmt::format("duplicate {}, first given on line {}; keep one of the two",
                            in_quotes(data.text()), earlier->second));
    }
    map.key = std::move(data);
  }

  std::string_view text_;
  std::shared_ptr<const Origin> origin_;
  Data root_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, std::pair<Data, std::size_t>> anchored_;
  std::size_t weight_ = 0;
};

// yaml-cpp may take such a tab for part of a value, or stumble some lines later.
void refuse_tab_indents(const std::string& text, const std::string& file) {
  int number = 0;
  for (const std::string& line : lines_of(text)) {
    ++number;
    const std::size_t content = line.find_first_not_of(" \t");
    if (content != std::string::npos && line[content] != '#' && line.find('\t') < content) {
      throw InputError({file, number}, "tabs cannot indent YAML; use spaces");
    }
  }
}

std::string explained(const std::string& message) {
  if (message.find("anchor") != std::string::npos || message.find("alias") != std::string::npos) {
    return "YAML takes a value that begins with * or & for an alias; put it in quotes";
  }
  return fmt::format(
      "this is not valid YAML ({}); check the indentation and brackets here and just "
      "above, and put values with any of [ ] {{ }} , : # * in quotes",
      message);
}

bool is_flat(const Data& data, int levels) {
  if (data.is_scalar()) return true;
  const auto& children = data.type() == Data::Type::Map ? data.values() : data.items();
  return levels > 0 && std::ranges::all_of(children, [&](const Data& child) {
           return child.type() != Data::Type::Map && is_flat(child, levels - 1);
         });
}

void emit(const Data& data, YAML::Emitter& out) {
  if (data.type() == Data::Type::Nothing) {
    out << "null";
  } else if (data.is_scalar()) {
    // The emitter leaves a few values bare that its own parser then misreads.
    if (data.text().find_first_of("?:-") != std::string::npos) out << YAML::DoubleQuoted;
    out << data.text();
  } else if (data.type() == Data::Type::List) {
    out << (is_flat(data, 1) ? YAML::Flow : YAML::Block) << YAML::BeginSeq;
    for (const Data& item : data.items()) emit(item, out);
    out << YAML::EndSeq;
  } else {
    out << (is_flat(data, 2) ? YAML::Flow : YAML::Block) << YAML::BeginMap;
    for (std::size_t i = 0; i < data.keys().size(); ++i) {
      emit(data.keys()[i], out);
      emit(data.values()[i], out);
    }
    out << YAML::EndMap;
  }
}

}  // namespace

Data parse_yaml(const std::string& text, const std::string& file,
                const Surroundings* surroundings) {
  refuse_tab_indents(text, file);
  // With the line break, an unclosed quote always ends the same way.
  const std::string whole = with_question_marks_hidden(text) + '\n';
  std::istringstream stream(whole);
  TreeBuilder builder(whole, {file, surroundings});
  try {
    YAML::Parser parser(stream);
    // The bound is for stray characters on which the parser yields empty documents for ever.
    for (int documents = 0; parser.HandleNextDocument(builder); ++documents) {
      if (documents == 100) throw InputError({file}, explained("a stray comma or bracket"));
    }
  } catch (const YAML::Exception& error) {
    const int last_line = std::max(1, static_cast<int>(lines_of(text).size()));
    throw InputError({file, std::min(error.mark.line + 1, last_line)}, explained(error.msg));
  }
  return builder.take();
}

std::string to_yaml(const Data& data) {
  YAML::Emitter out;
  emit(data, out);
  return std::string(out.c_str()) + '\n';
}

}  // namespace trellis::grader
