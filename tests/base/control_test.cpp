#include <sstream>
#include <stop_token>

#include "aliquot/market/recover.hpp"
#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// Whether `work` reaches a checkpoint, though it is handed no meter.
template <typename Work>
bool meets_a_checkpoint(Work work) {
  std::stop_source source;
  source.request_stop();
  const detail::Meter meter({.stop = source.get_token()});
  try {
    work();
  } catch (const Stopped&) {
    return true;
  }
  return false;
}

/// Work enough for several checkpoints.
void add_long_numbers() {
  const Integer term = Integer(1) << 64'000;
  Integer total;
  for (int k = 0; k < 100; ++k) {
    total += term;
  }
}

}  // namespace

TEST_CASE("every operation on long numbers leads to a checkpoint within a few calls") {
  const Integer n = (Integer(1) << 200'000) + 1;
  const Rational r(n, 3);
  const std::vector<std::function<void()>> operations{
      [&] { n + n; },         [&] { n - 1; },     [&] { n * 3; },
      [&] { n >> 1; },        [&] { gcd(n, n); }, [&] { floor_divide(n, 3); },
      [&] { n.to_string(); }, [&] { r + 1; },     [&] { r / 2; },
      [&] { Rational(n, 5); }};
  for (const auto& operation : operations) {
    CHECK(meets_a_checkpoint([&] {
      for (int k = 0; k < 8; ++k) {
        operation();
      }
    }));
  }
}

TEST_CASE("long work between a solver's steps, and work outside solvers, can be stopped") {
  const Game chain =
      generate(Family::chain, {.agents = 30, .alternatives = 30, .value_bits = 2000});
  const detail::Gauge gauge = detail::Gauge::of_ratios();
  const detail::Market market({chain.detail().values, chain.detail().money, 30}, gauge);
  detail::Guess guess;
  {
    detail::Meter meter;
    guess = detail::guess_ties(market, meter);
  }
  const Equilibrium equilibrium = solve(chain, Model::leontief);
  std::string ballots = "voter,a,b\n";
  for (int k = 0; k < 20'000; ++k) {
    ballots += "v" + std::to_string(k) + ",1,0\n";
  }
  std::ostringstream sink;
  CHECK(meets_a_checkpoint([&] { detail::recover_prices(market, guess); }));
  CHECK(meets_a_checkpoint([&] { verify(chain, Model::leontief, equilibrium.profile); }));
  CHECK(meets_a_checkpoint([&] { write_certificate(sink, chain, Model::leontief, equilibrium); }));
  CHECK(meets_a_checkpoint([&] { parse_election(ballots, "made-up ballots"); }));
  CHECK(meets_a_checkpoint([] { generate(Family::approvals, {.agents = 20'000}); }));
}

TEST_CASE("a stop is not thrown inside a caller's own code, nor after the call") {
  std::stop_source source;
  bool returned = false;
  const auto stop_and_work = [&] {
    source.request_stop();
    add_long_numbers();
    returned = true;
  };
  const Game game = game_of({{2, 1}, {1, 3}});
  const Control control{.stop = source.get_token()};
  const auto visit = [&](const Equilibrium&) { return stop_and_work(), true; };
  const auto oracle = [&](const Point&) { return stop_and_work(), Cut{{1}}; };
  SUBCASE("a visitor") { CHECK_THROWS_AS(enumerate_convex(game, visit, control), Stopped); }
  SUBCASE("an oracle") {
    CHECK_THROWS_AS(find_point(oracle, {{{0}, {1}}, 1000}, {.control = control}), Stopped);
  }
  CHECK(returned);
  CHECK_NOTHROW(add_long_numbers());
}
