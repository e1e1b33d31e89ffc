// All samples here are made up.
#include "aliquot/text/source.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;
using namespace std::string_literals;

namespace {

/// Latin-1 in units of `width` bytes, which makes UTF-16 or UTF-32.
std::string widened(const std::string& text, std::size_t width, bool is_big_endian) {
  std::string bytes;
  for (const char c : text) {
    std::string unit(width, '\0');
    unit[is_big_endian ? width - 1 : 0] = c;
    bytes += unit;
  }
  return bytes;
}

std::string decoded_text(const std::string& bytes, const std::string& encoding = "") {
  return std::string(detail::Source::from_bytes("in", bytes, {}, encoding).text());
}

}  // namespace

TEST_CASE("every format is read from each form of Unicode, and with any line ends") {
  for (const std::string name : {"town.json", "town.pb", "town.cat", "town.toi", "donations.csv"}) {
    CAPTURE(name);
    const std::string text = read_file(source_path("docs/examples/" + name));
    const std::string game = sketch(parse_election(text, "in").game);
    for (const std::string& form : {
             "\xEF\xBB\xBF" + text,
             "\xFF\xFE" + widened(text, 2, false),
             "\xFE\xFF" + widened(text, 2, true),
             "\xFF\xFE\0\0"s + widened(text, 4, false),
             "\0\0\xFE\xFF"s + widened(text, 4, true),
             widened(text, 2, false),
             widened(text, 2, true),
             widened(text, 4, false),
             widened(text, 4, true),
             replaced(text, "\n", "\r\n"),
             replaced(text, "\n", "\r"),
             replaced(text, "\n", " \n\r\n"),
             text + '\x1A',
         }) {
      REQUIRE(reading_of(form) == game);
      CHECK(warnings_of(form).empty());
    }
  }
}

TEST_CASE("a code page is guessed aloud, unless it is given") {
  const std::string western = "caf\xE9,biblioth\xE8que\n1,2\n";
  CHECK(reading_of(western) == "café=1 bibliothèque=2");
  check_contains(warnings_of(western), "in: the encoding is taken to be ");
  check_contains(parse_election(western, "in").background.facts[1].finding, "(a guess)");
  CHECK(
      decoded_text(
          "\xC1\xE8\xE1\xEB\xE8\xEE\xF2\xE5\xEA\xE0 \xE8 \xED\xEE\xE2\xFB\xE9 \xEF\xE0\xF0\xEA") ==
      "Библиотека и новый парк");
  CHECK(reading_of("\xB3\xB9ka,b\n1,2", {.encoding = "cp1250"}) == "łąka=1 b=2");
  CHECK(warnings_of("\xB3\xB9ka,b\n1,2", {.encoding = "cp1250"}).empty());
  CHECK(decoded_text("\xB9\xAB\xD4\xB0", "gbk") == "公园");
  CHECK(decoded_text("ca", "cp1258") == "ca");  // Its decoder holds the last letter back.
}

TEST_CASE("a stray byte does not spoil the rest of a UTF-8 file") {
  const std::string mixed = "name,łąka\nZo\xEB,1\n";
  CHECK(decoded_text(mixed) == "name,łąka\nZoë,1\n");
  check_contains(warnings_of(mixed), "stray bytes of WINDOWS-1252, the first in line 2");
}

TEST_CASE("bytes that do not fit the encoding are refused") {
  check_contains(reading_of("a\n\xE9", {.encoding = "utf-8"}), "in: line 2: the text is not utf-8");
  check_contains(reading_of("\xFF\xFE" + widened("a\n1", 2, false) + 'x'), "not UTF-16LE");
  check_contains(reading_of("a\n1", {.encoding = "runes"}), "\"runes\" is unknown");
  check_contains(reading_of("a\n1", {.encoding = "utf-8//IGNORE"}), "is unknown");
  check_contains(reading_of("\xEF\xBB\xBFx\n1", {.encoding = "cp1252"}),
                 "byte-order mark of UTF-8");
}

TEST_CASE("a file of another kind is recognised, and the user is told what to do") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "save the sheet as CSV"},
      {"PK\3\4votes.csv", "in: this zip file cannot be unpacked"},
      {"\x1F\x8B\x08", "in: this gzip file cannot be unpacked"},
      {"%%MatrixMarket matrix array real general\n1 1\n1", "Matrix Market"},
      {"% made up\n@RELATION votes\n@ATTRIBUTE a NUMERIC", "ARFF"},
      {"%PDF-1.7", "PDF"},
      {"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\1\2\3"s, "binary file"},
      {"<!DOCTYPE html>\n<html>", "HTML"},
      {"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"},
      {"```csv\na,b\n1,2\n```", "line 1: this is a Markdown code fence"},
      {"// mine\n{\"format\": \"aliquot-game\"}", "JSON allows no comments"},
      {"\xEF\xBB\xBF", "empty"},
  };
  for (const auto& [bytes, message] : cases) {
    check_contains(reading_of(bytes), message);
  }
}
