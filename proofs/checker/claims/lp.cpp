// The claims "lp-optimal", "lp-infeasible" and "lp-unbounded". docs/linear-programs.md proves them.
#include <string>
#include <vector>

#include "checker/claims/claims.hpp"
#include "checker/reading/long_sum.hpp"
#include "checker/reading/program.hpp"
#include "checker/reading/witness.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace lp {
namespace {

Rational dot(const Vector& costs, const Witness& x) {
  LongSum sum;
  for (std::size_t k = 0; k < costs.size(); ++k) sum.add_product(costs[k], x.scaled[k]);
  return sum.value().over(x.scale).reduced();
}

/// Calls `test` with each interval and the value that `x` gives it.
template <typename Test>
void for_each_value(const Program& program, const Witness& x, Test test) {
  std::vector<LongSum> sums(program.constraints.size());
  for (const auto& [row, column, value] : program.matrix) {
    sums[row].add_product(value, x.scaled[column]);
  }
  for (std::size_t k = 0; k < x.scaled.size(); ++k) {
    test(program.variables[k], x.scaled[k].over(x.scale));
  }
  for (std::size_t k = 0; k < sums.size(); ++k)
    test(program.constraints[k], sums[k].value().over(x.scale));
}

void require_feasible(const Program& program, const Witness& point) {
  for_each_value(program, point, [](const Interval& interval, const Fraction& value) {
    const auto fail = [&](const std::string& side, const Rational& bound) {
      reject("the point gives " + interval.owner + " the value " + show(value.reduced()) + side +
             show(bound));
    };
    if (interval.lower && value < Fraction(*interval.lower)) fail(", below ", *interval.lower);
    if (interval.upper && value > Fraction(*interval.upper)) fail(", above ", *interval.upper);
  });
}

/// A bound on costs·x for all feasible x: from below if `sense` is 1, and from above if it is −1.
/// As costs·x = dual·Ax + (costs − dual A)·x, it is enough to bound each term by its interval.
/// All factors and sums here are multiplied by the scale of `dual`.
Rational dual_bound(const Program& program, const Vector& costs, const Witness& dual, int sense) {
  LongSum bound;
  const auto add = [&](const Fraction& factor, const Interval& interval) {
    if (sign(factor) == 0) return;
    const bool is_lower = sign(factor) == sense;
    const std::optional<Rational>& end = is_lower ? interval.lower : interval.upper;
    if (!end) {
      reject("the multipliers give " + interval.owner + " the factor " +
             show(factor.over(dual.scale).reduced()) + ", but it has no " +
             (is_lower ? "lower" : "upper") + " bound");
    }
    bound.add_product(*end, factor);
  };
  std::vector<LongSum> sums(costs.size());
  for (const auto& [row, column, value] : program.matrix) {
    sums[column].add_product(value, dual.scaled[row]);
  }
  for (std::size_t k = 0; k < dual.scaled.size(); ++k) add(dual.scaled[k], program.constraints[k]);
  for (std::size_t k = 0; k < sums.size(); ++k) {
    add(dual.scale.times(costs[k]).minus(sums[k].value()), program.variables[k]);
  }
  return bound.value().over(dual.scale).reduced();
}

}  // namespace
}  // namespace lp

std::string prove_lp_optimal(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "program", "objective", "primal", "dual"});
  const lp::Program program = lp::read_program(certificate.at("program"));
  const Rational claimed = read_number(certificate.at("objective"));
  const Witness primal = read_witness(certificate.at("primal"), program.variables.size());
  const Witness dual = read_witness(certificate.at("dual"), program.constraints.size());
  const std::string subject = lp::establish_subject(program, given.program);

  lp::require_feasible(program, primal);
  const Rational reached = program.offset + lp::dot(program.costs, primal);
  if (reached != claimed) {
    reject("the point's objective is " + show(reached) + ", not " + show(claimed));
  }
  const Rational bound =
      program.offset + lp::dual_bound(program, program.costs, dual, program.sense);
  if (bound != claimed) {
    reject("the multipliers bound the objective by " + show(bound) + ", not " + show(claimed));
  }
  return show(claimed) + (program.sense == 1 ? " is the minimum of " : " is the maximum of ") +
         subject;
}

std::string prove_lp_infeasible(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "program", "dual"});
  const lp::Program program = lp::read_program(certificate.at("program"));
  const Witness dual = read_witness(certificate.at("dual"), program.constraints.size());
  std::string proved = "no point is feasible in " + lp::establish_subject(program, given.program);

  for (const auto* intervals : {&program.variables, &program.constraints}) {
    for (const auto& [owner, lower, upper] : *intervals) {
      if (lower && upper && less(*upper, *lower)) return proved;
    }
  }
  const Rational bound = lp::dual_bound(program, lp::Vector(program.costs.size()), dual, 1);
  if (sign(bound) <= 0) {
    reject("the multipliers show that 0 is at least " + show(bound) +
           ", which is no contradiction");
  }
  return proved;
}

std::string prove_lp_unbounded(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "program", "primal", "ray"});
  const lp::Program program = lp::read_program(certificate.at("program"));
  const Witness primal = read_witness(certificate.at("primal"), program.variables.size());
  const Witness ray = read_witness(certificate.at("ray"), program.variables.size());
  const std::string subject = lp::establish_subject(program, given.program);

  lp::require_feasible(program, primal);
  lp::for_each_value(program, ray, [](const lp::Interval& interval, const Fraction& slope) {
    if ((sign(slope) < 0 && interval.lower) || (sign(slope) > 0 && interval.upper)) {
      reject("the ray runs into a bound of " + interval.owner);
    }
  });
  const Rational slope = lp::dot(program.costs, ray);
  if (sign(slope) != -program.sense) {
    reject("the objective does not improve along the ray: its slope is " + show(slope));
  }
  return "the objective improves without bound in " + subject;
}

}  // namespace checker
