#include <fmt/format.h>
#include <algorithm>
#include "catalogue/regex/words_in_language/entry.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "questions/list_questions.hpp"

namespace trellis::grader::words_in_language_entry {
namespace {

std::string instructions(const Input& input) {
  const int least = input.number("min_length");
  return fmt::format(
      "After in, write {} in this language. After out, write as many that are not. All are made of "
      "the symbols {}{}. "
      "Put commas between them, and write none twice.",
      input.number("count") == 1 ? "a word that is"
                                 : fmt::format("{} words that are", input.number("count")),
      alphabet_text(input.alphabet()),
      least == 0 ? ", and ε is the empty word"
                 : ", and each has at least " + counted(least, "symbol"));
}

// The first is the sheet's own.
const Strings& labels_of(const Part& part) {
  static const Strings in{"in",          "in l",     "in the language",
                          "in language", "words in", "words in the language",
                          "inside",      "accepted", "accepts"};
  static const Strings out{"out",
                           "not in",
                           "not in l",
                           "not in the language",
                           "not in language",
                           "words not in",
                           "words not in the language",
                           "outside",
                           "outside the language",
                           "rejected",
                           "rejects"};
  return &part == &in_part ? in : out;
}

// With a^4 written out, unless ^ is a symbol.
Word typed_word(const std::string& item, const Word& alphabet, const Place& place) {
  if (means_epsilon(item) && to_word(item, place).find_first_not_of(alphabet) != Word::npos)
    return {};
  const Word typed = to_word(item, place);
  const auto is_digit = [&](std::size_t at) {
    return at < typed.size() && typed[at] >= '0' && typed[at] <= '9' &&
           alphabet.find(typed[at]) == Word::npos;
  };
  Word word;
  for (std::size_t at = 0; at < typed.size(); ++at) {
    if (typed[at] != '^' || alphabet.find('^') != Word::npos || word.empty() || !is_digit(at + 1)) {
      word += typed[at];
      continue;
    }
    std::size_t times = typed[++at] - '0';
    if (is_digit(at + 1)) times = 10 * times + (typed[++at] - '0');
    word.replace(word.size() - 1, 1, times, word.back());
  }
  return word;
}

// A word more than is asked for counts like the others, so that a long list of guesses gains
// nothing.
Marking mark_words(const Question& plain, const Asked& asked, AnswerSheet& sheet) {
  refuse_jflap(sheet);
  std::vector<Word> words;
  Place place;
  for (const std::string& label : labels_of(*plain.part)) {
    const std::optional<Entry> entry = sheet.entry(label);
    if (!entry) continue;
    place = entry->place;
    for (const std::string& item : entry->items)
      words.push_back(typed_word(item, asked.input.alphabet(), place));
  }
  if (words.empty()) return {};
  const List own = words_list(words);
  const Strings faults = faults_in(asked.input, own, plain.part == &in_part);
  Marking marking{.answer = own, .as_read = {.rows = {{{plain.name}}}}};
  for (const Item& item : own.items)
    marking.as_read.rows[0].push_back({shortened(item.text(), 60)});
  for (int i = 0; i < std::max(static_cast<int>(faults.size()), asked.input.number("count")); ++i) {
    const std::string where = fmt::format("word {} after '{}'", i + 1, plain.name);
    if (i < std::ssize(faults)) {
      marking.count(faults[i].empty(), false,
                    {place, where,
                     fmt::format("is {}, which {}", shortened(own.items[i].text(), 60), faults[i]),
                     0, i + 1});
    } else {
      marking.count(false, false, {place, where, "is missing"});
    }
  }
  if (std::ranges::any_of(words, [&](const Word& word) {
        return word.find_first_not_of(asked.input.alphabet()) != Word::npos;
      }))
    marking.form_faults.push_back(
        fmt::format("Write the words after '{}' out in full, with the symbols {} only.", plain.name,
                    alphabet_text(asked.input.alphabet())));
  return marking;
}

// Words that are long enough, and otherwise any.
std::vector<NamedText> blind_words(const Question& plain, const Input& input) {
  std::vector<NamedText> texts;
  Random random{"any words"};
  const int least = input.number("min_length");
  for (int i = 0; i < 8 && !input.alphabet().empty(); ++i) {
    std::vector<Word> words(input.number("count"));
    for (Word& word : words) word = random.word(input.alphabet(), least, least + 2);
    texts.push_back({"words taken at random", plain.form(input, words_list(words), true)});
  }
  return texts;
}

Question words_question(const Part& part, double weight) {
  const Question plain = list_question(part.function, part, weight, ListOf::Words);
  Question question = plain;
  question.keys = [&part](const Input&) {
    EntryKeys keys;
    for (const std::string& label : labels_of(part))
      keys.push_back({label, true, EntryKey::RunsOn::WithOneWordALine});
    return keys;
  };
  question.mark = [plain](const Asked& asked, AnswerSheet& sheet) {
    return mark_words(plain, asked, sheet);
  };
  question.guesses = [plain](const Input& input, const Answer&) {
    return blind_words(plain, input);
  };
  question.stands_alone = true;
  return question;
}

// Few words of the lengths that one would try are in the language, and those are not just one
// symbol again and again.
int nodes_if_sparse(const Input& input) {
  if (!input.has("regex")) return 0;
  const Dfa dfa = dfa_for(input);
  for (const Word& word : first_fitting(input, true)) {
    if (dfa.size() < 5 || alphabet_of(word).size() < 2 ||
        length(word) > input.number("min_length") + 1)
      return 0;
  }
  std::vector<std::int64_t> words(dfa.size());
  words[dfa.start()] = 1;
  std::int64_t all = 1;
  for (int size = 1; size <= std::min(input.number("min_length") + 3, 12); ++size) {
    std::vector<std::int64_t> next(dfa.size());
    std::int64_t accepted = 0;
    for (State state = 0; state < dfa.size(); ++state) {
      for (const Symbol symbol : dfa.alphabet()) {
        next[dfa.next(state, symbol)] += words[state];
        accepted += dfa.is_final(dfa.next(state, symbol)) ? words[state] : 0;
      }
    }
    words = next;
    all *= length(dfa.alphabet());
    if (size >= input.number("min_length") && 16 * accepted > all) return 0;
  }
  return static_cast<int>(input.regex().size());
}

}  // namespace

Worksheet worksheet() {
  return {.instructions = instructions,
          .questions = {words_question(in_part, 2), words_question(out_part, 1)},
          .size = nodes_if_sparse,
          .size_unit = "nodes in the regex",
          .usual_size = {11, 14},
          .given = [](const Input& input) {
            return input.figures({input.has("regex") ? "regex" : "automaton"});
          }};
}

}  // namespace trellis::grader::words_in_language_entry
