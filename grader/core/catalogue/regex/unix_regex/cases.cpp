#include "catalogue/regex/unix_regex/entry.hpp"
#include "trellis/regex/unix_syntax.hpp"

namespace trellis::grader::unix_regex_entry {
namespace {

Word pick(Random& random, const std::vector<Word>& options) {
  return options[random.below(static_cast<int>(options.size()))];
}

Word random_unix_text(Random& random, int atoms) {
  Word text;
  if (atoms <= 1) {
    text = random.percent(60) ? random.word(U"abc", 1, 1)
                              : pick(random, {U".", U"[ab]", U"[a-c]", U"[b-d]", U"[^a]", U"[^bd]",
                                              U"[^a-b]", U"[da-b]"});
  } else {
    const int left = random.between(1, atoms - 1);
    const bool is_union = random.percent(30);
    text = random_unix_text(random, left) + (is_union ? U"|" : U"");
    text += random_unix_text(random, atoms - left);
    if (!random.percent(is_union ? 60 : 25)) return text;
    text = U"(" + text + U")";
  }
  if (random.percent(45))
    text +=
        pick(random, {U"*", U"+", U"+", U"?", U"?", U"{2}", U"{1,2}", U"{0,2}", U"{2,3}", U"{2,}"});
  return text;
}

}  // namespace

Input generate(Random& random, Group group, int number) {
  static const std::vector<Word> edges{
      U"()",           U"a|",           U"(|a)b",     U"a{0}",         U"a{0,}",   U"a{1}b",
      U"a+?",          U"a*+",          U"(a?){2}",   U"a{2}{2,3}",    U"[^a-d]",  U".*",
      U"\\.",          U"a\\+\\?",      U"[\\]\\-]",  U"[.*]+",        U"a b",     U"[:digit:]+",
      U"[[:digit:]a]", U"[^[:digit:]]", U"[:alpha:]", U"[[:alnum:]]?", U"\\\\\\|", U"[a-bc-d]{9}"};
  for (;;) {
    const Word text =
        group == Group::Edge
            ? edges[number % edges.size()]
            : random_unix_text(random, group == Group::Large ? 7 : random.between(1, 4));
    const Word alphabet =
        alphabet_of(unix_regex_symbols(text) + (random.percent(50) ? U"abcd" : U"abc"));
    const RegexSource source = regex_source(Syntax::Unix, text, alphabet);
    // Nested counts multiply, so a short text can stand for a large regex.
    if (text.size() <= 40 && source.expression.regex.size() <= 250) return {{"regex", source}};
  }
}

}  // namespace trellis::grader::unix_regex_entry
