#include "aliquot/ellipsoid/ellipsoid.hpp"

#include <algorithm>

#include "support/checks.hpp"
#include "support/games.hpp"

using namespace aliquot;
using namespace support;
using detail::dot;

namespace {

/// Gaussian elimination. Leaves the solution in `right`, and returns |det matrix|.
Rational eliminate(Matrix matrix, Point& right) {
  Rational determinant = 1;
  for (std::size_t k = 0; k < right.size(); ++k) {
    std::size_t pivot = k;
    while (matrix.at(pivot)[k].is_zero()) {
      ++pivot;
    }
    std::swap(matrix[k], matrix[pivot]);
    std::swap(right[k], right[pivot]);
    determinant *= abs(matrix[k][k]);
    for (std::size_t i = 0; i < right.size(); ++i) {
      const Rational factor = i == k ? 0 : matrix[i][k] / matrix[k][k];
      right[i] -= factor * right[k];
      for (std::size_t j = 0; j < right.size(); ++j) {
        matrix[i][j] -= factor * matrix[k][j];
      }
    }
  }
  for (std::size_t k = 0; k < right.size(); ++k) {
    right[k] /= matrix[k][k];
  }
  return determinant;
}

Rational volume_of(const Ellipsoid& ellipsoid) {
  Point unused(ellipsoid.dimension());
  return eliminate(ellipsoid.axes(), unused);
}

bool holds(const Ellipsoid& ellipsoid, Point point) {
  std::ranges::transform(point, ellipsoid.centre(), point.begin(), std::minus());
  eliminate(ellipsoid.axes(), point);
  return dot(point, point) <= 1;
}

/// The point of the ellipsoid in that direction of its unit ball, within 2^-80 of the surface.
Point surface_point(const Ellipsoid& ellipsoid, const Point& direction) {
  const std::vector<Integer> whole = detail::proportional_integers(direction);
  const Point z(whole.begin(), whole.end());
  const Rational length(floor_sqrt(dot(z, z).numerator() << 160) + 1, Integer(1) << 80);
  const Matrix axes = ellipsoid.axes();
  Point point = ellipsoid.centre();
  for (std::size_t i = 0; i < point.size(); ++i) {
    point[i] += dot(axes[i], z) / length;
  }
  return point;
}

/// The new ellipsoid touches the kept half at its pole and all along its rim. Those points would
/// fall out first, and any error that rounding left uncovered would show there.
void check_cut(Ellipsoid& ellipsoid, const Point& normal, Random& random) {
  const std::size_t n = normal.size();
  const Matrix axes = ellipsoid.axes();
  Point pole(n);
  Point rim(n);
  for (std::size_t j = 0; j < n; ++j) {
    rim[j] = random.bits(20) - (1 << 19);
    for (std::size_t i = 0; i < n; ++i) {
      pole[j] += axes[i][j] * normal[i];
    }
  }
  const Rational along = dot(rim, pole) / dot(pole, pole);
  Matrix kept{surface_point(ellipsoid, pole)};
  for (const int side : {1, -1}) {
    Point direction(n);
    for (std::size_t j = 0; j < n; ++j) {
      direction[j] = side * (rim[j] - along * pole[j]);
    }
    kept.push_back(n == 1 ? ellipsoid.centre() : surface_point(ellipsoid, direction));
  }
  const Rational volume = volume_of(ellipsoid);
  REQUIRE(ellipsoid.cut({normal}));
  for (const Point& point : kept) {
    CHECK(holds(ellipsoid, point));
  }
  CHECK(volume_of(ellipsoid) / volume < 1 - Rational(1, 2 * n + 3));
}

}  // namespace

TEST_CASE("each rounded ellipsoid contains the half that was kept, and is smaller") {
  Random random(1);
  for (const std::size_t n : {1U, 2U, 3U, 5U}) {
    for (const bool flatten : {false, true}) {
      const Box box{Point(n, q("-1/3")), Point(n, 1000)};
      Ellipsoid ellipsoid(box);
      CHECK((holds(ellipsoid, box.lower) && holds(ellipsoid, box.upper)));
      Point normal(n);
      for (int step = 0; step < (flatten ? 150 : 30); ++step) {
        for (Rational& entry : normal) {  // Cutting along one normal makes it very thin.
          entry = flatten && step > 0 ? -entry
                                      : Rational(random.bits(70) * 2 - (Integer(1) << 70) + 1, 7);
        }
        check_cut(ellipsoid, normal, random);
      }
    }
  }
}

TEST_CASE("a cut is refused if it misses the ellipsoid, and only then") {
  Ellipsoid ellipsoid(Box{numbers("0 0"), numbers("1 1")});
  const Rational reach = ellipsoid.axes()[0][0];
  CHECK_FALSE(ellipsoid.cut({numbers("0 0")}));
  CHECK_FALSE(ellipsoid.cut({numbers("1/3 0"), reach / 3 * q("1.001")}));
  CHECK(ellipsoid.cut({numbers("1/3 0"), reach / 3}));
  CHECK_THROWS_AS(Ellipsoid(Box{numbers("0"), numbers("0")}), std::invalid_argument);
}
