#include "values/random.hpp"

#include <sodium.h>

#include <string>

#include "formats/error.hpp"

namespace trellis::grader {

Random::Random(std::initializer_list<std::string_view> seed) {
  static const bool ready = sodium_init() >= 0;
  if (!ready) throw GraderError("libsodium cannot start");
  std::string text;
  for (const std::string_view part : seed)
    text.append(std::to_string(part.size()) + ':').append(part);
  crypto_generichash(key_.data(), key_.size(), reinterpret_cast<const unsigned char*>(text.data()),
                     text.size(), nullptr, 0);
}

int Random::between(int least, int most) {
  if (used_ == block_.size()) {
    std::array<unsigned char, crypto_stream_chacha20_NONCEBYTES> nonce{};
    for (std::size_t i = 0; i < nonce.size(); ++i) {
      nonce[i] = static_cast<unsigned char>(blocks_ >> (8 * i));
    }
    crypto_stream_chacha20(block_.data(), block_.size(), nonce.data(), key_.data());
    ++blocks_;
    used_ = 0;
  }
  std::uint64_t bits = 0;  // so many that the remainder's bias is nil
  for (int i = 0; i < 8; ++i) bits = bits << 8U | block_[used_++];
  return least + static_cast<int>(bits % static_cast<std::uint64_t>(most - least + 1));
}

Word Random::word(WordView alphabet, int least, int most) {
  Word word(between(least, most), 0);
  for (Symbol& each : word) each = symbol(alphabet);
  return word;
}

Word Random::alphabet(int least, int most) {
  const int size = between(least, most);
  const int first = percent(80) ? 0 : below(26 - size + 1);
  return Word(WordView(U"abcdefghijklmnopqrstuvwxyz").substr(first, size));
}

}  // namespace trellis::grader
