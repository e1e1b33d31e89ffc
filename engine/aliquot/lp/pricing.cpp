#include "aliquot/lp/pricing.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

#include "aliquot/base/hash_index.hpp"

namespace aliquot::detail {
namespace {

constexpr std::int64_t no_merit = std::numeric_limits<std::int64_t>::min();

/// 256 log₂|a| plus a constant, exact at powers of two and linear between them. `a` is not 0.
std::int64_t rough_log(const Integer& a) {
  constexpr std::uint64_t kept = 9;
  const std::uint64_t bits = a.bits();
  const Integer leading = bits > kept ? a >> (bits - kept) : a << (kept - bits);
  return static_cast<std::int64_t>(bits << (kept - 1)) + std::abs(*leading.to_int64());
}

std::int64_t rough_log(const Rational& a) {
  return rough_log(a.numerator()) - rough_log(a.denominator());
}

}  // namespace

Devex::Devex(std::vector<bool> reference)
    : reference_(std::move(reference)),
      log_lengths_(reference_.size()),
      merits_(reference_.size(), no_merit) {}

void Devex::offer(Index variable, const Rational& reduced_cost) {
  merits_[variable] = rough_log(reduced_cost) - log_lengths_[variable];
}

void Devex::withdraw(Index variable) { merits_[variable] = no_merit; }

std::optional<Index> Devex::best_candidate() const {
  std::optional<Index> best;
  std::int64_t greatest = no_merit;
  for (Index variable = 0; variable < size_of(merits_); ++variable) {
    if (merits_[variable] > greatest) [[unlikely]] {
      greatest = merits_[variable];
      best = variable;
    }
  }
  return best;
}

std::optional<Index> Devex::first_candidate() const {
  for (Index variable = 0; variable < size_of(merits_); ++variable) {
    if (merits_[variable] != no_merit) {
      return variable;
    }
  }
  return std::nullopt;
}

void Devex::exchange(Index entering, Index leaving, const Rational& pivot,
                     const SparseVector& column, const SparseVector& row) {
  // The entering edge is at hand, so its length is measured and not estimated.
  std::int64_t log_length = 0;
  for (const auto& [variable, value] : column) {
    if (reference_[variable]) {
      log_length = std::max(log_length, rough_log(value));
    }
  }
  const std::int64_t per_unit = log_length - rough_log(pivot);
  for (const auto& [variable, value] : row) {
    log_lengths_[variable] = std::max(log_lengths_[variable], rough_log(value) + per_unit);
  }
  log_lengths_[leaving] = std::max<std::int64_t>(per_unit, 0);
  withdraw(entering);
}

void CycleWatch::reset() { *this = {}; }

void CycleWatch::exchange(Index entering, Index leaving) {
  left_.insert(hash_);
  hash_ ^= mix(mix(1, entering), 1) ^ mix(mix(1, leaving), 1);
  has_cycled_ = has_cycled_ || left_.contains(hash_);
}

}  // namespace aliquot::detail
