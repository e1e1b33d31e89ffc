#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "aliquot/base/hash_index.hpp"

namespace aliquot::detail {

/// Numbers distinct texts in the order in which they first appear. Ids are short and are looked up
/// once for every vote, so the first 16 bytes of a text are hashed and compared as two words.
class Dictionary {
 public:
  Index size() const { return size_of(texts_); }
  const std::vector<std::string>& texts() const { return texts_; }

  /// The text's number, or no_index.
  Index find(std::string_view text) const { return find(key_of(text), text); }

  /// The same without a branch on the length, for a text that 16 readable bytes follow.
  Index find_padded(std::string_view text) const {
    const std::size_t skipped = 16 - std::min<std::size_t>(text.size(), 16);
    const Words bytes = load(text.data());
    const Words mask = load(leading_ones.data() + skipped);
    return find({{bytes[0] & mask[0], bytes[1] & mask[1]}, text.size()}, text);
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
      // While the table is small, keeping it sparse makes nearly every first probe the last.
      index_.reserve(std::min<std::size_t>(8 * texts_.size(), 2048));
    }
    return {number, number == fresh};
  }

 private:
  using Words = std::array<std::uint64_t, 2>;

  struct Key {
    Words head;
    std::size_t length;
  };

  static constexpr std::array<signed char, 32> leading_ones{-1, -1, -1, -1, -1, -1, -1, -1,
                                                            -1, -1, -1, -1, -1, -1, -1, -1};

  static Words load(const void* bytes) {
    Words words;
    std::memcpy(words.data(), bytes, sizeof words);
    return words;
  }

  static Key key_of(std::string_view text) {
    std::array<char, 16> head{};
    text.copy(head.data(), head.size());
    return {load(head.data()), text.size()};
  }

  static std::uint64_t hash_of(const Key& key, std::string_view text) {
    const std::uint64_t hash = mix(key.length, key.head[0]) ^ key.head[1];
    return text.size() <= 16 ? hash : hash + std::hash<std::string_view>()(text);
  }

  Index find(const Key& key, std::string_view text) const {
    return index_.find(hash_of(key, text), [&](Index known) { return same(known, key, text); });
  }

  bool same(Index known, const Key& key, std::string_view text) const {
    const Key& other = keys_[known];
    return ((other.head[0] ^ key.head[0]) | (other.head[1] ^ key.head[1]) |
            (other.length ^ key.length)) == 0 &&
           (text.size() <= 16 || texts_[known] == text);
  }

  std::vector<Key> keys_;
  std::vector<std::string> texts_;
  HashIndex index_;
};

}  // namespace aliquot::detail
