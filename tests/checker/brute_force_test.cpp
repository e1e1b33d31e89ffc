// Compares the checker with a search of all strategies on a grid, in machine integers.
//
// One agent is under test. Each of the others values just the alternative that she pays for, so the
// verdict depends on the first alone. Weights are whole units and her values sum to at most 6; so
// with 60 steps to the unit, the grid holds an exact best response in every model.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <random>

#include "checker/samples.hpp"

namespace checker::samples {
namespace {

using Triple = std::array<std::int64_t, 3>;
constexpr std::int64_t steps_per_unit = 60;

std::int64_t sum(const Triple& t) { return t[0] + t[1] + t[2]; }

std::string fraction(std::int64_t numerator, std::int64_t denominator) {
  const std::int64_t common = std::gcd(numerator, denominator);
  return std::to_string(numerator / common) +
         (denominator == common ? "" : "/" + std::to_string(denominator / common));
}

std::string members(const Triple& t, std::int64_t denominator) {
  return "'a':'" + fraction(t[0], denominator) + "','b':'" + fraction(t[1], denominator) +
         "','c':'" + fraction(t[2], denominator) + "'";
}

enum class GridModel { linear, leontief, l1, cobb_douglas, concave, convex };

/// For the first three models, the utility times 2 × sum(values) × sum(funding).
std::int64_t grid_utility(GridModel model, const Triple& values, const Triple& funding) {
  const std::int64_t budget = sum(funding);
  const std::int64_t scale = sum(values);
  std::int64_t u = model == GridModel::leontief ? INT64_MAX : model == GridModel::cobb_douglas;
  for (std::size_t x = 0; x < 3; ++x) {
    const std::int64_t v = values[x];
    const std::int64_t d = funding[x];
    if (model == GridModel::l1) u -= 2 * std::abs(d * scale - v * budget);
    if (v == 0) continue;
    if (model == GridModel::linear) u += 2 * scale * v * d;
    if (model == GridModel::leontief) u = std::min(u, 2 * scale * d / v);
    if (model == GridModel::cobb_douglas) u *= v == 1 ? d : d * d;
    if (model == GridModel::concave) u += d * (2 * budget - d);
    if (model == GridModel::convex) u += d * d;
  }
  return u;
}

struct GridGame {
  GridModel model;
  Triple values, others;
  std::int64_t share;

  Triple funding(const Triple& s) const {
    return {others[0] + s[0], others[1] + s[1], others[2] + s[2]};
  }
  std::int64_t utility(const Triple& s) const { return grid_utility(model, values, funding(s)); }

  Triple best_strategy() const {
    Triple best{share, 0, 0};
    std::int64_t most = utility(best);
    for (std::int64_t a = 0; a <= share; ++a) {
      for (std::int64_t b = 0; a + b <= share; ++b) {
        const Triple strategy{a, b, share - a - b};
        if (const std::int64_t u = utility(strategy); u > most) {
          most = u;
          best = strategy;
        }
      }
    }
    return best;
  }

  Verdict verdict(const std::string& name, const Triple& strategy) const {
    const std::int64_t budget = share + sum(others);
    std::string agents =
        "{'weight':" + std::to_string(share) + ",'values':{" + members(values, 1) + "}}";
    std::string profile = "{" + members(strategy, budget) + "}";
    for (std::size_t x = 0; x < 3; ++x) {
      if (others[x] == 0) continue;
      Triple only{};
      only[x] = others[x];
      agents += ",{'weight':" + std::to_string(others[x]) + ",'values':{" + members(only, 1) + "}}";
      profile += ",{" + members(only, budget) + "}";
    }
    return verdict_on(certificate(game(name, agents), members(funding(strategy), budget), profile));
  }
};

}  // namespace

TEST_SUITE("checker") {
  TEST_CASE("verdicts and gains agree with a search of the grid") {
    const std::array names{"linear", "leontief", "l1", "cobb-douglas", "concave", "convex"};
    std::mt19937 random(1);
    const auto below = [&](std::int64_t n) { return static_cast<std::int64_t>(random()) % n; };
    for (std::size_t m = 0; m < names.size(); ++m) {
      int refused = 0;
      for (int round = 0; round < 30; ++round) {
        GridGame g{static_cast<GridModel>(m), {}, {}, steps_per_unit * (1 + below(2))};
        while (sum(g.values) == 0) g.values = {below(3), below(3), below(3)};
        for (std::int64_t& amount : g.others) amount = steps_per_unit * below(3);

        const Triple best = g.best_strategy();
        const std::int64_t a = below(g.share + 1);
        const std::int64_t b = below(g.share - a + 1);
        const Triple nudged =
            best[0] > 0 ? Triple{best[0] - 1, best[1] + 1, best[2]} : Triple{0, best[2], best[1]};
        for (const Triple& strategy : {best, nudged, Triple{a, b, g.share - a - b},
                                       Triple{g.share, 0, 0}, Triple{0, 0, g.share}}) {
          INFO(std::string(names[m]), " round ", round, " strategy ", members(strategy, 1));
          const std::int64_t gain = g.utility(best) - g.utility(strategy);
          const Verdict verdict = g.verdict(names[m], strategy);
          if (gain == 0) {
            expect(verdict, Outcome::proved, "Proved");
            continue;
          }
          ++refused;
          const std::int64_t scale = 2 * sum(g.values) * sum(g.funding(strategy));
          const std::string amount = g.model <= GridModel::l1 ? fraction(gain, scale) : "by";
          expect(verdict, Outcome::not_proved, "agents[0] would gain " + amount + " ");
        }
      }
      CHECK(refused >= 30);
    }
  }
}

}  // namespace checker::samples
