// Why each ellipsoid contains the half that was kept.
//
// Write the old one as c + Bz, |z| <= 1, and let p be the unit vector along B^T normal. The least
// ellipsoid around the kept half is c + B(t + Tz), where t = p/(n+1), T = aI - (a - n/(n+1)) p p^T,
// and a = n/sqrt(n^2 - 1), or 1/2 if n = 1. No singular value of T is below 1/2. What we store is
// instead c + B(t + e + k(T + E)z) with k = 1 + 2^-32, where e and E hold all the errors, as seen
// through B^-1. It contains the least one if (|e| + |E|)/(1/2 - |E|) <= 2^-32, and so if |e| + |E|
// < 2^-34.
//
// - Rounding the normal turns p by less than 2^-44, since it keeps 56 bits beyond B's condition
//   number. Rounding p, its length and the constants adds less than 2^-50. T and t move by at most
//   4 times as much.
// - The products are rounded by at most 3 in each entry, so by at most 3n < 2^11 in norm. B's least
//   singular value is kept above 2^52, so through B^-1 that is less than 2^-41 each for e and E.
//
// Why the volume still falls.
//
// T multiplies it by at most exp(-1/(2n + 2)). The inflation multiplies it by (1 + 2^-32)^n, and
// T + E in place of T by at most (1 + 2|E|)^n: together by less than exp(n 2^-31). As n <= 512,
// that takes back less than 2^-11 of the fall in the logarithm. `log_volume` is a lower bound: it
// counts T alone, which is right because the stored ellipsoid contains the least one.

#include "aliquot/ellipsoid/ellipsoid.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <stdexcept>

namespace aliquot {
namespace {

constexpr std::uint64_t unit_bits = 60;
constexpr std::int64_t guard_bits = 52;
constexpr std::int64_t normal_guard_bits = 56;

/// Within 1 of log2 |number|.
std::int64_t magnitude(const Rational& number) {
  return static_cast<std::int64_t>(number.numerator().bits()) -
         static_cast<std::int64_t>(number.denominator().bits());
}

/// floor(number 2^shift).
Integer scaled(const Rational& number, std::int64_t shift) {
  const auto up = static_cast<std::uint64_t>(std::max<std::int64_t>(shift, 0));
  const auto down = static_cast<std::uint64_t>(std::max<std::int64_t>(-shift, 0));
  return floor_divide(number.numerator() << up, number.denominator() << down);
}

Integer squared_length(const std::vector<Integer>& vector) {
  Integer total;
  for (const Integer& entry : vector) {
    total += entry * entry;
  }
  return total;
}

Point over_power_of_two(const std::vector<Integer>& vector, std::uint64_t bits) {
  const Integer denominator = Integer(1) << bits;
  Point point;
  point.reserve(vector.size());
  for (const Integer& entry : vector) {
    point.emplace_back(entry, denominator);
  }
  return point;
}

/// The power of two that gives the normal's largest entry at least `bits` bits before the point.
std::int64_t shift_for(const Point& normal, std::int64_t bits) {
  std::int64_t largest = std::numeric_limits<std::int64_t>::min();
  for (const Rational& entry : normal) {
    largest = entry.is_zero() ? largest : std::max(largest, magnitude(entry));
  }
  const bool is_short = largest < bits && std::ranges::all_of(normal, &Rational::is_integer);
  return is_short ? 0 : bits + 1 - largest;
}

}  // namespace

Ellipsoid::Ellipsoid(const Box& box) {
  const std::size_t n = box.lower.size();
  if (n == 0 || n > max_dimension || box.upper.size() != n ||
      !std::ranges::equal(box.lower, box.upper, std::less())) {
    throw std::invalid_argument("an ellipsoid needs a box with volume, of dimension 1 to 512");
  }
  // Half-axes of more than sqrt(n) half-widths reach past the corners, with room for rounding.
  const Rational reach(floor_sqrt(n) + 1, 2);
  std::int64_t precision = 0;
  for (std::size_t j = 0; j < n; ++j) {
    precision = std::max(precision, guard_bits - magnitude(box.upper[j] - box.lower[j]));
  }
  data_.precision = static_cast<std::uint64_t>(precision);
  data_.axes.assign(n, std::vector<Integer>(n));
  for (std::size_t j = 0; j < n; ++j) {
    data_.centre.push_back(scaled((box.lower[j] + box.upper[j]) / 2, precision));
    data_.axes[j][j] = scaled((box.upper[j] - box.lower[j]) * reach, precision);
    data_.log_volume += detail::fixed_log(data_.axes[j][j]) - detail::fixed_log_error -
                        (precision << detail::fixed_log_bits);
  }

  const Rational along(n, n + 1);
  const Rational across_squared = n == 1 ? along * along : Rational(n * n, n * n - 1);
  const Rational inflation = 1 + Rational(1, Integer(1) << 32);
  stretch_ = floor_sqrt(scaled(across_squared * inflation * inflation, 2 * unit_bits));
  squeeze_ = stretch_ - scaled(along * inflation, unit_bits);
  log_shrinkage_ =
      detail::fixed_log(along * along * pow(across_squared, n - 1)) / 2 - detail::fixed_log_error;
}

Point Ellipsoid::centre() const { return over_power_of_two(data_.centre, data_.precision); }

std::vector<Point> Ellipsoid::axes() const {
  std::vector<Point> rows;
  for (const std::vector<Integer>& row : data_.axes) {
    rows.push_back(over_power_of_two(row, data_.precision));
  }
  return rows;
}

Box Ellipsoid::bounding_box() const {
  std::vector<Integer> lower = data_.centre;
  std::vector<Integer> upper = data_.centre;
  for (Index j = 0; j < dimension(); ++j) {
    const Integer reach = floor_sqrt(squared_length(data_.axes[j])) + 1;
    lower[j] -= reach;
    upper[j] += reach;
  }
  return {over_power_of_two(lower, data_.precision), over_power_of_two(upper, data_.precision)};
}

std::uint64_t Ellipsoid::longest_entry() const {
  std::uint64_t longest = 0;
  for (const std::vector<Integer>& row : data_.axes) {
    longest = std::max(longest, std::ranges::max_element(row, {}, &Integer::bits)->bits());
  }
  return longest;
}

std::uint64_t Ellipsoid::bits() const {
  return std::max(longest_entry(),
                  std::ranges::max_element(data_.centre, {}, &Integer::bits)->bits());
}

/// The least singular value is at least the determinant over the greatest to the power n - 1.
/// Returns a bound on log2 of the condition number.
std::uint64_t Ellipsoid::ensure_precision() {
  const std::int64_t n = dimension();
  const auto greatest = static_cast<std::int64_t>(longest_entry()) +
                        static_cast<std::int64_t>(std::bit_width(dimension()));
  const std::int64_t least = (data_.log_volume >> detail::fixed_log_bits) +
                             n * static_cast<std::int64_t>(data_.precision) - (n - 1) * greatest;
  if (least < guard_bits) {
    const auto more = static_cast<std::uint64_t>(guard_bits - least + 32);
    data_.precision += more;
    for (Index i = 0; i < dimension(); ++i) {
      data_.centre[i] = data_.centre[i] << more;
      for (Integer& entry : data_.axes[i]) {
        entry = entry << more;
      }
    }
  }
  return static_cast<std::uint64_t>(greatest - least);
}

bool Ellipsoid::cut(const Cut& cut) {
  if (cut.normal.size() != dimension()) {
    throw std::invalid_argument("the cut has another dimension than the ellipsoid");
  }
  if (std::ranges::all_of(cut.normal, &Rational::is_zero)) {
    return false;
  }
  const auto condition_bits = static_cast<std::int64_t>(ensure_precision());
  const std::int64_t shift = shift_for(cut.normal, condition_bits + normal_guard_bits);
  std::vector<Integer> direction(dimension());
  for (Index i = 0; i < dimension(); ++i) {
    const Integer weight = scaled(cut.normal[i], shift);
    for (Index j = 0; j < dimension() && !weight.is_zero(); ++j) {
      direction[j] += weight * data_.axes[i][j];
    }
  }
  // normal . y varies over the ellipsoid by this much either way, up to the rounding of the normal.
  const Integer reach = floor_sqrt(squared_length(direction));
  if (scaled(cut.margin, shift + static_cast<std::int64_t>(data_.precision)) >
      reach + (reach >> 32)) {
    return false;
  }
  for (Integer& entry : direction) {
    entry = floor_divide(entry << unit_bits, reach);
  }
  shrink_toward(direction);
  return true;
}

/// `direction` is the unit vector p, over 2^60.
void Ellipsoid::shrink_toward(const std::vector<Integer>& direction) {
  std::vector<Integer> squeezed;
  squeezed.reserve(direction.size());
  for (const Integer& entry : direction) {
    squeezed.push_back((entry * squeeze_) >> unit_bits);
  }
  for (Index i = 0; i < dimension(); ++i) {
    std::vector<Integer>& row = data_.axes[i];
    Integer step;
    for (Index j = 0; j < dimension(); ++j) {
      step += row[j] * direction[j];
    }
    step = step >> unit_bits;
    data_.centre[i] += floor_divide(step, dimension() + 1);
    for (Index j = 0; j < dimension(); ++j) {
      row[j] *= stretch_;
      row[j] -= step * squeezed[j];
      row[j] = row[j] >> unit_bits;
    }
  }
  data_.log_volume += log_shrinkage_;
}

}  // namespace aliquot
