#include "intake/other_sources.hpp"

#include <algorithm>

#include "formats/tokens.hpp"
#include "intake/includes.hpp"
#include "marking/code_tokens.hpp"

namespace trellis::grader {
namespace {

// The token after the bracket that closes the one at `open`.
std::string after_brackets(const Strings& tokens, std::size_t open) {
  constexpr std::size_t longest = 300;
  int depth = 0;
  for (std::size_t i = open; i + 1 < std::min(tokens.size(), open + longest); ++i) {
    depth += static_cast<int>(tokens[i] == "(") - static_cast<int>(tokens[i] == ")");
    if (depth > 0) continue;
    while (i + 2 < tokens.size() && is_among(tokens[i + 1], {"const", "noexcept", "override"})) ++i;
    return tokens[i + 1];
  }
  return "";
}

bool ends_a_type(const std::string& token) {
  return is_name(token) || is_among(token, {">", "&", "*", "void", "bool", "char", "int", "long",
                                            "unsigned", "short", "double", "auto"});
}

// Goes through the statements outside the functions' bodies.
class OutlineReader {
 public:
  OutlineReader(const std::string& code, CodeOutline& outline)
      : tokens_(code_tokens(code)), outline_(outline) {}

  void read() {
    for (std::size_t i = 0; i + 1 < tokens_.size(); ++i) {
      const std::string& token = tokens_[i];
      if (token == "{") open_block();
      if (token == "}" && !blocks_.empty()) blocks_.pop_back();
      if (is_among(token, {"{", "}", ";"})) {
        said_.clear();
      } else if (blocks_.empty() || blocks_.back() != Block::Closed) {
        if (i > 0 && is_name(token) && !said_.contains("(") && !said_.contains("=")) read_name(i);
        said_.insert(token);
      }
    }
  }

 private:
  // Other files cannot see into a function, or into a namespace without a name.
  enum class Block { Namespace, Class, Closed };

  void open_block() {
    const bool is_closed =
        (!blocks_.empty() && blocks_.back() == Block::Closed) || said_.contains("(");
    Block block = Block::Closed;
    if (!is_closed && (said_.contains("class") || said_.contains("struct"))) block = Block::Class;
    if (!is_closed && said_.contains("namespace") && said_.size() > 1) block = Block::Namespace;
    blocks_.push_back(block);
  }

  void read_name(std::size_t i) {
    const std::string& name = tokens_[i];
    const bool is_member = !blocks_.empty() && blocks_.back() == Block::Class;
    const bool is_shared = !is_member && !said_.contains("static") && !said_.contains("inline") &&
                           !said_.contains("template");
    if (tokens_[i + 1] == "(") {
      const std::string next = after_brackets(tokens_, i + 1);
      if (next == ";") outline_.declared.insert(name);
      if (!is_shared || !is_among(next, {"{", ":", "-"})) return;
      outline_.defined.insert(name);
      if (tokens_[i - 1] != ":") outline_.functions.insert(name);
    } else if (is_among(tokens_[i + 1], {";", "=", "[", "{", ","}) && is_shared &&
               ends_a_type(tokens_[i - 1])) {
      (said_.contains("extern") && tokens_[i + 1] != "=" ? outline_.declared : outline_.defined)
          .insert(name);
    }
  }

  const Strings tokens_;
  CodeOutline& outline_;
  std::vector<Block> blocks_;
  std::set<std::string> said_;  // the tokens of the statement so far
};

}  // namespace

void CodeOutline::add(const std::string& code) {
  for (const std::string& name : included_names(code))
    headers.insert(loose_name(fs::path(replace_all(name, "\\", "/")).filename()).stem);
  OutlineReader(code, *this).read();
}

bool completes(const CodeOutline& solution, const RawFile& file, const std::string& exercise,
               bool is_beside) {
  const auto is_lacked = [&](const std::string& name) {
    return solution.declared.contains(name) && !solution.defined.contains(name);
  };
  const std::string stem = loose_name(file.name()).original;
  const bool has_its_header = stem != exercise && solution.headers.contains(stem);
  if (!has_its_header && !is_beside && std::ranges::none_of(solution.declared, is_lacked))
    return false;

  CodeOutline own;
  own.add(file.text());
  const bool is_a_program = own.functions.contains("main");
  const bool is_a_copy = std::ranges::any_of(
      own.functions, [&](const std::string& name) { return solution.functions.contains(name); });
  if (is_a_copy) return has_its_header && !is_a_program;
  // The last may have one of the exercise's own functions.
  return has_its_header || std::ranges::any_of(own.defined, is_lacked) ||
         (is_beside && own.headers.contains(exercise) && !own.functions.empty() && !is_a_program);
}

}  // namespace trellis::grader
