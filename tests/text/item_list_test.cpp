#include "aliquot/text/item_list.hpp"

#include <string>

#include "aliquot/text/source.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("items keep their indices when they share slots, are long, or are spelt with spaces") {
  Random random(160);
  detail::ItemList list(1);
  detail::Dictionary known;
  for (int round = 0; round < 300; ++round) {
    std::string field;
    std::vector<Index> expected;
    for (int k = random.between(0, 30); k > 0; --k) {
      const std::string item = std::string(random.one_of<std::size_t>({0, 0, 7, 14, 15, 70}), 'x') +
                               (k % 9 == 0 ? "" : std::to_string(random.between(0, 40)));
      expected.push_back(known.add(item).first);
      field += (k % 4 == 0 ? " " : "") + item + (k > 1 || round % 2 == 0 ? "," : "");
    }
    const std::size_t size = field.size();
    field.append(detail::Source::padding, ',');
    const std::span<const Index> found =
        list.read({field.data(), size}, [&](std::string_view item) { return known.find(item); });
    CHECK(std::vector(found.begin(), found.end()) == expected);
  }
}
