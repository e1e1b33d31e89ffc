#pragma once

#include <cstddef>
#include <cstring>
#include <iosfwd>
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
  }

  /// At least `block` bytes can be read from its start.
  std::string_view operator[](Index index) const {
    return {bytes_.data() + ends_[index], ends_[index + 1] - ends_[index]};
  }

 private:
  std::string bytes_ = std::string(block, '\0');
  std::vector<std::size_t> ends_{0};
};

/// Gathers small pieces of text into large writes. The owner calls flush() at the end; a stream
/// that has failed throws OutputError.
class TextBuffer {
 public:
  explicit TextBuffer(std::ostream& stream)
      : stream_(stream), bytes_(capacity + Fragments::block) {}

  TextBuffer& operator<<(std::string_view text) {
    if (text.size() > capacity - size_) [[unlikely]] {
      overflow(text);
    } else if (!text.empty()) {
      std::memcpy(&bytes_[size_], text.data(), text.size());
      size_ += text.size();
    }
    return *this;
  }

  void write(const Fragments& fragments, Index index) {
    const std::string_view text = fragments[index];
    if (text.size() > Fragments::block || text.size() > capacity - size_) [[unlikely]] {
      *this << text;
    } else {
      std::memcpy(&bytes_[size_], text.data(), Fragments::block);
      size_ += text.size();
    }
  }

  void flush() { overflow({}); }

 private:
  static constexpr std::size_t capacity = std::size_t{1} << 16U;

  /// Writes what has gathered, and then `text`.
  void overflow(std::string_view text);

  std::ostream& stream_;
  std::vector<char> bytes_;
  std::size_t size_ = 0;
};

}  // namespace aliquot::detail
