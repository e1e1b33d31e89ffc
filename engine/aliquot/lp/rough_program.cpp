#include "aliquot/lp/rough_program.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <limits>

namespace aliquot::detail {
namespace {

/// Magnitudes are held to about 2^±300, so that the result is finite, and 0 only for 0.
double approximate(const Rational& number) {
  const auto excess = [](const Integer& a) { return std::max<std::uint64_t>(a.bits(), 60) - 60; };
  const auto head = [&](const Integer& a) {
    return static_cast<double>(*(a >> excess(a)).to_int64());
  };
  const auto exponent = static_cast<std::int64_t>(excess(number.numerator())) -
                        static_cast<std::int64_t>(excess(number.denominator()));
  return std::ldexp(head(number.numerator()) / head(number.denominator()),
                    static_cast<int>(std::clamp<std::int64_t>(exponent, -240, 240)));
}

/// Divides all by the median of the magnitudes that are neither 0 nor infinite.
void scale_by_median(std::initializer_list<std::vector<double>*> vectors) {
  std::vector<double> sizes;
  for (const std::vector<double>* vector : vectors) {
    for (const double number : *vector) {
      if (std::isnormal(number)) {
        sizes.push_back(std::abs(number));
      }
    }
  }
  if (sizes.empty()) {
    return;
  }
  const auto median = sizes.begin() + std::ssize(sizes) / 2;
  std::ranges::nth_element(sizes, median);
  for (std::vector<double>* vector : vectors) {
    for (double& number : *vector) {
      number /= *median;
    }
  }
}

}  // namespace

RoughProgram::RoughProgram(const LinearProgram& program)
    : columns(program.variables.size() + program.constraints.size()) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const double sign = program.sense == LinearProgram::Sense::minimize ? 1 : -1;
  for (const LinearProgram::Variable& variable : program.variables) {
    costs.push_back(sign * approximate(variable.cost));
    lower.push_back(variable.lower ? approximate(*variable.lower) : -infinity);
    upper.push_back(variable.upper ? approximate(*variable.upper) : infinity);
  }
  for (const LinearProgram::Constraint& constraint : program.constraints) {
    RoughVector& row = rows.emplace_back();
    double largest = 0;
    for (const auto& [variable, coefficient] : constraint.terms) {
      if (!coefficient.is_zero()) {
        row.push_back({variable, approximate(coefficient)});
        largest = std::max(largest, std::abs(row.back().value));
      }
    }
    const double unit = row.empty() ? 1 : largest;
    row.push_back({size_of(costs), unit});
    for (auto& [variable, value] : row) {
      value /= unit;
      columns[variable].push_back({size_of(rows) - 1, value});
    }
    costs.push_back(0);
    lower.push_back(constraint.upper ? -approximate(*constraint.upper) / unit : -infinity);
    upper.push_back(constraint.lower ? -approximate(*constraint.lower) / unit : infinity);
  }
  scale_by_median({&costs});
  scale_by_median({&lower, &upper});
}

}  // namespace aliquot::detail
