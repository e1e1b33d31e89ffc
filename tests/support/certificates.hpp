#pragma once

#include <sstream>
#include <string>

#include <doctest/doctest.h>

#include "aliquot/aliquot.hpp"
#include "checker/checker.hpp"

namespace support {

template <typename... Parts>
std::string certificate_of(const Parts&... parts) {
  std::ostringstream text;
  aliquot::write_certificate(text, parts...);
  return text.str();
}

inline void check_verdict(const std::string& certificate, checker::Outcome expected) {
  const checker::Verdict verdict = checker::check({"certificate", certificate});
  INFO(verdict.sentence);
  CHECK(verdict.outcome == expected);
}

inline void check_proved(const std::string& certificate) {
  check_verdict(certificate, checker::Outcome::proved);
}

inline void check_not_proved(const std::string& certificate) {
  check_verdict(certificate, checker::Outcome::not_proved);
}

}  // namespace support
