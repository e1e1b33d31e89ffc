#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "aliquot/base/hash_index.hpp"

namespace aliquot::detail {

/// A text, made ready for a Dictionary. Ids are mostly short and are looked up once for every vote,
/// so up to 16 bytes are copied into two words and compared as such. A longer text is not copied.
class TextKey {
 public:
  static constexpr std::size_t short_length = 16;

  TextKey() = default;

  /// Implicit, as any text will do.
  template <std::convertible_to<std::string_view> Text>
  TextKey(const Text& any) {
    const std::string_view text = any;
    std::array<char, short_length> bytes{};
    text.copy(bytes.data(), bytes.size());
    *this = padded(text.size() > short_length ? text : std::string_view(bytes.data(), text.size()));
  }

  /// Quicker, for a text whose first 16 bytes are readable even if it is shorter.
  [[gnu::always_inline]] static TextKey padded(std::string_view text) {
    static constexpr std::array<signed char, 2 * short_length> leading_ones{
        -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1};
    if (text.size() > short_length) {
      return {{std::hash<std::string_view>()(text), word_for(text.data())}, text.size()};
    }
    const Words bytes = load(text.data());
    const Words mask = load(leading_ones.data() + (short_length - text.size()));
    return {{bytes[0] & mask[0], bytes[1] & mask[1]}, text.size()};
  }

  std::string_view text() const {
    return {is_short() ? reinterpret_cast<const char*>(words_.data())
                       : reinterpret_cast<const char*>(words_[1]),  // NOLINT(*-no-int-to-ptr)
            length_};
  }

  std::uint64_t hash() const { return mix(length_, words_[0]) ^ (is_short() ? words_[1] : 0); }

  /// Of a short text: 16 bits that need no more mixing.
  std::size_t short_hash() const {
    return (words_[0] * 0x9E3779B97F4A7C15U + words_[1] * 0xD6E8FEB86659FD93U) >> 48U;
  }

  bool operator==(const TextKey& other) const {
    return ((words_[0] ^ other.words_[0]) | (length_ ^ other.length_)) == 0 &&
           (is_short() ? words_[1] == other.words_[1] : text() == other.text());
  }

 private:
  friend class Dictionary;

  using Words = std::array<std::uint64_t, 2>;

  TextKey(Words words, std::size_t length) : words_(words), length_(length) {}

  static Words load(const void* bytes) {
    Words words;
    std::memcpy(words.data(), bytes, sizeof words);
    return words;
  }

  bool is_short() const { return length_ <= short_length; }
  static std::uint64_t word_for(const char* start) {
    return reinterpret_cast<std::uintptr_t>(start);
  }

  Words words_{};  ///< A short text and zeros; or a long one's hash and address.
  std::size_t length_ = 0;
};

/// Numbers distinct texts in the order in which they first appear.
class Dictionary {
 public:
  Dictionary() = default;
  Dictionary(const Dictionary& other);
  Dictionary(Dictionary&&) = default;
  Dictionary& operator=(const Dictionary& other) { return *this = Dictionary(other); }
  Dictionary& operator=(Dictionary&&) = default;
  ~Dictionary() = default;

  Index size() const { return size_of(keys_); }

  /// Valid until a text is added.
  std::string_view operator[](Index number) const { return keys_[number].text(); }

  /// The text's number, or no_index.
  Index find(const TextKey& key) const {
    return index_.find(key.hash(), [&](Index known) { return keys_[known] == key; });
  }

  /// The text's number, and whether it is new.
  std::pair<Index, bool> add(const TextKey& key) {
    const Index fresh = size();
    const Index number =
        index_.find_or_add(key.hash(), fresh, [&](Index known) { return keys_[known] == key; });
    if (number == fresh) {
      keep(key);
    }
    return {number, number == fresh};
  }

  /// Room that stays untouched costs nothing, so a high guess will do.
  void reserve(std::size_t count) { keys_.reserve(count); }

  /// In a large dictionary a look-up waits twice for memory. These hints start the two fetches, for
  /// a text that will be looked up in a while, and for one that will be soon.
  void expect_later(const TextKey& key) const { index_.expect(key.hash()); }
  void expect_soon(const TextKey& key) const {
    prefetch(keys_.data() + std::min(index_.first_candidate(key.hash()), size()));
  }

 private:
  void keep(const TextKey& key);

  std::vector<TextKey> keys_;
  std::vector<std::vector<char>> pages_;  ///< Of long texts. None grows past its first capacity.
  HashIndex index_;
};

}  // namespace aliquot::detail
