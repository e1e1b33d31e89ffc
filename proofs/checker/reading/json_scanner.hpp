// A quick way through ordinary JSON, for a handler of nlohmann's events. It knows only punctuation,
// strings without escapes, and short whole numbers. The handler decodes each other token.
#pragma once

#include <algorithm>
#include <string_view>

#include "checker/refusal.hpp"

namespace checker {

template <typename Handler>
class Scanner {
 public:
  Scanner(std::string_view text, Handler& handler) : rest_(text), handler_(handler) {}

  /// True only if all of the text is one JSON value. False says nothing about it.
  bool scan() {
    if (!value(0)) return false;
    skip_space();
    return rest_.empty();
  }

 private:
  static constexpr int deepest = 64;  // Bounds the recursion.

  // Each of these removes what it recognises from the front of `rest_`.

  bool value(int depth) {
    if (take('{')) return depth < deepest && object(depth + 1);
    if (take('[')) return depth < deepest && array(depth + 1);
    return rest_.starts_with('"') ? string() : bare_token();
  }

  bool object(int depth) {
    handler_.start_object(0);
    if (take('}')) return handler_.end_object();
    do {
      skip_space();
      if (!rest_.starts_with('"') || !string() || !take(':') || !value(depth)) return false;
    } while (take(','));
    return take('}') && handler_.end_object();
  }

  bool array(int depth) {
    handler_.start_array(0);
    if (take(']')) return handler_.end_array();
    do {
      if (!value(depth)) return false;
    } while (take(','));
    return take(']') && handler_.end_array();
  }

  bool string() {
    bool is_ascii = true;
    bool has_escape = false;
    std::size_t end = 1;
    for (; end < rest_.size() && rest_[end] != '"'; ++end) {
      if (rest_[end] < ' ' || rest_[end] > '~') is_ascii = false;
      if (rest_[end] == '\\') {
        has_escape = true;
        ++end;
      }
    }
    if (end >= rest_.size()) return false;
    const std::string_view token = take_front(end + 1);
    const std::string_view text = token.substr(1, end - 1);
    const bool is_plain = !has_escape && (is_ascii || printable(text) == text);
    return is_plain ? handler_.string(text) : handler_.decode(token);
  }

  bool bare_token() {
    const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
    const auto is_bare = [&](char c) {
      return is_digit(c) || (c >= 'a' && c <= 'z') || c == 'E' || c == '.' || c == '+' || c == '-';
    };
    std::size_t length = 0;
    while (length < rest_.size() && is_bare(rest_[length])) ++length;
    if (length == 0) return false;
    const std::string_view token = take_front(length);
    const bool is_plain = length < 20 && (length == 1 || token[0] != '0') &&
                          std::all_of(token.begin(), token.end(), is_digit);
    return is_plain ? handler_.number(token) : handler_.decode(token);
  }

  bool take(char wanted) {
    skip_space();
    if (!rest_.starts_with(wanted)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::string_view take_front(std::size_t length) {
    const std::string_view front = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return front;
  }

  void skip_space() {
    const auto is_space = [](char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; };
    while (!rest_.empty() && is_space(rest_.front())) rest_.remove_prefix(1);
  }

  std::string_view rest_;
  Handler& handler_;
};

}  // namespace checker
