#include "aliquot/exact/decimal.hpp"

#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("numbers are read exactly") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"3", "3"},
      {"-2/6", "-1/3"},
      {"0.1", "1/10"},
      {".301", "301/1000"},
      {"-1.", "-1"},
      {"+010", "10"},
      {"1.5E+3", "1500"},
      {"1e-9", "1/1000000000"},
      {"-0", "0"},
      {"39.89999999999999", "3989999999999999/100000000000000"},
      {"9999999999999999999", "9999999999999999999"}};
  for (const auto& [text, value] : cases) {
    CHECK(parse_rational(text).to_string() == value);
  }
  CHECK(q("1e400") * q("1e-400") == 1);
}

TEST_CASE("what is not a number is refused") {
  for (const char* text : {"", "-", ".", "e5", "1e", "1e+", "1/", "/2", "1/-2", "1.5/2", "1 2",
                           " 1", "0x10", "nan", "inf", "1,5", "--1", "+-1", "1/2/3"}) {
    check_contains(error_from([&] { parse_rational(text); }), "is not a number");
  }
  check_contains(error_from([] { parse_rational("1/00"); }), "denominator zero");
}

TEST_CASE("limits on numbers are enforced, and can be raised") {
  for (const char* text : {"1e999999999", "1e-100001", "1e99999999999999999999999"}) {
    check_contains(error_from<LimitError>([&] { parse_rational(text); }), "--limit exponent=");
  }
  CHECK(parse_rational("1e100001", {.exponent = 100'001}) == pow(Integer(10), 100'001));
  for (const char* text : {"1234", "1.234", "1/1234"}) {
    CHECK_THROWS_AS(parse_rational(text, {.digits = 3}), LimitError);
  }
}

TEST_CASE("decimals are rounded correctly") {
  CHECK(detail::to_fixed(q("2/3"), 2) == "0.67");
  CHECK(detail::to_fixed(q("-0.005"), 2) == "-0.01");
  CHECK(detail::to_fixed(q("-0.004"), 2) == "0.00");
  CHECK(detail::to_fixed(q("99.5"), 0) == "100");
  CHECK(detail::to_significant(q("1/300"), 3) == "0.00333");
  CHECK(detail::to_significant(q("0.9996"), 3) == "1.00");
  CHECK(detail::to_significant(q("-2e-400") / 3, 3) == "-6.67e-401");
  CHECK(detail::to_significant(q("123456"), 3) == "1.23e5");
  CHECK(detail::to_exact_text(q("1/8")) == "0.125");
  CHECK(detail::to_exact_text(q("1/3")) == "1/3");
}
