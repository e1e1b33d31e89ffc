#include "aliquot/ballots/tables/cell_number.hpp"

#include <array>

#include "aliquot/ballots/tables/cell_text.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("a number that can be read in one way only needs no help") {
  const std::vector<std::array<std::string, 3>> cases{
      {"12", "12", ""},
      {"12.0", "12", ""},
      {"0,125", "1/8", ""},
      {"1234,567", "1234.567", ""},
      {"1,234.5", "1234.5", ""},
      {"1.234,5", "1234.5", ""},
      {"1.234.567", "1234567", ""},
      {"1 234", "1234", ""},
      {"1\u202F234,5", "1234.5", ""},
      {"1’234.50", "1234.5", ""},
      {"12,34,567", "1234567", ""},
      {"1,7E-05", "1.7e-5", ""},
      {"1.234e3", "1234", ""},
      {"1/3", "1/3", ""},
      {"１２．５", "12.5", ""},
      {"+.5", "1/2", ""},
      {"−3", "-3", ""},
      {"12,5 %", "12.5", "%"},
      {"$.50", "1/2", "$"},
      {"-$5", "-5", "$"},
      {"$-5", "-5", "$"},
      {"5,- €", "5", "€"},
      {"Fr.50", "50", "Fr"},
      {"20 zł", "20", "zł"},
      {"EUR 7", "7", "EUR"},
      {"3 pts", "3", "pts"},
  };
  for (const auto& known : cases) {
    CAPTURE(known[0]);
    const auto& [cell, amount, unit] = known;
    const detail::Quantity quantity = detail::NumberReader({}, {}, {}).read(cell);
    CHECK(quantity.amount == q(amount));
    CHECK(quantity.unit == unit);
    CHECK(detail::inspect_number(cell).has_value());
  }
}

TEST_CASE("what only resembles a number is none") {
  for (const std::string cell :
       {"", "-", "$", "1 2", "1,23,4", "1,23,45", "1.2.3", "01.02.2024", "1/2/2024", "2024-01-02",
        "10:30", "5k", "2 million", "(5)", "--5", "1e", "0x10", "v1", "1,234e5,6"}) {
    CAPTURE(cell);
    CHECK(!detail::inspect_number(cell));
    check_contains(error_from([&] { detail::NumberReader({}, {}, {}).read(cell); }),
                   "is not a number");
  }
}

TEST_CASE("other numbers settle the decimal mark, but only if they agree") {
  const auto read_after = [](std::initializer_list<const char*> others) {
    detail::NumberReader reader({}, DecimalMark::point, {});
    for (const char* other : others) {
      reader.learn(*detail::inspect_number(other));
    }
    return reader.read("1,250").amount;
  };
  CHECK(read_after({"3", "0.5"}) == 1250);
  CHECK(read_after({"2,000,000"}) == 1250);
  CHECK(read_after({"0,5"}) == q("5/4"));
  check_contains(error_from([&] { read_after({"3", "1.000"}); }), "--decimal-mark");
  check_contains(error_from([&] { read_after({"0,5", "0.5"}); }), "--decimal-mark");
}

TEST_CASE("separate accents are joined to their letters") {
  CHECK(detail::composed("Z\u0307o\u0301łc\u0301 и\u0306 α\u0301") ==
        "\u017B\u00F3ł\u0107 \u0439 \u03AC");
  CHECK(detail::composed("\u0301q\u0301") == "\u0301q\u0301");
}
