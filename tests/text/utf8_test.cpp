#include <array>

#include "aliquot/base/strings.hpp"
#include "aliquot/text/encoding.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("UTF-8 by blocks agrees with UTF-8 by characters, at every edge of a block") {
  constexpr std::string_view leads = "a\x80\xC0\xC1\xC2\xDF\xE0\xE1\xED\xEF\xF0\xF1\xF4\xF5\xFF";
  constexpr std::string_view followers = "\x7F\x80\x8F\x90\x9F\xA0\xBF\xC2";
  Random random(1);
  const auto byte_of = [&](std::string_view bytes) {
    return bytes.begin()[random.between(0, static_cast<int>(bytes.size()) - 1)];
  };
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 30'000; ++round) {
    std::string text(random.one_of<unsigned>({0, 30, 60, 61, 62, 63, 64, 125, 126, 127}), 'a');
    text += byte_of(leads);
    for (int left = random.between(0, 4); left > 0; --left) {
      text += byte_of(followers);
    }
    text.append(random.one_of<unsigned>({0, 1, 70}), 'z');
    const bool is_valid = detail::valid_utf8_prefix(text) == text.size();
    ++verdicts[is_valid ? 1 : 0];
    CHECK(detail::is_utf8(text) == is_valid);
  }
  CHECK(verdicts[0] > 1000);
  CHECK(verdicts[1] > 1000);
  CHECK(detail::is_utf8({}));
}
