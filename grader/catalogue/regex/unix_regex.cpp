#include <algorithm>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "formats/unicode.hpp"
#include "paper/automaton_questions.hpp"
#include "trellis/regex/unix_syntax.hpp"

namespace trellis::grader {
namespace {

constexpr const char* function = "from_unix";

const RegexSource& source_of(const Input& input) { return input.get<RegexSource>("regex"); }

Word pick(Random& random, const std::vector<Word>& options) {
  return options[random.below(static_cast<int>(options.size()))];
}

Word random_text(Random& random, int atoms) {
  Word text;
  if (atoms <= 1) {
    text = random.percent(60) ? random.word(U"abc", 1, 1)
                              : pick(random, {U".", U"[ab]", U"[a-c]", U"[b-d]", U"[^a]", U"[^bd]",
                                              U"[^a-b]", U"[da-b]"});
  } else {
    const int left = random.between(1, atoms - 1);
    const bool is_union = random.percent(30);
    text = random_text(random, left) + (is_union ? U"|" : U"");
    text += random_text(random, atoms - left);
    if (!random.percent(is_union ? 60 : 25)) return text;
    text = U"(" + text + U")";
  }
  if (random.percent(45))
    text +=
        pick(random, {U"*", U"+", U"+", U"?", U"?", U"{2}", U"{1,2}", U"{0,2}", U"{2,3}", U"{2,}"});
  return text;
}

Input generate(Random& random, Group group, int number) {
  static const std::vector<Word> edges{
      U"()",           U"a|",           U"(|a)b",     U"a{0}",         U"a{0,}",   U"a{1}b",
      U"a+?",          U"a*+",          U"(a?){2}",   U"a{2}{2,3}",    U"[^a-d]",  U".*",
      U"\\.",          U"a\\+\\?",      U"[\\]\\-]",  U"[.*]+",        U"a b",     U"[:digit:]+",
      U"[[:digit:]a]", U"[^[:digit:]]", U"[:alpha:]", U"[[:alnum:]]?", U"\\\\\\|", U"[a-bc-d]{9}"};
  for (;;) {
    const Word text = group == Group::Edge
                          ? edges[number % edges.size()]
                          : random_text(random, group == Group::Large ? 7 : random.between(1, 4));
    const Word alphabet =
        alphabet_of(unix_regex_symbols(text) + (random.percent(50) ? U"abcd" : U"abc"));
    const RegexSource source = regex_source(Syntax::Unix, text, alphabet);
    if (text.size() <= 40 && source.expression.regex.size() <= 250) return {{"regex", source}};
  }
}

// `misread` says what each token is taken for.
std::vector<Symptom> reading(Word (*misread)(const Word& token)) {
  return {{function, [=](const Input& input) {
             Word text;
             for (const Word& token : tokens_of(source_of(input))) text += misread(token);
             return parse_unix_regex(text, input.alphabet());
           }}};
}

Word without_range_ends(const Word& token) {
  Word result = token;
  for (std::size_t i = 2; token[0] == '[' && i + 2 < token.size(); ++i) {
    if (token[i] == '-' && token[i - 1] != '\\' && token[i + 1] > token[i - 1] &&
        token[i + 1] != ']')
      --result[i + 1];
  }
  return result;
}

Word without_upper_count(const Word& token) {
  const std::size_t comma = token.find(',');
  return token[0] == '{' && comma != Word::npos ? token.substr(0, comma) + U"}" : token;
}

bool is_special(const Word& token) { return WordView(U"|+?{.[").find(token[0]) != WordView::npos; }

Steps steps(const Input& input) {
  std::set<Word> seen;
  Figure rules;
  for (const Word& token : tokens_of(source_of(input))) {
    if (!is_special(token) || !seen.insert(token).second) continue;
    const bool is_class = token[0] == '.' || token[0] == '[';
    const Word example = is_class ? token : U"E" + token + (token == U"|" ? U"F" : U"");
    rules.rows.push_back({{to_utf8(example)},
                          {"becomes"},
                          {regex_phrase(parse_unix_regex(example, input.alphabet()))}});
  }
  Document working{Paragraph{"Symbols, brackets, concatenation and the star stay as they are."}};
  if (!rules.rows.empty()) working.emplace_back(SideBySide{rules});
  return {{"The abbreviations", working, {}},
          {"The whole regex",
           {Paragraph{"Each is put in its place, the innermost first."}},
           {part_figure("unix-regex", 0, input)}}};
}

int abbreviations(const Input& input) {
  return input.regex().size() > 30
             ? 0
             : static_cast<int>(std::ranges::count_if(tokens_of(source_of(input)), is_special));
}

}  // namespace

Construction unix_regex_entry() {
  return {
      .id = "unix-regex",
      .signature = {{"regex", RegexSource{Syntax::Unix}}},
      .solve =
          [](const Input& in) {
            return Data::map(
                {{"regex", regex_data(in.regex())}, {"alphabet", alphabet_data(in.alphabet())}});
          },
      .generate = generate,
      .parts =
          {{.function = function,
            .title = "in the lectures' notation",
            .call = [](const Input& in,
                       Request& request) { request.call(source_of(in), in.alphabet()); },
            .read = read_regex_answer,
            .expected = [](const Input& in) { return in.regex(); },
            .judge = same_language,
            .if_endless =
                "Does every round of each loop use up a character, also in an empty alternative?"}},
      .mistakes =
          {
              {"plus-is-star", "letting E+ match the empty word",
               "E+ asks for at least one round of E.",
               reading([](const Word& token) { return token == U"+" ? U"*" : token; })},
              {"question-ignored", "passing over ?", "E? is a choice: E, or nothing at all.",
               reading([](const Word& token) { return token == U"?" ? U"" : token; })},
              {"range-end-left-out", "leaving the last symbol out of a range",
               "Both ends belong to it: [a-c] has three symbols.", reading(without_range_ends)},
              {"negation-ignored", "passing over the ^ in [^…]",
               "Such a list stands for the symbols of the alphabet that it does not name.",
               reading([](const Word& token) {
                 return token.starts_with(U"[^") ? U"[" + token.substr(2) : token;
               })},
              {"upper-count-ignored", "repeating just as often as the lower count says",
               "After the rounds that are required come some that are allowed.",
               reading(without_upper_count)},
          },
      .regex_keys = {"regex"},
      .paper = {saying(std::string("Rewrite this UNIX regex with union, concatenation and star "
                                   "alone. A dot and [^…] range over the alphabet. ") +
                       notation),
                {regex_question(function, 1)},
                abbreviations,
                "abbreviations in the regex",
                {4, 5}},
      .steps = steps};
}

}  // namespace trellis::grader
