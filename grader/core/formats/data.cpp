#include "formats/data.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "formats/unicode.hpp"

namespace trellis::grader {

Data::Data() = default;
Data::Data(std::string text) : type_(Type::Text), text_(std::move(text)) {}
Data::Data(const char* text) : Data(std::string(text)) {}
Data::Data(WordView word) : Data(to_utf8(word)) {}
Data::Data(const Word& word) : Data(to_utf8(word)) {}
Data::Data(int number) : type_(Type::Number), text_(std::to_string(number)) {}
Data::Data(double number) : type_(Type::Number), text_(number_text(number)) {}
Data::Data(bool truth) : type_(Type::Boolean), text_(truth ? "true" : "false") {}
Data::Data(const Data& other) = default;
Data::Data(Data&& other) noexcept = default;
Data& Data::operator=(const Data& other) = default;
Data& Data::operator=(Data&& other) noexcept = default;
Data::~Data() = default;

Data Data::exact(double number) {
  Data data(0);
  data.text_ = fmt::format("{:.9f}", number);
  data.text_.erase(data.text_.find_last_not_of('0') + 1);
  if (data.text_.ends_with('.')) data.text_.pop_back();
  return data;
}

Data Data::list() {
  Data data;
  data.type_ = Type::List;
  return data;
}

Data Data::map(std::initializer_list<Entry> entries) {
  Data data;
  data.type_ = Type::Map;
  for (const auto& [key, value] : entries) data.add(key, value);
  return data;
}

void Data::push(Data item) { items_.push_back(std::move(item)); }

void Data::add(Data key, Data value) {
  keys_.push_back(std::move(key));
  items_.push_back(std::move(value));
}

Data& Data::located(std::shared_ptr<const Origin> origin, int line) {
  origin_ = std::move(origin);
  line_ = line;
  return *this;
}

Data& Data::located(const Place& place) {
  return located(std::make_shared<const Origin>(Origin{place.file}), place.line);
}

Place Data::place() const { return {origin_ ? origin_->file : "trellis", line_}; }

void Data::fail(const std::string& cause) const { throw InputError(place(), cause); }

void Data::warn(std::string_view message) const {
  if (origin_ && origin_->surroundings != nullptr) origin_->surroundings->warn(message);
}

NamedText Data::named_file(const std::string& advice) const {
  const Surroundings* around = origin_ ? origin_->surroundings : nullptr;
  const std::string file = around != nullptr ? around->resolve(origin_->file, text()) : text();
  std::optional<std::string> content = around != nullptr ? around->read(file) : std::nullopt;
  if (!content) fail(fmt::format("there is no file {}; {}", in_quotes(file), advice));
  return {file, std::move(*content)};
}

const std::string& Data::text() const {
  if (!is_scalar()) {
    fail(fmt::format("a single value belongs here, not a {}; if {} is part of it, put it in quotes",
                     type_ == Type::List ? "list" : "map", type_ == Type::List ? "[" : "{ or :"));
  }
  return text_;
}

Word Data::word() const { return to_word(text(), place()); }

double Data::number(double least, double most) const {
  // Not from_chars, which libc++ lacks for doubles. strtod alone would take 0x10, +1 and nan too.
  const bool is_plain = !text().empty() && text_[0] != '+' &&
                        text_.find_first_not_of("0123456789.eE+-") == std::string::npos;
  char* stop = nullptr;
  const double number = std::strtod(text_.c_str(), &stop);
  if (!is_plain || *stop != '\0' || number < least || number > most) {
    fail(fmt::format("{} will not do here; write a number from {} to {}", in_quotes(text_),
                     number_text(least), number_text(most)));
  }
  return number;
}

int Data::integer(int least, int most) const {
  const double value = number(least, most);
  if (value != std::floor(value)) fail(in_quotes(text_) + " is not a whole number");
  return static_cast<int>(value);
}

bool Data::boolean() const { return choice({"false", "true"}) == 1; }

std::size_t Data::choice(const Strings& choices) const {
  const auto found = std::ranges::find(choices, text());
  if (found == choices.end()) {
    fail(fmt::format("{} is not known here; {}", in_quotes(text_), suggestion(text_, choices)));
  }
  return found - choices.begin();
}

const std::vector<Data>& Data::items() const {
  if (type_ != Type::List && type_ != Type::Nothing) {
    fail("a list belongs here; write [x, y], or begin each item's line with '- '");
  }
  return items_;
}

std::vector<Data> Data::one_or_more() const {
  if (type_ == Type::Map && !items_.empty()) {
    fail(
        "a value or a list belongs here; write a list as [x, y], and put a name with braces in "
        "quotes");
  }
  return is_scalar() && type_ != Type::Nothing ? std::vector<Data>(1, *this) : items_;
}

const std::vector<Data>& Data::keys() const {
  if (type_ != Type::Map && type_ != Type::Nothing) {
    fail("'key: value' pairs belong here; check the indentation and the space after each colon");
  }
  return keys_;
}

const std::vector<Data>& Data::values() const { return keys().empty() ? keys_ : items_; }

const Data* Data::find(std::string_view key) const {
  for (std::size_t i = 0; i < keys().size(); ++i) {
    if (keys_[i].text_ == key) return &items_[i];
  }
  return nullptr;
}

const Data& Data::at(std::string_view key) const {
  const Data* value = find(key);
  if (value == nullptr) fail(fmt::format("the key '{0}' is missing; add '{0}: …'", key));
  return *value;
}

void Data::allow_keys(const Strings& allowed) const {
  for (const Data& key : keys()) {
    if (std::ranges::find(allowed, key.text_) == allowed.end()) {
      key.fail(
          fmt::format("unknown key {}; {}", in_quotes(key.text_), suggestion(key.text_, allowed)));
    }
  }
}

void Data::allow_file_keys(Strings allowed, int newest) const {
  Strings known;
  for (int format = 1; format <= newest; ++format) known.push_back(std::to_string(format));
  if (const Data* format = find("format");
      format != nullptr && std::ranges::count(known, format->text()) == 0) {
    format->fail(fmt::format("this Trellis reads format {}, not {}; use a newer Trellis",
                             join(known, " or "), in_quotes(format->text())));
  }
  allowed.emplace_back("format");
  allow_keys(allowed);
}

}  // namespace trellis::grader
