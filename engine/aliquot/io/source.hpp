#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "aliquot/base/limits.hpp"

namespace aliquot::detail {

/// The whole text of an input, decoded to UTF-8.
class Source {
 public:
  /// This many readable bytes follow the text, for parsers that load whole blocks.
  static constexpr std::size_t padding = 64;

  /// "-" is standard input.
  static Source from_file(const std::string& path, const Limits& limits);
  static Source from_bytes(std::string name, std::string bytes, const Limits& limits);

  /// For messages.
  const std::string& name() const { return name_; }
  std::string_view text() const { return text_; }

  /// "line 7", for the line that holds this byte of the text.
  std::string line_at(std::size_t offset) const;

 private:
  void hold(std::string bytes);
  void load(int descriptor, const Limits& limits);
  void decode();

  std::string name_;
  std::string_view text_;
  std::shared_ptr<void> storage_;
};

}  // namespace aliquot::detail
