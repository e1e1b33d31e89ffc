#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "aliquot/base/limits.hpp"

namespace aliquot::detail {

/// The whole text of an input: unpacked, and decoded to UTF-8. A workbook's sheet becomes CSV.
class Source {
 public:
  /// This many readable bytes follow the text, for parsers that load whole blocks.
  static constexpr std::size_t padding = 64;

  /// "-" is standard input. With no `encoding`, it is recognised.
  static Source from_file(const std::string& path, const Limits& limits,
                          const std::string& encoding = "",
                          const std::optional<std::string>& sheet = {});
  static Source from_bytes(std::string name, std::string bytes, const Limits& limits,
                           const std::string& encoding = "",
                           const std::optional<std::string>& sheet = {});

  /// For messages.
  const std::string& name() const { return name_; }
  std::string_view text() const { return text_; }

  /// Empty unless it was read from a file.
  const std::string& path() const { return path_; }

  /// What the text was taken out of, such as "gzip, tar"; empty for a plain file.
  const std::string& packing() const { return packing_; }
  const std::optional<std::string>& sheet() const { return sheet_; }

  /// What the text was decoded from, in words for people.
  const std::string& encoding() const { return encoding_; }
  bool encoding_is_guess() const { return encoding_is_guess_; }

  /// "line 7", for the line that holds this byte of the text.
  std::string line_at(std::size_t offset) const;

 private:
  void hold(std::string bytes);
  void load(int descriptor, const Limits& limits);
  void unpack(const Limits& limits, const std::optional<std::string>& sheet);
  void decode(const std::string& encoding);

  std::string name_;
  std::string path_;
  std::string packing_;
  std::optional<std::string> sheet_;
  std::string_view text_;
  std::shared_ptr<void> storage_;
  std::string encoding_;
  bool encoding_is_guess_ = false;
};

}  // namespace aliquot::detail
