// A JSON text laid out flat, in about as many bytes as the text has.
//
//   value = field(key) kind field(content)
//   field = length bytes
//
// The key is empty outside objects. The content of an array or object is its values, in order. A
// length is one byte, or else the byte 255 and a std::size_t.
#pragma once

#include <cstring>
#include <limits>
#include <string>
#include <string_view>

namespace checker {

enum class Kind : char { object, array, string, number, boolean, literal };

class Tape {
 public:
  struct Field {
    std::size_t begin;
    std::size_t end;
  };

  // A value is known by the position at which it starts.
  Field key(std::size_t value) const { return field(value); }
  Kind kind(std::size_t value) const { return static_cast<Kind>(bytes_[key(value).end]); }
  Field content(std::size_t value) const { return field(key(value).end + 1); }
  std::string_view text(Field of) const { return {&bytes_[of.begin], of.end - of.begin}; }

  std::size_t size() const { return bytes_.size(); }
  void clear() { bytes_.clear(); }
  void reserve(std::size_t size) { bytes_.reserve(size); }

  void write(Kind kind) { bytes_ += static_cast<char>(kind); }

  void write(std::string_view text) {
    if (text.size() < long_mark) {
      bytes_ += static_cast<char>(text.size());
    } else {
      write_long(text.size());
    }
    if (!text.empty()) bytes_ += text;
  }

  /// Starts the content of an array or object. Until it is closed, it holds all that follows.
  void open() { write_long(std::numeric_limits<std::size_t>::max() / 2); }

  void close(std::size_t value) {
    const std::size_t begin = content(value).begin;
    const std::size_t length = size() - begin;
    std::memcpy(&bytes_[begin - sizeof length], &length, sizeof length);
  }

 private:
  static constexpr unsigned char long_mark = 255;

  Field field(std::size_t position) const {
    std::size_t length = static_cast<unsigned char>(bytes_[position++]);
    if (length == long_mark) {
      std::memcpy(&length, &bytes_[position], sizeof length);
      position += sizeof length;
    }
    return {position, position + length};
  }

  void write_long(std::size_t length) {
    bytes_ += static_cast<char>(long_mark);
    bytes_.append(reinterpret_cast<const char*>(&length), sizeof length);
  }

  std::string bytes_;
};

}  // namespace checker
