#include "aliquot/ellipsoid/find_point.hpp"

#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// The points with normal . y >= the last number, for each row. It gives no margins.
Oracle polyhedron(const Matrix& rows) {
  return [rows](const Point& point) -> std::optional<Cut> {
    for (const Point& row : rows) {
      if (detail::dot(point, row) < row.back()) {
        return Cut{Point(row.begin(), row.end() - 1)};
      }
    }
    return std::nullopt;
  };
}

Oracle only(const Point& target) {
  return [target](const Point& point) -> std::optional<Cut> {
    Point toward(point.size());
    std::ranges::transform(target, point, toward.begin(), std::minus());
    return point == target ? std::nullopt : std::optional(Cut{toward});
  };
}

}  // namespace

TEST_CASE("Lemma 5.5 finds a single point, through LLL") {
  Random random(1);
  for (Index n = 1; n <= 5; ++n) {
    for (const bool guess : {true, false}) {
      Point target;
      for (Index j = 0; j < n; ++j) {
        target.push_back(Rational(3 * random.between(-9, 9) + 1) / (3 + 6 * j));
      }
      const auto sought = SoughtPoints::of_encoding_length(n, encoding_length(target));
      const SearchResult result = find_point(only(target), sought, {.guess = guess});
      CHECK(result.point == target);
      CHECK(result.equations == n);
      CHECK(result.work.oracle_calls > result.work.cuts);
    }
  }
}

TEST_CASE("Lemma 5.5 finds a point of a segment, through LLL") {
  // x + 2y + 3z = 1 and 7x - 5y = 1/3, with 1/10 <= x <= 1/9. It holds (1/9, 4/45, 32/135).
  const Oracle segment =
      polyhedron({numbers("1 2 3 1"), numbers("-1 -2 -3 -1"), numbers("7 -5 0 1/3"),
                  numbers("-7 5 0 -1/3"), numbers("1 0 0 1/10"), numbers("-1 0 0 -1/9")});
  const std::uint64_t length = encoding_length(numbers("1/9 4/45 32/135"));
  const SearchResult result = find_point(segment, SoughtPoints::of_encoding_length(3, length));
  REQUIRE(result.point.has_value());
  CHECK_FALSE(segment(*result.point).has_value());
  CHECK(result.equations == 2);
  CHECK(encoding_length(*result.point) <= (length + 3) * 27 * 400);
}

TEST_CASE("Lemma 5.5 needs no LLL for a set with volume") {
  const Oracle cube =
      polyhedron({numbers("1 0 5"), numbers("-1 0 -6"), numbers("0 1 5"), numbers("0 -1 -6")});
  const SearchResult result = find_point(cube, SoughtPoints::of_encoding_length(2, 10));
  REQUIRE(result.point.has_value());
  CHECK_FALSE(cube(*result.point).has_value());
  CHECK(result.equations == 0);
}

TEST_CASE("Lemma 5.5 reports a set that is empty, or has only long points") {
  const auto sought = SoughtPoints::of_encoding_length(3, 20);
  const Oracle empty = polyhedron({numbers("1 1 1 1"), numbers("-1 -1 -1 -0.999")});
  CHECK_FALSE(find_point(empty, sought).point.has_value());
  CHECK_FALSE(find_point(only(numbers("1/3 1/5 1e-300")), sought).point.has_value());
}

TEST_CASE("Lemma 5.5 misses no grid point of a seeded polyhedron") {
  Random random(2);
  int with_point = 0;
  for (int round = 0; round < 60; ++round) {
    Matrix rows;
    for (int k = 0; k < 3; ++k) {
      rows.push_back({random.between(-3, 3), random.between(1, 3), random.between(-2, 2)});
    }
    rows.push_back({-rows[0][0], -rows[0][1], -rows[0][2]});
    rows.push_back({-rows[1][0], -rows[1][1], -rows[1][2] - random.between(0, 1)});
    const Oracle oracle = polyhedron(rows);
    bool has_grid_point = false;
    for (int denominator = 1; denominator <= 4; ++denominator) {
      for (int x = -denominator; x <= denominator; ++x) {
        for (int y = -denominator; y <= denominator; ++y) {
          has_grid_point |= !oracle({Rational(x, denominator), Rational(y, denominator)});
        }
      }
    }
    const std::optional<Point> point =
        find_point(oracle, {{numbers("-1 -1"), numbers("1 1")}, 4}).point;
    CHECK((point ? !oracle(*point) : !has_grid_point));
    with_point += has_grid_point ? 1 : 0;
  }
  CHECK((with_point > 10 && with_point < 50));
}
