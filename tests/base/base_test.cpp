#include <map>

#include "aliquot/base/dictionary.hpp"
#include "aliquot/base/strings.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("a dictionary agrees with std::map on texts that differ in one byte") {
  Random random(1);
  detail::Dictionary dictionary;
  std::map<std::string, Index> twin;
  for (int round = 0; round < 5000; ++round) {
    std::string text(static_cast<std::size_t>(random.between(0, 40)), '0');
    if (!text.empty()) {
      text.begin()[random.between(0, static_cast<int>(text.size()) - 1)] = '1';
    }
    CHECK((dictionary.find(text) != detail::no_index) == twin.contains(text));
    const std::string padded = text + std::string(16, '1');
    CHECK(dictionary.find(detail::TextKey::padded({padded.data(), text.size()})) ==
          dictionary.find(text));
    const auto [known, is_new] = twin.emplace(text, twin.size());
    CHECK(dictionary.add(text) == std::pair(known->second, is_new));
  }
  const detail::Dictionary copy = std::exchange(dictionary, {});
  dictionary = copy;
  for (const auto& [text, number] : twin) {
    CHECK(dictionary[number] == text);
    CHECK(dictionary.find(text) == number);
  }
}

TEST_CASE("text for a terminal has no control codes") {
  CHECK(detail::printable("Łódź 🌳") == "Łódź 🌳");
  CHECK(detail::printable("\x1b[2J\n\x7f") == "\\u001b[2J\\u000a\\u007f");
  CHECK(detail::printable("\xC2\x9B") == "\\u009b");
  CHECK(detail::printable("\xE2\x80\xAE\xE2\x80\xAC") == "\\u202e\\u202c");
  CHECK(detail::printable("\x9B\xC0\x80\xED\xA0\x80") == "\\x9b\\xc0\\x80\\xed\\xa0\\x80");
  CHECK(detail::quote(std::string(59, 'a') + "łł") == '"' + std::string(59, 'a') + "...\"");
}

TEST_CASE("limits are set by name") {
  Limits limits;
  detail::set_limit(limits, "digits=7");
  CHECK(limits.digits == 7);
  for (const char* wrong : {"digits", "digits=", "digits=-1", "size=3", "7"}) {
    check_contains(error_from([&] { detail::set_limit(limits, wrong); }), "NAME=NUMBER");
  }
}
