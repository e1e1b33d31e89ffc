#pragma once

#include <cstdint>
#include <optional>
#include <unordered_set>
#include <vector>

#include "aliquot/lp/sparse_vector.hpp"

namespace aliquot::detail {

/// Harris's Devex rule: enter the variable with the greatest reduced cost for the length of its
/// edge, where lengths are estimated in the coordinates that were nonbasic at the start. The rule
/// only multiplies, divides and compares, so it runs on rough logarithms in machine integers. They
/// rank the candidates; who is a candidate is decided exactly, by the caller.
class Devex {
 public:
  /// For each variable, whether it is nonbasic. There are no candidates yet.
  explicit Devex(std::vector<bool> reference = {});

  void offer(Index variable, const Rational& reduced_cost);
  void withdraw(Index variable);

  std::optional<Index> best_candidate() const;
  std::optional<Index> first_candidate() const;

  /// Updates the lengths for an exchange. The variables of `row` must then be offered afresh.
  void exchange(Index entering, Index leaving, const Rational& pivot, const SparseVector& column,
                const SparseVector& row);

 private:
  std::vector<bool> reference_;
  std::vector<std::int64_t> log_lengths_;
  std::vector<std::int64_t> merits_;
};

/// Notices when a run of exchanges returns to a basis. It compares hashes, so it may raise a false
/// alarm, but it misses no cycle.
class CycleWatch {
 public:
  /// Begins a new run at the present basis.
  void reset();

  void exchange(Index entering, Index leaving);

  /// Stays true until the next reset.
  bool has_cycled() const { return has_cycled_; }

 private:
  std::uint64_t hash_ = 0;  ///< Of the difference between this basis and the first of the run.
  std::unordered_set<std::uint64_t> left_;
  bool has_cycled_ = false;
};

}  // namespace aliquot::detail
