// Given a separation oracle, one can find a point of a convex set or conclude that it has no short
// one. Here a point is short if it lies in the unit cube and has a small common denominator.

#include <algorithm>
#include <optional>
#include <vector>

#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

constexpr int short_denominator = 5;

/// The points y with normal . y >= level.
struct HalfSpace {
  Vector normal;
  Rational level;
};

using Polyhedron = std::vector<HalfSpace>;

std::optional<aliquot::Cut> broken_side(const Polyhedron& set, const aliquot::Point& point) {
  for (const auto& [normal, level] : set) {
    if (inner_product(normal, point) < level) {
      return aliquot::Cut{normal};
    }
  }
  return std::nullopt;
}

/// Tries every way to extend `start` to a point of the cube in multiples of 1 / denominator.
bool has_point_over(int denominator, const Polyhedron& set, const Vector& start = {}) {
  if (start.size() == set.front().normal.size()) {
    return !broken_side(set, start);
  }
  for (int numerator = 0; numerator <= denominator; ++numerator) {
    Vector longer = start;
    longer.emplace_back(numerator, denominator);
    if (has_point_over(denominator, set, longer)) {
      return true;
    }
  }
  return false;
}

bool has_short_point(const Polyhedron& set) {
  for (int denominator = 1; denominator <= short_denominator; ++denominator) {
    if (has_point_over(denominator, set)) {
      return true;
    }
  }
  return false;
}

/// Half of its constraints are equations, so it often has no volume.
Polyhedron drawn_polyhedron(Random& random) {
  const auto dimension = static_cast<std::size_t>(random.between(2, 3));
  Polyhedron set;
  for (int constraints = random.between(2, 4); constraints > 0; --constraints) {
    HalfSpace side{Vector(dimension), Rational(random.between(-2, 2)) / 2};
    while (inner_product(side.normal, side.normal).is_zero()) {
      std::ranges::generate(side.normal, [&] { return random.between(-3, 3); });
    }
    set.push_back(side);
    if (random.between(0, 1) == 0) {
      std::ranges::transform(side.normal, side.normal.begin(), std::negate());
      set.push_back({side.normal, -side.level});
    }
  }
  return set;
}

std::string polyhedron_text(const Polyhedron& set) {
  std::string sides;
  for (const auto& [normal, level] : set) {
    sides +=
        fmt::format("{}{} . y >= {}", sides.empty() ? "" : ", ", text(normal), level.to_string());
  }
  return sides;
}

}  // namespace

std::string lemma_5_5(Trial& trial) {
  std::vector<Polyhedron> sets;
  for (int low = 0; low <= 12; ++low) {
    for (int high = low; high <= 12; ++high) {
      sets.push_back({{{1}, Rational(low, 12)}, {{-1}, Rational(-high, 12)}});
    }
  }
  const std::size_t intervals = sets.size();
  for (int k = 0; k < 20 * trial.settings().effort; ++k) {
    sets.push_back(drawn_polyhedron(trial.random()));
  }

  Sides found;
  int sliced = 0;
  const auto check = [&](const Polyhedron& set) {
    const std::size_t dimension = set.front().normal.size();
    const aliquot::SearchResult result =
        aliquot::find_point([&](const aliquot::Point& point) { return broken_side(set, point); },
                            {{Vector(dimension, 0), Vector(dimension, 1)}, short_denominator});
    if (result.point) {
      expect(!broken_side(set, *result.point), "the point found is in the set");
      sliced += result.equations > 0 ? 1 : 0;
    } else {
      expect(!has_short_point(set), "a set in which nothing is found has no short point");
    }
    found.add(result.point.has_value());
  };
  for (const Polyhedron& set : sets) {
    in_case([&] { return polyhedron_text(set); }, [&] { check(set); });
  }
  found.expect_both();
  expect(sliced > 0, "some point is found by lowering the dimension");
  return fmt::format(
      "checked on {} convex sets (all {} intervals of [0, 1] with ends in twelfths; {} polyhedra "
      "drawn by seed {} in dimension 2 or 3): the search finds a point of {}, in {} cases by "
      "lowering the dimension, and none of {}, where a full listing confirms that no point of the "
      "unit cube with a common denominator <= {} is in the set. The polynomial bounds on time and "
      "length are not tested",
      sets.size(), intervals, sets.size() - intervals, trial.settings().seed, found.yes, sliced,
      found.no, short_denominator);
}

}  // namespace statements
