#pragma once

#include <optional>
#include <string>

#include "aliquot/lp/simplex.hpp"
#include "support/certificates.hpp"
#include "support/games.hpp"

namespace support {

/// Solves, and has the checker confirm the result.
inline aliquot::LpResult certified(const aliquot::LinearProgram& program, bool guess) {
  aliquot::LpResult result = solve_lp(program, {.guess = guess});
  check_proved(certificate_of(program, result));
  return result;
}

/// The same with the guess and without; returns the second result.
inline aliquot::LpResult certified(const aliquot::LinearProgram& program) {
  const aliquot::LpResult guessed = certified(program, true);
  aliquot::LpResult result = certified(program, false);
  CHECK(guessed.outcome == result.outcome);
  CHECK(guessed.objective == result.objective);
  return result;
}

/// By Bland's rule alone, from the given basis or that of the slacks.
inline aliquot::LpResult certified_by_bland(
    const aliquot::LinearProgram& program, const std::vector<aliquot::detail::Status>& start = {}) {
  aliquot::detail::Meter meter;
  const aliquot::detail::StandardForm form(program);
  aliquot::detail::Simplex simplex(form, meter, aliquot::detail::PivotRule::bland);
  if (!start.empty()) {
    simplex.start_from(start);
  }
  aliquot::LpResult result = std::move(simplex).solve();
  if (result.outcome == aliquot::LpOutcome::optimal) {
    result.objective += program.offset;
  }
  check_proved(certificate_of(program, result));
  return result;
}

/// To minimise over nonnegative variables, with no constraints yet.
inline aliquot::LinearProgram with_costs(const std::vector<Rational>& costs) {
  aliquot::LinearProgram program;
  for (const Rational& cost : costs) {
    program.variables.push_back({.cost = cost, .lower = 0});
  }
  return program;
}

inline void constrain(aliquot::LinearProgram& program, const std::optional<Rational>& lower,
                      const std::vector<Rational>& row, const std::optional<Rational>& upper) {
  program.constraints.push_back({.lower = lower, .upper = upper});
  for (aliquot::Index k = 0; k < row.size(); ++k) {
    program.constraints.back().terms.push_back({k, row[k]});
  }
}

}  // namespace support
