#include <fmt/core.h>
#include "catalogue/entries.hpp"
#include "catalogue/parts.hpp"
#include "catalogue/regex/regex_cases.hpp"
#include "catalogue/regex/regex_working.hpp"
#include "paper/line_questions.hpp"
#include "paper/list_questions.hpp"
#include "trellis/regex/first_words.hpp"
#include "trellis/regex/length.hpp"
#include "trellis/regex/syntax.hpp"

namespace trellis::grader {
namespace {

using Kind = Regex::Kind;

Input source_input(const RegexSource& source = {}, int count = 5) {
  return {{"regex", source}, {"count", Number{count, 1, 100}, Presence::Defaulted}};
}

const RegexSource& source_of(const Input& input) { return input.get<RegexSource>("regex"); }

Scalar length_named(int length) { return number_named("the length", length); }

Scalar nullable_named(bool truth) { return truth_named("is_nullable(regex)", truth); }

List words_list(const std::vector<Word>& words) {
  List list{.entry = "word number {1}"};
  for (const Word& word : words) list.items.push_back(word_text(word, word.size()));
  return list;
}

Data tree_data(const Regex& regex) {
  if (regex.kind() == Kind::Literal) return Data::map({{"symbol", symbol_key(regex.symbol())}});
  if (regex.kind() == Kind::Star) return Data::map({{"star", tree_data(regex.inside())}});
  if (regex.kind() != Kind::Union && regex.kind() != Kind::Concat) return regex_text(regex);
  return Data::map({{regex.kind() == Kind::Union ? "union" : "concatenation",
                     std::vector{tree_data(regex.left()), tree_data(regex.right())}}});
}

Data solve(const Input& input) {
  return Data::map({{"tree", tree_data(input.regex())},
                    {"nullable", input.regex().nullable()},
                    {"length", written_length(source_of(input).text)},
                    {"words", first_words(input.regex(), input.number("count"))}});
}

// With a dot, a space or a spare pair of brackets here and there.
Word as_typed(Random& random, const Regex& regex, bool in_brackets) {
  const auto operand = [&](const Regex& inner) {
    const bool binds_less =
        inner.kind() == Kind::Union || (inner.kind() == Kind::Concat && regex.kind() == Kind::Star);
    return as_typed(random, inner,
                    (binds_less && regex.kind() != Kind::Union) || random.percent(5));
  };
  Word text = regex_text(regex);
  if (regex.kind() == Kind::Star) text = operand(regex.inside()) + U"*";
  if (regex.kind() == Kind::Union || regex.kind() == Kind::Concat) {
    text = operand(regex.left());
    if (random.percent(8)) text += ' ';
    if (regex.kind() == Kind::Union || random.percent(12))
      text += regex.kind() == Kind::Union ? '+' : '.';
    text += operand(regex.right());
  }
  return in_brackets ? U"(" + text + U")" : text;
}

Input generate(Random& random, Group group, int number) {
  Regex regex = regex_case(random, group, number).regex;
  if (group == Group::Edge && number % 6 == 5)
    regex = Regex::concat(Regex::of(random.symbol(U"+*(). \\")), regex);
  if (group == Group::Large)
    regex = Regex::concat(regex, parse_regex(random.word(U"wxyz", 20, 20)));
  const Word text = as_typed(random, regex, random.percent(5));
  return source_input(regex_source(Syntax::Lecture, text),
                      group == Group::Large ? 20 : random.between(3, 6));
}

// Brackets that only group a chain leave no trace in a tree's text.
Finding same_tree(const Input& /*input*/, const Answer& expected, const Answer& actual) {
  const std::string right = regex_phrase(std::get<Regex>(expected));
  const std::string given = regex_phrase(std::get<Regex>(actual));
  if (right == given) return std::nullopt;
  return Difference{
      fmt::format("The tree should be that of {}; yours is that of {}.", right, given)};
}

// A parser with the operators ranked wrongly.
class Misreader {
 public:
  Misreader(const Input& input, bool union_first)
      : tokens_(tokens_of(source_of(input))), union_first_(union_first) {
    std::erase_if(tokens_,
                  [](const Word& token) { return token.find_first_of(U". \t\r\n\u00a0") == 0; });
    tokens_.emplace_back(U")");
  }

  Regex whole() { return union_first_ ? product() : sum(); }

 private:
  Regex sum() {
    Regex regex = union_first_ ? iteration() : product();
    while (take(U"+")) regex = Regex::union_of(regex, union_first_ ? iteration() : product());
    return regex;
  }

  Regex product() {
    Regex regex = union_first_ ? sum() : atom();
    while (tokens_[at_] != U")" && tokens_[at_] != U"+")
      regex = take(U"*") ? Regex::star(regex) : Regex::concat(regex, union_first_ ? sum() : atom());
    return regex;
  }

  Regex iteration() {
    Regex regex = atom();
    while (take(U"*")) regex = Regex::star(regex);
    return regex;
  }

  Regex atom() {
    if (!take(U"(")) return parse_regex(tokens_[at_++]);
    Regex regex = whole();
    ++at_;
    return regex;
  }

  bool take(WordView token) {
    if (tokens_[at_] != token) return false;
    ++at_;
    return true;
  }

  std::vector<Word> tokens_;
  bool union_first_;
  std::size_t at_ = 0;
};

int concatenations(const Regex& regex) {
  if (regex.kind() == Kind::Star) return concatenations(regex.inside());
  if (regex.kind() != Kind::Union && regex.kind() != Kind::Concat) return 0;
  return (regex.kind() == Kind::Concat ? 1 : 0) + concatenations(regex.left()) +
         concatenations(regex.right());
}

Answer without_the_empty_word(const Input& input) {
  std::vector<Word> words =
      first_words(input.regex(), input.number("count") + (input.regex().nullable() ? 1 : 0));
  std::erase(words, Word());
  return words_list(words);
}

Answer read_words(const Input& /*input*/, Reply& reply) {
  std::vector<Word> words;
  for (const std::string& word : reply.next<Strings>()) words.push_back(reply.spelling.read(word));
  return words_list(words);
}

Steps steps(const Input& input) {
  static const Strings kinds{"", "", "", "union", "concatenation", "star"};
  const auto nodes = static_cast<int>(input.regex().size());
  Figure tree{.has_header = true,
              .rows = {{{"subtree"}, {"operator"}, {"nullable"}, {"first words"}}}};
  for (const Subtree& part : subtrees_of(input.regex())) {
    tree.rows.push_back(
        {{replace_all(std::string(part.depth, '.'), ".", "· ") + regex_phrase(part.regex)},
         {kinds[static_cast<int>(part.regex.kind())]},
         {part.regex.nullable() ? "yes" : "no"},
         {join(words_list(first_words(part.regex, input.number("count"))).items)}});
  }
  const int length = written_length(source_of(input).text);
  return {{"The tree",
           {Paragraph{"The star binds tightest, and union least. Each subtree stands below its "
                      "operands, from which its words are made."}},
           {tree}},
          {"The length",
           {Paragraph{fmt::format("It has {} and {} of brackets: {} + 2·{} = {}.",
                                  counted(nodes, "node"), counted((length - nodes) / 2, "pair"),
                                  nodes, (length - nodes) / 2, length)}},
           {}}};
}

}  // namespace

Construction regex_parse_entry() {
  const auto length_of = [](const Input& in) { return written_length(source_of(in).text); };
  return {
      .id = "regex-parse",
      .signature = source_input(),
      .solve = solve,
      .generate = generate,
      .parts = {{.function = "parse_regex",
                 .title = "the tree, with the brackets that it needs",
                 .uses = {"regex"},
                 .read = read_regex_answer,
                 .expected = [](const Input& in) { return in.regex(); },
                 .judge = same_tree,
                 .if_endless = "Does every round of each loop use up a character, also at a space, "
                               "a dot or a bracket?"},
                {.function = "regex_length",
                 .title = "the length d(E)",
                 .uses = {"regex"},
                 .read = read_number,
                 .expected = [=](const Input& in) { return length_named(length_of(in)); },
                 .judge = same_scalar},
                {.function = "is_nullable",
                 .title = "nullable",
                 .uses = {"regex"},
                 .call = [](const Input& in, Request& request) { request.call(in.expression()); },
                 .read = read_truth,
                 .expected = [](const Input& in) { return nullable_named(in.regex().nullable()); },
                 .judge = same_scalar},
                {.function = "first_words",
                 .title = "the first words",
                 .call =
                     [](const Input& in, Request& request) {
                       request.call(in.expression(), in.number("count"));
                     },
                 .read = read_words,
                 .expected =
                     [](const Input& in) {
                       return words_list(first_words(in.regex(), in.number("count")));
                     },
                 .judge = same_list,
                 .if_endless = "A language may have fewer words than are asked for, and a star may "
                               "repeat the empty word for ever.",
                 .if_slow = "There are far too many words to try them all. The first words of a "
                            "regex are made of the first words of its operands."}},
      .mistakes =
          {
              {"union-binds-tighter",
               "letting + bind tighter than concatenation",
               "As in arithmetic, a + bc is a + (bc).",
               {{"parse_regex", [](const Input& in) { return Misreader(in, true).whole(); }}}},
              {"star-takes-product",
               "applying a star to all the factors before it",
               "The star binds tightest: in ab* only the b is repeated.",
               {{"parse_regex", [](const Input& in) { return Misreader(in, false).whole(); }}}},
              {"concatenation-not-counted",
               "not counting concatenation",
               "It is an operator even where no dot is written.",
               {{"regex_length",
                 [=](const Input& in) {
                   return length_named(length_of(in) - concatenations(in.regex()));
                 }}}},
              {"brackets-not-counted",
               "not counting brackets",
               "They are gone from the tree, but d(E) is about the regex as it is written.",
               {{"regex_length",
                 [](const Input& in) {
                   return length_named(static_cast<int>(in.regex().size()));
                 }}}},
              {"star-not-nullable",
               "taking E* for nullable only if E is",
               "How many rounds of E does E* ask for, at the least?",
               {{"is_nullable",
                 [](const Input& in) {
                   return nullable_named(Rules{.star_is_nullable = false}.nullable(in.regex()));
                 }}}},
              {"empty-word-left-out",
               "leaving the empty word out of the list",
               "If the regex is nullable, its very first word has no symbol.",
               {{"first_words", without_the_empty_word}}},
          },
      .paper =
          {saying(
               std::string(
                   "Say whether this regex is nullable: yes or no. Write its length d(E), with the "
                   "brackets as they stand. Then list so many words of its language, or all if "
                   "there are fewer: the shorter first, and those of one length in alphabetical "
                   "order. ") +
               notation),
           {scalar_question("nullable", "is_nullable", 1),
            scalar_question("length", "regex_length", 1),
            list_question("words", "first_words", 3, Items::Words)},
           [](const Input& in) {
             return first_words(in.regex(), 7).size() < 7 ? 0 : static_cast<int>(in.regex().size());
           },
           "nodes in the regex",
           {8, 11}},
      .steps = steps};
}

}  // namespace trellis::grader
