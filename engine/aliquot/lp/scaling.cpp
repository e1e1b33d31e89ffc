#include "aliquot/lp/scaling.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "aliquot/base/control.hpp"

namespace aliquot::detail {
namespace {

/// log₂|a| to within 1, where `a` is not 0.
std::int64_t exponent_of(const Unreduced& a) {
  return static_cast<std::int64_t>(a.numerator.bits()) -
         static_cast<std::int64_t>(a.denominator.bits());
}

/// a / 2^unit. Magnitudes are held to about 2^±300, so that the result is finite, and 0 only for 0.
double approximate(const Unreduced& a, std::int64_t unit) {
  if (a.sign() == 0) {
    return 0;
  }
  const auto head = [&](const Integer& part, int side) {
    const std::uint64_t excess = std::max<std::uint64_t>(part.bits(), 60) - 60;
    unit -= side * static_cast<std::int64_t>(excess);
    return static_cast<double>(*(excess == 0 ? part : part >> excess).to_int64());
  };
  const double above = head(a.numerator, 1);
  const double below = head(a.denominator, -1);
  return std::ldexp(above / below, static_cast<int>(std::clamp<std::int64_t>(-unit, -240, 240)));
}

std::int64_t median_exponent(std::vector<std::int64_t> exponents) {
  if (exponents.empty()) {
    return 0;
  }
  const auto median = exponents.begin() + std::ssize(exponents) / 2;
  std::ranges::nth_element(exponents, median);
  return *median;
}

/// A unit for each variable; a slack's also divides its row. Rows and columns take turns to bring
/// their geometric means to 1, as in Curtis and Reid's scaling, and at last their maxima.
std::vector<std::int64_t> balanced_units(const StandardForm& form) {
  constexpr int passes = 4;
  constexpr std::int64_t fineness = 16;  // Until the end, exponents are in these parts of 1.
  std::vector<Sparse<std::int64_t>> lines(form.columns.size());
  for (Index row = 0; row < size_of(form.rows); ++row) {
    lines[form.first_slack + row].reserve(form.rows[row].size());
  }
  for (Index k = 0; k < form.first_slack; ++k) {
    lines[k].reserve(form.columns[k].size());
    for (const auto& [row, value] : form.columns[k]) {
      const std::int64_t exponent = fineness * exponent_of(Unreduced::of(value));
      lines[k].push_back({form.first_slack + row, exponent});
      lines[form.first_slack + row].push_back({k, exponent});
    }
  }
  std::vector<std::int64_t> divisors(lines.size());
  for (int pass = 1; pass <= passes; ++pass) {
    for (std::size_t k = lines.size(); k-- > 0;) {
      std::int64_t sum = 0;
      std::int64_t largest = std::numeric_limits<std::int64_t>::min();
      for (const auto& [other, exponent] : lines[k]) {
        sum += exponent - divisors[other];
        largest = std::max(largest, exponent - divisors[other]);
      }
      if (!lines[k].empty()) {
        divisors[k] = pass == passes ? largest : sum / std::ssize(lines[k]);
      }
      spend(lines[k].size());
    }
  }
  for (Index k = 0; k < size_of(divisors); ++k) {
    divisors[k] = (k < form.first_slack ? -divisors[k] : divisors[k]) / fineness;
  }
  return divisors;
}

}  // namespace

Scaling::Scaling(const StandardForm& form) : form_(form), units_(balanced_units(form)) {
  std::vector<RoughVector>& columns = rough_.columns;
  columns.resize(form.columns.size());
  for (const SparseVector& row : form.rows) {
    rough_.rows.emplace_back().reserve(row.size());
  }
  std::vector<Unreduced> exact_costs;
  std::vector<std::int64_t> cost_sizes;
  std::vector<std::int64_t> bound_sizes;
  for (Index k = 0; k < size_of(columns); ++k) {
    columns[k].reserve(form.columns[k].size());
    for (const auto& [row, value] : form.columns[k]) {
      const std::int64_t unit = units_[form.first_slack + row] - units_[k];
      columns[k].push_back({row, approximate(Unreduced::of(value), unit)});
      rough_.rows[row].push_back({k, columns[k].back().value});
    }
    if (exact_costs.emplace_back(Unreduced::of(form.costs[k])).sign() != 0) {
      cost_sizes.push_back(exponent_of(exact_costs[k]) + units_[k]);
    }
    for (const std::optional<Rational>& bound : {form.lower[k], form.upper[k]}) {
      if (bound && !bound->is_zero()) {
        bound_sizes.push_back(exponent_of(Unreduced::of(*bound)) - units_[k]);
      }
    }
    spend(columns[k].size());
  }
  cost_unit_ = median_exponent(std::move(cost_sizes));
  value_unit_ = median_exponent(std::move(bound_sizes));
  round_costs(exact_costs);
  round_bounds(std::vector<Unreduced>(columns.size()));
}

void Scaling::magnify(const std::vector<Unreduced>& values,
                      const std::vector<Unreduced>& reduced_costs) {
  std::optional<std::int64_t> worst_value;
  std::optional<std::int64_t> worst_cost;
  for (Index k = 0; k < size_of(values); ++k) {
    for (const int side : {-1, 1}) {
      const std::optional<Rational>& bound = side > 0 ? form_.upper[k] : form_.lower[k];
      const Unreduced gap = bound ? *bound - values[k] : Unreduced{side};
      if (gap.sign() == -side) {
        worst_value = std::max(worst_value, std::optional(exponent_of(gap) - units_[k]));
      } else if (gap.sign() == side && reduced_costs[k].sign() == -side) {
        worst_cost = std::max(worst_cost, std::optional(exponent_of(reduced_costs[k]) + units_[k]));
      }
    }
  }
  value_unit_ = worst_value.value_or(value_unit_);
  cost_unit_ = worst_cost.value_or(cost_unit_);
  round_bounds(values);
  round_costs(reduced_costs);
}

void Scaling::round_bounds(const std::vector<Unreduced>& origin) {
  rough_.lower.assign(origin.size(), -std::numeric_limits<double>::infinity());
  rough_.upper.assign(origin.size(), std::numeric_limits<double>::infinity());
  for (Index k = 0; k < size_of(origin); ++k) {
    if (form_.lower[k]) {
      rough_.lower[k] = approximate(*form_.lower[k] - origin[k], value_unit_ + units_[k]);
    }
    if (form_.upper[k]) {
      rough_.upper[k] = approximate(*form_.upper[k] - origin[k], value_unit_ + units_[k]);
    }
  }
}

void Scaling::round_costs(const std::vector<Unreduced>& exact_costs) {
  rough_.costs.resize(exact_costs.size());
  for (Index k = 0; k < size_of(exact_costs); ++k) {
    rough_.costs[k] = approximate(exact_costs[k], cost_unit_ - units_[k]);
  }
}

}  // namespace aliquot::detail
