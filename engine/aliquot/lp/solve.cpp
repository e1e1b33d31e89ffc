#include "aliquot/lp/solve.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "aliquot/lp/examination.hpp"
#include "aliquot/lp/scaling.hpp"
#include "aliquot/lp/simplex.hpp"

namespace aliquot::detail {
namespace {

bool has_crossed_bounds(const LinearProgram& program) {
  const auto crossed = [](const auto& item) {
    return item.lower && item.upper && *item.lower > *item.upper;
  };
  return std::ranges::any_of(program.variables, crossed) ||
         std::ranges::any_of(program.constraints, crossed);
}

/// Guesses, examines the guess exactly, and guesses again with its errors magnified. If that stops
/// making headway, the exact simplex method takes over.
LpResult solve_by_guessing(const StandardForm& form, Meter& meter) {
  constexpr int most_refinements = 30;
  Scaling scaling(form);
  RoughBasis basis(scaling.program(), first_basis(scaling.program(), meter));
  LpGuess guess = guess_basis(basis, meter);
  for (int refinement = 0; refinement < most_refinements; ++refinement) {
    meter.checkpoint("simplex, lifting");
    std::optional<Examination> found = examine(form, guess);
    if (!found) {
      break;
    }
    if (found->result) {
      return std::move(*found->result);
    }
    scaling.magnify(found->values, found->reduced_costs);
    const LpGuess last = std::exchange(guess, guess_basis(basis, meter));
    if (guess == last) {
      break;
    }
  }
  Simplex simplex(form, meter);
  simplex.start_from(guess.statuses);
  return std::move(simplex).solve();
}

void note_lengths(const StandardForm& form, const LpResult& result, Meter& meter) {
  for (const SparseVector& row : form.rows) {
    for (const Nonzero& entry : row) {
      meter.saw_bits(entry.value.bits());
    }
  }
  for (const std::vector<Rational>* part : {&result.primal, &result.dual, &result.ray}) {
    for (const Rational& number : *part) {
      meter.saw_bits(number.bits());
    }
  }
}

}  // namespace
}  // namespace aliquot::detail

namespace aliquot {

std::string_view name_of(LpOutcome outcome) {
  constexpr std::array names{"optimal", "infeasible", "unbounded"};
  return names.at(static_cast<std::size_t>(outcome));
}

LpResult detail::solve_lp(const LinearProgram& program, bool guess, Meter& meter) {
  require_well_formed(program);
  if (has_crossed_bounds(program)) {
    return {.outcome = LpOutcome::infeasible,
            .dual = std::vector<Rational>(program.constraints.size()),
            .work = meter.work};
  }
  const StandardForm form(program);
  LpResult result = guess ? solve_by_guessing(form, meter) : Simplex(form, meter).solve();
  if (result.outcome == LpOutcome::optimal) {
    result.objective += program.offset;
  }
  note_lengths(form, result, meter);
  result.work = meter.work;
  return result;
}

LpResult solve_lp(const LinearProgram& program, const LpOptions& options) {
  detail::Meter meter(options.control);
  return detail::solve_lp(program, options.guess, meter);
}

}  // namespace aliquot
