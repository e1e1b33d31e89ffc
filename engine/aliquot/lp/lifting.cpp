#include "aliquot/lp/lifting.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "aliquot/exact/reconstruction.hpp"

namespace aliquot::detail {
namespace {

Integer common_denominator(const SparseVector& terms, Integer multiple = 1) {
  for (const Nonzero& term : terms) {
    if (!term.value.is_integer() && term.value.denominator() != multiple) {
      multiple = lcm(multiple, term.value.denominator());
    }
  }
  return multiple;
}

Integer times_multiple(const Rational& a, const Integer& multiple_of_denominator) {
  return a.numerator() * (a.is_integer()
                              ? multiple_of_denominator
                              : divide_exactly(multiple_of_denominator, a.denominator()));
}

/// One equation, scaled to integers, with what the digits so far leave of its side.
class LiftedEquation {
 public:
  LiftedEquation(const SparseVector& terms, const Rational& side) {
    const Integer scale = common_denominator(terms, side.denominator());
    if (const Residue residue(scale); !residue.is_zero()) {
      inverse_scale_ = residue.inverse();
    }
    residual_ = side_ = times_multiple(side, scale);
    Integer norm;
    terms_.reserve(terms.size());
    for (const auto& [unknown, value] : terms) {
      terms_.push_back({unknown, times_multiple(value, scale)});
      norm += abs(terms_.back().value);
    }
    bits_ = std::max(norm.bits(), side_.bits());
    if (norm.bits() <= 62) {
      words_.reserve(terms.size());
      for (const auto& [unknown, value] : terms_) {
        words_.push_back({unknown, static_cast<std::uint64_t>(*value.to_int64())});
      }
    }
  }

  /// The time of lifting is quadratic in the length of the numbers, and that of elimination is not.
  bool can_be_lifted() const {
    constexpr std::uint64_t most_bits = 1U << 15U;
    return !inverse_scale_.is_zero() && bits_ <= most_bits;
  }

  /// The residual of the equation as it was given.
  Residue residue() const { return Residue(residual_) * inverse_scale_; }

  /// Subtracts what these digits explain, and divides by the prime. The quotient is at most about
  /// the row's norm. If that fits a word, then arithmetic modulo 2^64 finds it.
  void take(const std::vector<Residue>& digits) {
    constexpr std::uint64_t inverse_of_prime = ~(std::uint64_t{1} << Residue::bits);
    static_assert(inverse_of_prime * Residue::prime == 1);
    spend(terms_.size());
    if (const auto small = residual_.to_int64(); small && !words_.empty()) {
      auto word = static_cast<std::uint64_t>(*small);
      for (const auto& [unknown, value] : words_) {
        word -= value * digits[unknown].value();
      }
      residual_ = static_cast<std::int64_t>(word * inverse_of_prime);
      return;
    }
    for (const auto& [unknown, value] : terms_) {
      residual_ -= value * digits[unknown].value();
    }
    residual_ = divide_exactly(residual_, Residue::prime);
  }

  bool holds_at(const std::vector<Unreduced>& solution) const {
    Unreduced sum;
    for (const auto& [unknown, value] : terms_) {
      sum.add_product(value, solution[unknown]);
    }
    return sum.numerator == side_ * sum.denominator;
  }

 private:
  Sparse<Integer> terms_;
  Sparse<std::uint64_t> words_;  ///< The same modulo 2^64, if their norm is below 2^62.
  Integer side_;
  Integer residual_;
  Residue inverse_scale_;
  std::uint64_t bits_;
};

}  // namespace

Unreduced evaluate(const SparseVector& terms, const std::vector<Unreduced>& values) {
  const Integer scale = common_denominator(terms);
  Unreduced sum;
  for (const auto& [index, coefficient] : terms) {
    if (values[index].sign() != 0) {
      sum.add_product(times_multiple(coefficient, scale), values[index]);
    }
  }
  sum.denominator *= scale;
  return sum;
}

LiftingSolver::LiftingSolver(std::vector<SparseVector> columns)
    : columns_(std::move(columns)), rows_(columns_.size()) {
  std::vector<Sparse<Residue>> residues(columns_.size());
  for (Index column = 0; column < size_of(columns_); ++column) {
    residues[column].reserve(columns_[column].size());
    for (const auto& [row, value] : columns_[column]) {
      Residue residue(value.numerator());
      if (!value.is_integer()) {
        const Residue below(value.denominator());
        if (below.is_zero()) {
          return;
        }
        residue = residue * below.inverse();
      }
      rows_[row].push_back({column, value});
      residues[column].push_back({row, residue});
    }
    spend(columns_[column].size());
  }
  Factors<Residue> factors = factorize(std::move(residues));
  is_usable_ = !factors.is_singular();
  etas_ = factors.take_etas();
  positions_ = std::move(factors.positions);
}

std::optional<std::vector<Unreduced>> LiftingSolver::solve_columns(
    const std::vector<Rational>& b) const {
  return is_usable_ ? lift(b, false) : std::nullopt;
}

std::optional<std::vector<Unreduced>> LiftingSolver::solve_rows(
    const std::vector<Rational>& b) const {
  return is_usable_ ? lift(b, true) : std::nullopt;
}

std::optional<std::vector<Unreduced>> LiftingSolver::lift(const std::vector<Rational>& b,
                                                          bool transposed) const {
  const std::size_t size = b.size();
  std::vector<LiftedEquation> equations;
  equations.reserve(size);
  for (std::size_t k = 0; k < size; ++k) {
    if (!equations.emplace_back(transposed ? columns_[k] : rows_[k], b[k]).can_be_lifted()) {
      return std::nullopt;
    }
  }
  std::vector<std::vector<std::uint64_t>> expansions(size);
  Reconstruction reconstruction(2);
  for (std::size_t length = 1, next_attempt = 2;; ++length) {
    std::vector<Residue> digits(size);
    std::ranges::transform(equations, digits.begin(), &LiftedEquation::residue);
    digits = solve_modulo_prime(std::move(digits), transposed);
    for (std::size_t k = 0; k < size; ++k) {
      equations[k].take(digits);
      expansions[k].push_back(digits[k].value());
    }
    if (length < next_attempt) {
      continue;
    }
    next_attempt += 1 + length / 8;
    while (reconstruction.size() < size &&
           reconstruction.append(expansions[reconstruction.size()])) {
    }
    if (reconstruction.size() == size) {
      auto solution = std::exchange(reconstruction, Reconstruction(2 * length)).finish();
      if (std::ranges::all_of(equations, [&](const auto& e) { return e.holds_at(solution); })) {
        return solution;
      }
    }
  }
}

std::vector<Residue> LiftingSolver::solve_modulo_prime(std::vector<Residue> b,
                                                       bool transposed) const {
  std::vector<Residue> solution(b.size());
  if (transposed) {
    for (std::size_t k = 0; k < b.size(); ++k) {
      solution[positions_[k]] = b[k];
    }
    solve_backward(etas_, solution);
  } else {
    solve_forward(etas_, b);
    for (std::size_t k = 0; k < b.size(); ++k) {
      solution[k] = b[positions_[k]];
    }
  }
  return solution;
}

}  // namespace aliquot::detail
