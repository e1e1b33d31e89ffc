// The claims "lp-optimal", "lp-infeasible" and "lp-unbounded". docs/linear-programs.md proves them.
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "checker/claims/claims.hpp"
#include "checker/reading/number.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace lp {
namespace {

using Vector = std::vector<Rational>;

/// Where a variable, or the sum of a constraint's terms, must lie. An absent end is infinite.
struct Interval {
  std::string owner;  ///< What messages call it.
  std::optional<Rational> lower;
  std::optional<Rational> upper;
};

struct Coefficient {
  std::size_t row;
  std::size_t column;
  Rational value;
};

struct Program {
  int sense = 1;  ///< 1 to minimise, −1 to maximise.
  Rational offset;
  Vector costs;
  std::vector<Interval> variables;
  std::vector<Interval> constraints;
  std::vector<Coefficient> matrix;
};

Interval read_interval(Json json, const std::string& noun, std::size_t position) {
  Interval interval{noun + ' ' + std::to_string(position), {}, {}};
  if (const auto name = json.find("name")) interval.owner += " (" + quote(name->string()) + ')';
  if (const auto lower = json.find("lower")) interval.lower = read_number(*lower);
  if (const auto upper = json.find("upper")) interval.upper = read_number(*upper);
  return interval;
}

Program read_program(Json json) {
  json.allow_only({"name", "sense", "offset", "variables", "constraints"});
  if (const auto name = json.find("name")) name->string();
  const Json sense = json.at("sense");
  if (sense.string() != "min" && sense.string() != "max") sense.malformed("must be min or max");

  Program program;
  program.sense = sense.string() == "min" ? 1 : -1;
  program.offset = read_number(json.at("offset"));
  std::unordered_map<std::string, std::size_t> columns;
  for (const Json variable : json.at("variables").elements()) {
    variable.allow_only({"name", "cost", "lower", "upper"});
    const std::size_t column = program.variables.size();
    columns.emplace(std::to_string(column), column);
    program.costs.push_back(read_number(variable.at("cost")));
    program.variables.push_back(read_interval(variable, "variable", column));
  }
  for (const Json constraint : json.at("constraints").elements()) {
    constraint.allow_only({"name", "terms", "lower", "upper"});
    const std::size_t row = program.constraints.size();
    for (const Json term : constraint.at("terms").members()) {
      const auto column = columns.find(std::string(term.key()));
      if (column == columns.end()) term.malformed("the key is not the position of a variable");
      program.matrix.push_back({row, column->second, read_number(term)});
    }
    program.constraints.push_back(read_interval(constraint, "constraint", row));
  }
  return program;
}

Vector read_vector(Json json, std::size_t size) {
  Vector vector;
  for (const Json element : json.elements()) vector.push_back(read_number(element));
  if (vector.size() != size) json.malformed("the length must be " + std::to_string(size));
  return vector;
}

/// The words for the program that end a verdict.
std::string describe(const Program& program, const std::optional<Json>& given_game) {
  if (given_game) reject("the certificate is about a linear program, not about the given game");
  return "the certificate's linear program (variables: " +
         std::to_string(program.variables.size()) +
         ", constraints: " + std::to_string(program.constraints.size()) + ')';
}

Rational dot(const Vector& a, const Vector& b) {
  Fraction sum;
  for (std::size_t k = 0; k < a.size(); ++k) sum.add(a[k] * b[k]);
  return sum.reduced();
}

/// Calls `test` with each interval and the value that `x` gives it.
template <typename Test>
void for_each_value(const Program& program, const Vector& x, Test test) {
  std::vector<Fraction> sums(program.constraints.size());
  for (const auto& [row, column, value] : program.matrix) sums[row].add(value * x[column]);
  for (std::size_t k = 0; k < x.size(); ++k) test(program.variables[k], x[k]);
  for (std::size_t k = 0; k < sums.size(); ++k) test(program.constraints[k], sums[k].reduced());
}

void require_feasible(const Program& program, const Vector& point) {
  for_each_value(program, point, [](const Interval& interval, const Rational& value) {
    const auto fail = [&](const std::string& side, const Rational& bound) {
      reject("the point gives " + interval.owner + " the value " + show(value) + side +
             show(bound));
    };
    if (interval.lower && less(value, *interval.lower)) fail(", below ", *interval.lower);
    if (interval.upper && less(*interval.upper, value)) fail(", above ", *interval.upper);
  });
}

/// A bound on costs·x for all feasible x: from below if `sense` is 1, and from above if it is −1.
/// As costs·x = dual·Ax + (costs − dual A)·x, it is enough to bound each term by its interval.
Rational dual_bound(const Program& program, const Vector& costs, const Vector& dual, int sense) {
  Fraction bound;
  const auto add = [&](const Rational& factor, const Interval& interval) {
    if (sign(factor) == 0) return;
    const bool is_lower = sign(factor) == sense;
    const std::optional<Rational>& end = is_lower ? interval.lower : interval.upper;
    if (!end) {
      reject("the multipliers give " + interval.owner + " the factor " + show(factor) +
             ", but it has no " + (is_lower ? "lower" : "upper") + " bound");
    }
    bound.add(factor * *end);
  };
  std::vector<Fraction> sums(costs.size());
  for (const auto& [row, column, value] : program.matrix) sums[column].add(value * dual[row]);
  for (std::size_t k = 0; k < dual.size(); ++k) add(dual[k], program.constraints[k]);
  for (std::size_t k = 0; k < sums.size(); ++k) {
    add(costs[k] - sums[k].reduced(), program.variables[k]);
  }
  return bound.reduced();
}

}  // namespace
}  // namespace lp

std::string prove_lp_optimal(Json certificate, std::optional<Json> given_game) {
  certificate.allow_only({"format", "version", "claim", "program", "objective", "primal", "dual"});
  const lp::Program program = lp::read_program(certificate.at("program"));
  const Rational claimed = read_number(certificate.at("objective"));
  const lp::Vector primal = lp::read_vector(certificate.at("primal"), program.variables.size());
  const lp::Vector dual = lp::read_vector(certificate.at("dual"), program.constraints.size());
  const std::string subject = lp::describe(program, given_game);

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

std::string prove_lp_infeasible(Json certificate, std::optional<Json> given_game) {
  certificate.allow_only({"format", "version", "claim", "program", "dual"});
  const lp::Program program = lp::read_program(certificate.at("program"));
  const lp::Vector dual = lp::read_vector(certificate.at("dual"), program.constraints.size());
  std::string proved = "no point is feasible in " + lp::describe(program, given_game);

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

std::string prove_lp_unbounded(Json certificate, std::optional<Json> given_game) {
  certificate.allow_only({"format", "version", "claim", "program", "primal", "ray"});
  const lp::Program program = lp::read_program(certificate.at("program"));
  const lp::Vector primal = lp::read_vector(certificate.at("primal"), program.variables.size());
  const lp::Vector ray = lp::read_vector(certificate.at("ray"), program.variables.size());
  const std::string subject = lp::describe(program, given_game);

  lp::require_feasible(program, primal);
  lp::for_each_value(program, ray, [](const lp::Interval& interval, const Rational& slope) {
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
