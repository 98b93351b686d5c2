#include "marking/missing_includes.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "marking/signature.hpp"

namespace trellis::grader {
namespace {

// Those that kit.hpp does not include.
const std::map<std::string, std::string_view>& names_by_header() {
  static const std::map<std::string, std::string_view> table{
      {"array", "array to_array"},
      {"bit", "popcount countr_zero countl_zero bit_width"},
      {"bitset", "bitset"},
      {"cassert", "assert"},
      {"cctype", "isalpha isdigit isalnum isspace tolower toupper"},
      {"climits", "INT_MAX INT_MIN UINT_MAX LONG_MAX LLONG_MAX LLONG_MIN CHAR_BIT UCHAR_MAX"},
      {"cmath", "pow sqrt floor ceil log log2 fabs"},
      {"cstdint", "uint8_t uint16_t uint32_t uint64_t INT32_MAX SIZE_MAX"},
      {"cstdio", "printf fprintf puts"},
      {"cstring", "memset memcpy memcmp strlen strcmp strchr"},
      {"functional", "function not_fn"},
      {"iostream", "cout cerr clog endl"},
      {"iterator", "inserter back_inserter ostream_iterator"},
      {"limits", "numeric_limits"},
      {"list", "list"},
      {"memory", "unique_ptr shared_ptr make_unique make_shared"},
      {"numeric", "accumulate iota gcd lcm partial_sum reduce"},
      {"optional", "optional nullopt"},
      {"span", "span"},
      {"sstream", "stringstream ostringstream istringstream"},
      {"stack", "stack"},
      {"tuple", "tuple make_tuple tie"},
      {"unordered_map", "unordered_map unordered_multimap"},
      {"unordered_set", "unordered_set unordered_multiset"},
      {"variant", "variant"}};
  return table;
}

std::set<std::string> names_in(std::string text) {
  for (char& c : text) {
    if (std::isalnum(static_cast<unsigned char>(c)) == 0 && c != '_') c = ' ';
  }
  const Strings names = split_types(text, ' ');
  return {names.begin(), names.end()};
}

// In GCC's words, and in clang's.
bool is_about_an_unknown_name(const std::string& line) {
  const auto says = [&](std::string_view text) { return line.find(text) != npos; };
  return !line.starts_with(' ') && says(" error: ") &&
         (says("namespace 'std'") || says("member of 'std'") || says("not declared") ||
          says("not been declared") || says("does not name a") || says("incomplete type") ||
          says("undeclared identifier") || says("no template named") || says("unknown type name") ||
          says("undefined template"));
}

}  // namespace

MissingIncludes missing_includes(const Source& source, const std::string& compiler_output) {
  std::string errors;
  for (const std::string& line : lines_of(compiler_output)) {
    if (is_about_an_unknown_name(line)) errors += line.substr(line.find(" error: "));
  }
  if (errors.empty()) return {};
  std::string code = source.text;
  for (const NamedText& header : source.headers) code += '\n' + header.content;
  const std::set<std::string> used = names_in(bare_code(code));
  const std::set<std::string> unknown = names_in(replace_all(errors, "basic_", ""));

  MissingIncludes missing;
  for (const auto& [header, names] : names_by_header()) {
    if (code.find("#include <" + header + '>') != npos) continue;
    std::set<std::string> own = names_in(std::string(names));
    std::erase_if(own, [&](const std::string& name) { return !used.contains(name); });
    if (!own.empty()) missing.to_add.push_back(header);
    if (std::ranges::any_of(own, [&](const std::string& name) { return unknown.contains(name); }))
      missing.blamed.push_back(header);
  }
  return missing;
}

}  // namespace trellis::grader
