#pragma once

#include <memory>
#include <string>
#include <vector>

#include "formats/error.hpp"
#include "formats/named_text.hpp"
#include "formats/phrases.hpp"

namespace trellis::grader {

// A tree of lists, maps and scalars: what is read from YAML, and written as YAML or JSON.
// Every scalar that is read is Text, so `010`, `no` and `null` stay as they were typed.
// The accessors throw InputError, at this node's place, if it is not what they need.
class Data {
 public:
  enum class Type { Nothing, Text, Number, Boolean, List, Map };
  using Entry = std::pair<std::string, Data>;

  Data();
  Data(std::string text);
  Data(const char* text);
  Data(WordView word);
  Data(const Word& word);
  Data(int number);
  Data(double number);
  Data(bool truth);
  template <class T>
  Data(const std::vector<T>& items) : Data(list()) {
    for (const T& item : items) push(item);
  }
  // With up to nine decimals, where Data(double) keeps two.
  static Data exact(double number);
  static Data list();
  static Data map(std::initializer_list<Entry> entries = {});

  // Out of line, or every unit would compile the recursion over the tree.
  Data(const Data& other);
  Data(Data&& other) noexcept;
  Data& operator=(const Data& other);
  Data& operator=(Data&& other) noexcept;
  ~Data();

  void push(Data item);
  void add(Data key, Data value);
  Data& located(std::shared_ptr<const Origin> origin, int line);
  Data& located(const Place& place);

  [[nodiscard]] Type type() const { return type_; }
  [[nodiscard]] bool is_scalar() const { return type_ != Type::List && type_ != Type::Map; }
  [[nodiscard]] Place place() const;
  [[noreturn]] void fail(const std::string& cause) const;
  // Passes `message` on to the surroundings.
  void warn(std::string_view message) const;
  // The file that this text names. Throws InputError, with `advice`, if there is none.
  [[nodiscard]] NamedText named_file(const std::string& advice) const;

  // Nothing, as in `key:`, serves as the empty text, list and map.
  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] Word word() const;
  [[nodiscard]] double number(double least, double most) const;
  [[nodiscard]] int integer(int least, int most) const;
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::size_t choice(const Strings& choices) const;
  [[nodiscard]] const std::vector<Data>& items() const;
  // The items of a list; a scalar alone is a list of one.
  [[nodiscard]] std::vector<Data> one_or_more() const;

  [[nodiscard]] const std::vector<Data>& keys() const;
  [[nodiscard]] const std::vector<Data>& values() const;
  [[nodiscard]] const Data* find(std::string_view key) const;
  [[nodiscard]] const Data& at(std::string_view key) const;
  void allow_keys(const Strings& allowed) const;
  // For the top of a file: allow_keys(), and `format`, which must be from 1 to `newest` if it is
  // there.
  void allow_file_keys(Strings allowed, int newest = 1) const;

 private:
  Type type_ = Type::Nothing;
  std::string text_;
  std::vector<Data> keys_;
  std::vector<Data> items_;
  std::shared_ptr<const Origin> origin_;
  int line_ = 0;
};

}  // namespace trellis::grader
