#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/base/index.hpp"

namespace aliquot::detail {

/// Short texts that are written very often, stored so that they can be copied in whole blocks.
class Fragments {
 public:
  static constexpr std::size_t block = 32;

  void add(std::string_view text) {
    bytes_.insert(ends_.back(), text);
    ends_.push_back(ends_.back() + text.size());
    longest_ = std::max(longest_, text.size());
  }

  std::string_view operator[](Index index) const {
    return {bytes_.data() + ends_[index], ends_[index + 1] - ends_[index]};
  }

  /// Whether each fits a block.
  bool are_short() const { return longest_ <= block; }

  /// Copies a short one, and returns its end. The rest of the block is overwritten too. It is a
  /// value, so that the compiler need not fear that a copy changes it.
  auto block_copier() const {
    return [bytes = bytes_.data(), ends = ends_.data()](Index index, char* destination) {
      const std::size_t start = ends[index];
      const std::size_t size = ends[index + std::size_t{1}] - start;
      std::memcpy(destination, bytes + start, block);
      return destination + size;
    };
  }

 private:
  std::string bytes_ = std::string(block, '\0');
  std::vector<std::size_t> ends_{0};
  std::size_t longest_ = 0;
};

/// Gathers small pieces of text into large writes. The owner calls flush() at the end; a stream
/// that has failed throws OutputError. Without a stream, it grows and keeps all.
class TextBuffer {
 public:
  static constexpr std::size_t capacity = std::size_t{1} << 16U;

  TextBuffer() = default;
  explicit TextBuffer(std::ostream& stream) : stream_(&stream) {}

  std::string_view gathered() const { return {bytes_.get(), size_}; }

  TextBuffer& operator<<(std::string_view text) {
    if (text.size() > room_ - size_) [[unlikely]] {
      overflow(text);
    } else if (!text.empty()) {
      std::memcpy(bytes_.get() + size_, text.data(), text.size());
      size_ += text.size();
    }
    return *this;
  }

  /// Lets `fill` write up to `most` bytes in place, which is at most the capacity. It is given
  /// where to begin, and returns where it ended.
  template <typename Fill>
  void write_in_place(std::size_t most, Fill fill) {
    if (most > room_ - size_) {
      make_room(most);
    }
    size_ = static_cast<std::size_t>(fill(bytes_.get() + size_) - bytes_.get());
  }

  void flush();

 private:
  using Bytes = char[];  // NOLINT(*-avoid-c-arrays): unlike a vector, it is not filled with zeros

  void overflow(std::string_view text);
  void make_room(std::size_t bytes);
  void write(std::string_view text);

  std::ostream* stream_ = nullptr;
  std::unique_ptr<Bytes> bytes_ = std::make_unique_for_overwrite<Bytes>(capacity);
  std::size_t room_ = capacity;
  std::size_t size_ = 0;
};

}  // namespace aliquot::detail
