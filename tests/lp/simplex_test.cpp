#include <stdexcept>

#include "aliquot/lp/pricing.hpp"
#include "lp/programs.hpp"

using namespace aliquot;
using namespace support;

TEST_CASE("Beale's example, on which the textbook rule cycles") {
  LinearProgram program = with_costs(numbers("-3/4 150 -1/50 6"));
  constrain(program, {}, numbers("1/4 -60 -1/25 9"), 0);
  constrain(program, {}, numbers("1/2 -90 -1/50 3"), 0);
  constrain(program, {}, numbers("0 0 1 0"), 1);
  for (const LpResult& result : {certified(program), certified_by_bland(program)}) {
    CHECK(result.objective == q("-1/20"));
    CHECK(result.primal == numbers("1/25 0 1 0"));
  }
}

TEST_CASE("Klee-Minty cubes, on which the textbook rule visits every vertex") {
  for (const unsigned dimension : {1U, 2U, 3U, 8U, 12U}) {
    LinearProgram cube{.sense = LinearProgram::Sense::maximize};
    for (unsigned i = 1; i <= dimension; ++i) {
      cube.variables.push_back({.cost = pow(Rational(2), dimension - i), .lower = 0});
      std::vector<Rational> row;
      for (unsigned j = 1; j < i; ++j) {
        row.push_back(pow(Rational(2), i - j + 1));
      }
      row.emplace_back(1);
      constrain(cube, {}, row, pow(Rational(5), i));
    }
    const LpResult result = certified(cube);
    CHECK(result.objective == pow(Rational(5), dimension));
    CHECK(certified_by_bland(cube).primal == result.primal);
  }
}

TEST_CASE("a cycle is noticed when it closes, and not before") {
  detail::CycleWatch watch;
  watch.exchange(7, 0);
  for (Index k = 1; k < 6; ++k) {
    watch.exchange(k + 1, k);
    CHECK_FALSE(watch.has_cycled());
  }
  watch.exchange(1, 6);
  CHECK(watch.has_cycled());
  watch.exchange(9, 8);
  CHECK(watch.has_cycled());
  watch.reset();
  CHECK_FALSE(watch.has_cycled());
}

TEST_CASE("programs without rows, without columns, and with crossed bounds") {
  CHECK(certified({.offset = 7}).objective == 7);
  CHECK(certified({.variables = {{.cost = -2, .lower = 1, .upper = 3}, {}}}).objective == -6);
  CHECK(certified({.variables = {{.cost = 1}}}).ray == numbers("-1"));
  CHECK(certified({.constraints = {{}, {.lower = 0, .upper = 0}}}).outcome == LpOutcome::optimal);
  CHECK(certified({.constraints = {{.lower = 1}}}).dual == numbers("1"));
  CHECK(certified({.constraints = {{.upper = -1}}}).dual == numbers("-1"));
  CHECK(certified({.variables = {{.lower = 1, .upper = 0}}}).outcome == LpOutcome::infeasible);
  CHECK(certified({.variables = {{}}, .constraints = {{{{0, 1}}, 1, 0}}}).outcome ==
        LpOutcome::infeasible);
}

TEST_CASE("a shadow price is the objective's change for a unit of its side, in either sense") {
  for (const auto sense : {LinearProgram::Sense::minimize, LinearProgram::Sense::maximize}) {
    LinearProgram program = with_costs(numbers("3 5"));
    program.sense = sense;
    constrain(program, 10, numbers("2 3"), 10);
    const LpResult before = certified(program);
    program.constraints[0].lower = program.constraints[0].upper = 11;
    CHECK(certified(program).objective - before.objective == before.dual[0]);
  }
}

TEST_CASE("what floating point cannot tell apart is decided exactly") {
  for (const Rational& tiny : {q("1e-20"), q("1e-5000")}) {
    LinearProgram program = with_costs({-1, -1 - tiny, -1});
    constrain(program, {}, {1, 1, 1}, 1 / tiny);
    CHECK(certified(program).primal == std::vector<Rational>{0, 1 / tiny, 0});
    constrain(program, 1 / tiny + tiny, {1, 1, 1}, {});
    CHECK(certified(program).outcome == LpOutcome::infeasible);

    LinearProgram wedge = with_costs({-1, 0});
    constrain(wedge, {}, {1, -1}, 1);
    constrain(wedge, 0, {1, -1 - tiny}, {});
    CHECK(certified(wedge).objective == -1 - 1 / tiny);
  }
}

TEST_CASE("a large assignment problem finds the matching that was planted in it") {
  constexpr Index side = 300;
  Random random(5);
  LinearProgram program;
  program.constraints.assign(std::size_t{2} * side, {.lower = 1, .upper = 1});
  for (Index from = 0; from < side; ++from) {
    for (Index step = 0; step < 8; ++step) {
      // Costs of the form f(from) + g(to) add the same to every matching.
      const Index to = (from + step * step) % side;
      const Index edge = detail::size_of(program.variables);
      const int extra = step == 3 ? 0 : random.between(1, 9);
      program.variables.push_back({.cost = Rational(from % 17 + to % 23) + extra, .lower = 0});
      program.constraints[from].terms.push_back({edge, 1});
      program.constraints[side + to].terms.push_back({edge, 1});
    }
  }
  const LpResult result = certified(program);
  for (Index from = 0; from < side; ++from) {
    CHECK(result.primal.at(8 * from + 3) == 1);
  }
}

TEST_CASE("the simplex method counts its work, obeys a stop and refuses misuse") {
  LinearProgram program = with_costs(numbers("1"));
  constrain(program, 1, numbers("1000"), {});
  const LpResult result = solve_lp(program, {.guess = false});
  CHECK(result.work.pivots == 1);
  CHECK(result.work.largest_bits == 10);

  std::stop_source source;
  source.request_stop();
  CHECK_THROWS_AS(solve_lp(program, {.control = {.stop = source.get_token()}}), Stopped);

  CHECK_THROWS_AS(certificate_of(program, LpResult()), std::invalid_argument);
  program.constraints[0].terms.push_back({0, 1});
  CHECK_THROWS_AS(solve_lp(program), std::invalid_argument);
  program.constraints[0].terms.back().variable = 1;
  CHECK_THROWS_AS(solve_lp(program), std::invalid_argument);
}
