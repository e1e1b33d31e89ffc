#include <sstream>

#include "aliquot/models/leontief/lengths.hpp"
#include "support/certificates.hpp"
#include "support/checks.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("each family gives a seeded game of the size asked for, which solves") {
  for (const char* name : {"sparse", "dense", "approvals", "ranked", "chain", "near-ties",
                           "long-weights", "ratings"}) {
    CAPTURE(name);
    const Family family = parse_family(name);
    for (const std::uint64_t m : {1U, 7U}) {
      const Game game = generate(family, {.agents = 20, .alternatives = m, .value_bits = 70});
      CHECK((game.agent_count() == 20 && game.alternative_count() == m));
      check_proved(certificate_of(game, Model::leontief, solve(game, Model::leontief)));
    }
    CHECK(sketch(generate(family, {.seed = 1})) == sketch(generate(family, {.seed = 1})));
    CHECK((sketch(generate(family, {.seed = 1})) == sketch(generate(family, {.seed = 2}))) ==
          (family == Family::chain));
  }
  CHECK_THROWS_AS(generate(Family::dense, {.agents = 0}), InputError);
  CHECK_THROWS_AS(generate(Family::dense, {.value_bits = 1ULL << 40}), LimitError);
}

TEST_CASE("a generated game is the same game as a long table") {
  for (const std::uint64_t weight_bits : {0U, 70U}) {
    const Game game = generate(Family::dense, {.agents = 9, .weight_bits = weight_bits});
    std::ostringstream table;
    detail::write_long_table(table, game);
    CHECK(solve(parse_election(table.str(), "in").game, Model::leontief).distribution ==
          solve(game, Model::leontief).distribution);
  }
}

TEST_CASE("a chain misses the bound on denominators by no more than the shares' part in it") {
  const Game game = generate(Family::chain, {.agents = 15, .alternatives = 16, .value_bits = 30});
  const detail::Lengths lengths =
      detail::lengths_of(game, solve(game, Model::leontief).distribution);
  CHECK(lengths.denominator <= lengths.denominator_bound);
  CHECK(lengths.denominator + 4 >= lengths.denominator_bound);
  CHECK(lengths.answer <= lengths.answer_bound);
}
