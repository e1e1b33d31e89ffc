#pragma once

#include <string>
#include <string_view>

#include <doctest/doctest.h>

#include "aliquot/base/error.hpp"

namespace support {

/// The message of the error that `action` throws, or "no error".
template <typename Error = aliquot::InputError, typename Action>
std::string error_from(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

inline void check_contains(const std::string& text, std::string_view part) {
  INFO("the text is: ", text);
  INFO("it should contain: ", std::string(part));
  CHECK(text.find(part) != std::string::npos);
}

}  // namespace support
