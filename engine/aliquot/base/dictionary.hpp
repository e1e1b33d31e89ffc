#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "aliquot/base/hash_index.hpp"

namespace aliquot::detail {

/// Numbers distinct texts in the order in which they first appear.
class Dictionary {
 public:
  Index size() const { return size_of(texts_); }
  const std::vector<std::string>& texts() const { return texts_; }

  /// The text's number, or no_index.
  Index find(std::string_view text) const {
    const Key key = key_of(text);
    return index_.find(hash_of(key, text), [&](Index known) { return same(known, key, text); });
  }

  /// The text's number, and whether it is new.
  std::pair<Index, bool> add(std::string_view text) {
    const Key key = key_of(text);
    const Index fresh = size();
    const Index number = index_.find_or_add(hash_of(key, text), fresh,
                                            [&](Index known) { return same(known, key, text); });
    if (number == fresh) {
      keys_.push_back(key);
      texts_.emplace_back(text);
    }
    return {number, number == fresh};
  }

 private:
  /// Ids are short and are looked up once for every vote, so a text of up to 16 bytes is hashed
  /// and compared as its length and two words, which between them cover every byte.
  struct Key {
    std::uint64_t head;
    std::uint64_t tail;
    std::size_t length;
    bool operator==(const Key&) const = default;
  };

  template <typename Word>
  static std::uint64_t load(const char* bytes) {
    Word word;
    std::memcpy(&word, bytes, sizeof word);
    return word;
  }

  static Key key_of(std::string_view text) {
    const char* bytes = text.data();
    const std::size_t length = text.size();
    if (length >= 8) {
      return {load<std::uint64_t>(bytes), load<std::uint64_t>(bytes + length - 8), length};
    }
    if (length >= 4) {
      return {load<std::uint32_t>(bytes), load<std::uint32_t>(bytes + length - 4), length};
    }
    if (length == 0) {
      return {};
    }
    return {load<std::uint8_t>(bytes) << 8U | load<std::uint8_t>(bytes + length / 2),
            load<std::uint8_t>(bytes + length - 1), length};
  }

  static std::uint64_t hash_of(const Key& key, std::string_view text) {
    std::uint64_t hash = mix(key.length, key.head);
    for (std::size_t at = 8; at + 8 < text.size(); at += 8) {
      hash = mix(hash, load<std::uint64_t>(text.data() + at));
    }
    return hash ^ key.tail;
  }

  bool same(Index known, const Key& key, std::string_view text) const {
    return keys_[known] == key && (text.size() <= 16 || texts_[known] == text);
  }

  std::vector<Key> keys_;
  std::vector<std::string> texts_;
  HashIndex index_;
};

}  // namespace aliquot::detail
