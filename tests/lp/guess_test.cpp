// A poor guess only costs time, so these tests look at the guess itself.
#include "aliquot/lp/guess.hpp"

#include <map>

#include "aliquot/lp/examination.hpp"
#include "aliquot/lp/presolve.hpp"
#include "aliquot/lp/scaling.hpp"
#include "lp/programs.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// Its rows are short, and most hold at one point, so each rule of presolve finds work.
LinearProgram sparse_program(Random& random, int columns, int rows, int longest_row) {
  const auto end = [&](const Rational& centre, int sign) -> std::optional<Rational> {
    const int kind = random.between(0, 5);
    return kind == 0 ? std::nullopt : std::optional(centre + (kind < 3 ? 0 : sign * kind));
  };
  LinearProgram program;
  std::vector<Rational> centre;
  for (int k = 0; k < columns; ++k) {
    const Rational& here = centre.emplace_back(random.between(-2, 2));
    program.variables.push_back({random.between(-3, 3), end(here, -1), end(here, 1)});
  }
  for (int k = 0; k < rows; ++k) {
    std::map<Index, int> terms;
    for (int count = random.between(1, longest_row); count > 0; --count) {
      terms[static_cast<Index>(random.between(0, columns - 1))] = random.between(-3, 3);
    }
    LinearProgram::Constraint& constraint = program.constraints.emplace_back();
    Rational level;
    for (const auto& [variable, coefficient] : terms) {
      constraint.terms.push_back({variable, coefficient});
      level += coefficient * centre[variable];
    }
    constraint.lower = end(level, -1);
    constraint.upper = end(level, 1);
  }
  return program;
}

/// How many refinements it takes until a guess holds a witness, which must be right; at most 9.
int refinements_for(const LinearProgram& program) {
  const detail::StandardForm form(program);
  detail::Meter meter;
  detail::Scaling scaling(form);
  detail::RoughBasis basis(scaling.program(), first_basis(scaling.program(), meter));
  int refinements = 0;
  for (; refinements < 9; ++refinements) {
    const auto found = examine(form, guess_basis(basis, meter));
    REQUIRE(found.has_value());
    if (found->result) {
      check_proved(certificate_of(program, *found->result));
      break;
    }
    scaling.magnify(found->values, found->reduced_costs);
  }
  return refinements;
}

}  // namespace

TEST_CASE("an optimal basis of the presolved program is restored to an optimal one") {
  Random random(6);
  int optimal = 0;
  std::size_t removed = 0;
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    const LinearProgram program = sparse_program(random, 3 + round % 13, 2 + round % 11, 4);
    const LpResult exact = solve_lp(program, {.guess = false});
    if (exact.outcome != LpOutcome::optimal) {
      continue;
    }
    ++optimal;
    const detail::StandardForm form(program);
    const detail::Scaling scaling(form);
    removed += form.rows.size() - detail::Presolve(scaling.program()).smaller().rows.size();
    detail::Meter meter;
    const auto found = examine(form, {first_basis(scaling.program(), meter)});
    REQUIRE((found && found->result));
    CHECK(found->result->objective == exact.objective);
  }
  CHECK(optimal > 100);
  CHECK(removed > 400);
}

TEST_CASE("the first guess holds a witness of any outcome, also after many exchanges") {
  Random random(7);
  std::map<LpOutcome, int> seen;
  for (int round = 0; round < 40; ++round) {
    CAPTURE(round);
    const int size = round == 0 ? 400 : 20;
    LinearProgram program = sparse_program(random, size, size * 3 / 4, 7);
    if (round % 3 == 1) {
      constrain(program, 40, numbers("1 1 1 1 1 1"), {});
    }
    ++seen[solve_lp(program).outcome];
    CHECK(refinements_for(program) == 0);
  }
  CHECK(seen.size() == 3);
}

TEST_CASE("refinement resolves ties that are broken far beyond the precision of doubles") {
  Random random(8);
  int total = 0;
  for (int round = 0; round < 20; ++round) {
    CAPTURE(round);
    LinearProgram program = sparse_program(random, 20, 20, 6);
    for (LinearProgram::Variable& variable : program.variables) {
      variable.cost = random.between(0, 1) + random.between(-9, 9) * q("1e-40");
      variable.lower = variable.lower.value_or(-9) - random.between(1, 9) * q("1e-60");
      variable.upper = variable.upper.value_or(9) + random.between(1, 9) * q("1e-30");
    }
    const int refinements = refinements_for(program);
    CHECK(refinements < 9);
    total += refinements;
  }
  CHECK(total >= 10);
}

TEST_CASE("a program too ill-conditioned for doubles is left to exact pivots") {
  constexpr int size = 16;
  LinearProgram program = with_costs(std::vector<Rational>(size));
  for (int i = 0; i < size; ++i) {
    std::vector<Rational> hilbert_row(size);
    std::ranges::generate(hilbert_row, [j = i]() mutable { return Rational(1, ++j); });
    const Rational sum = detail::sum(hilbert_row);
    constrain(program, sum, hilbert_row, sum);
  }
  CHECK(certified(program).primal == std::vector<Rational>(size, 1));
}
