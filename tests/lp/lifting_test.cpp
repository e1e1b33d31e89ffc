#include "aliquot/lp/lifting.hpp"

#include "lp/programs.hpp"

using namespace aliquot;
using namespace support;

namespace {

using Columns = std::vector<detail::SparseVector>;

std::vector<Rational> lifted(const std::optional<std::vector<detail::Unreduced>>& solution) {
  REQUIRE(solution.has_value());
  std::vector<Rational> numbers;
  for (const detail::Unreduced& number : *solution) {
    numbers.push_back(number.reduced());
  }
  return numbers;
}

/// Both systems against elimination on rationals. Returns whether the matrix is nonsingular.
bool check_lifting(const Columns& columns, const std::vector<Rational>& b) {
  const detail::LiftingSolver solver(columns);
  detail::Factors<Rational> factors = detail::factorize(columns);
  if (factors.is_singular()) {
    CHECK_FALSE(solver.solve_columns(b).has_value());
    return false;
  }
  const std::vector<detail::Eta<Rational>> etas = factors.take_etas();
  std::vector<Rational> by_position = b;
  solve_forward(etas, by_position);
  std::vector<Rational> x(b.size());
  std::vector<Rational> y(b.size());
  for (std::size_t k = 0; k < b.size(); ++k) {
    x[k] = by_position[factors.positions[k]];
    y[factors.positions[k]] = b[k];
  }
  solve_backward(etas, y);
  CHECK(lifted(solver.solve_columns(b)) == x);
  CHECK(lifted(solver.solve_rows(b)) == y);
  return true;
}

}  // namespace

TEST_CASE("lifting agrees with elimination, on numbers shorter and longer than a word") {
  Random random(4);
  int solved = 0;
  for (Index round = 0; round < 200; ++round) {
    CAPTURE(round);
    const Index size = round % 9;
    const auto number = [&] {
      const Integer high = Integer(random.between(-3, 3)) << std::uint64_t{round} % 7 * 29;
      return Rational(high + random.between(-2, 2),
                      random.between(1, 1 + static_cast<int>(round % 4)));
    };
    Columns columns(size);
    std::vector<Rational> b(size);
    std::ranges::generate(b, number);
    for (Index k = 0; k < size * size; ++k) {
      if (k / size == k % size || random.between(0, 2) == 0) {
        columns[k / size].push_back({k % size, number()});
      }
    }
    solved += int{check_lifting(columns, b)};
  }
  CHECK(solved > 150);
  CHECK(solved < 200);
}

TEST_CASE("unrelated denominators are not brought over a common one") {
  constexpr Index size = 300;
  Columns columns;
  for (Index k = 0; k < size; ++k) {
    columns.push_back({{k, 1'000'000'007 + k}});
  }
  const auto solution =
      detail::LiftingSolver(columns).solve_columns(std::vector<Rational>(size, 1));
  REQUIRE(solution.has_value());
  for (Index k = 0; k < size; ++k) {
    CHECK((*solution)[k].reduced() == Rational(1, 1'000'000'007 + k));
    CHECK((*solution)[k].denominator.bits() < 200);
  }
}

TEST_CASE("numbers that are made from the prime of the lifting do not mislead it") {
  const Rational prime = detail::Residue::prime;
  // The first digits of this solution are those of 1.
  CHECK(check_lifting({{{0, 1}}}, {1 + pow(prime, 40)}));
  // All digits of these are small.
  CHECK(check_lifting({{{0, 1 + prime}}, {{1, pow(1 + prime, 2)}}}, {1, 1}));
  for (const Rational& coefficient : {prime, 1 / prime}) {
    CHECK_FALSE(detail::LiftingSolver({{{0, coefficient}}}).solve_columns({1}).has_value());
    LinearProgram program = with_costs(numbers("1"));
    constrain(program, 1, {coefficient}, {});
    CHECK(certified(program).objective == 1 / coefficient);
  }
  CHECK_FALSE(detail::LiftingSolver({{{0, 1}}}).solve_rows({1 / prime}).has_value());
}
