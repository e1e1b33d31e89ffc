#include "aliquot/lp/examination.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/lp/lifting.hpp"

namespace aliquot::detail {
namespace {

using UnreducedVector = std::vector<Unreduced>;

/// A basic slack follows from its own row. So the system to solve is only the kernel: the other
/// basic variables, in the rows whose slacks are nonbasic.
class Examiner {
 public:
  Examiner(const StandardForm& form, const std::vector<Status>& statuses)
      : form_(form), statuses_(statuses), size_(size_of(statuses)), solver_(select_kernel()) {}

  std::optional<Examination> run(Index culprit) const {
    UnreducedVector resting(size_);
    for (Index k = 0; k < size_; ++k) {
      if (!is_basic(k)) {
        resting[k] = Unreduced::of(form_.resting_value(k, statuses_[k]));
      }
    }
    std::optional<UnreducedVector> values = with_basic_values(std::move(resting));
    std::optional<UnreducedVector> reduced_costs = values ? reduce(form_.costs) : std::nullopt;
    if (!reduced_costs) {
      return std::nullopt;
    }
    Examination found{std::move(*values), std::move(*reduced_costs)};
    if (!is_feasible(found.values)) {
      if (culprit != no_index && is_basic(culprit)) {
        found.result = farkas_witness(culprit, found.values);
      }
    } else if (is_least(found.values, found.reduced_costs)) {
      found.result = optimum(found.values, found.reduced_costs);
    } else if (culprit != no_index && !is_basic(culprit)) {
      found.result = ray_witness(culprit, found);
    }
    return found;
  }

 private:
  bool is_basic(Index k) const { return statuses_[k] == Status::basic; }

  std::vector<SparseVector> select_kernel() {
    std::vector<Index> places(form_.rows.size(), no_index);
    for (Index row = 0; row < size_of(places); ++row) {
      if (!is_basic(form_.first_slack + row)) {
        places[row] = size_of(kernel_rows_);
        kernel_rows_.push_back(row);
      }
    }
    std::vector<SparseVector> columns;
    for (Index k = 0; k < form_.first_slack; ++k) {
      if (is_basic(k)) {
        kernel_columns_.push_back(k);
        columns.emplace_back().reserve(form_.columns[k].size());
        for (const auto& [row, value] : form_.columns[k]) {
          if (places[row] != no_index) {
            columns.back().push_back({places[row], value});
          }
        }
      }
    }
    ensure(columns.size() == kernel_rows_.size(), "a basis has a variable for each row");
    return columns;
  }

  /// Fills in the basic values, which are given as 0, so that the equations hold.
  std::optional<UnreducedVector> with_basic_values(UnreducedVector values) const {
    std::vector<Rational> sides;
    sides.reserve(kernel_rows_.size());
    for (const Index row : kernel_rows_) {
      sides.push_back(-evaluate(form_.rows[row], values).reduced());
    }
    std::optional<UnreducedVector> solution = solver_.solve_columns(sides);
    if (!solution) {
      return std::nullopt;
    }
    for (std::size_t k = 0; k < kernel_columns_.size(); ++k) {
      values[kernel_columns_[k]] = std::move((*solution)[k]);
    }
    for (Index k = form_.first_slack; k < size_; ++k) {
      if (is_basic(k)) {
        values[k] = 0 - evaluate(form_.rows[k - form_.first_slack], values);
      }
    }
    return values;
  }

  /// These costs, less the sum of rows that makes the basic ones 0.
  std::optional<UnreducedVector> reduce(const std::vector<Rational>& costs) const {
    UnreducedVector multipliers(form_.rows.size());
    for (Index k = form_.first_slack; k < size_; ++k) {
      if (is_basic(k)) {
        multipliers[k - form_.first_slack] = Unreduced::of(costs[k]);
      }
    }
    std::vector<Rational> sides;
    sides.reserve(kernel_columns_.size());
    for (const Index k : kernel_columns_) {
      sides.push_back((costs[k] - evaluate(form_.columns[k], multipliers)).reduced());
    }
    std::optional<UnreducedVector> solution = solver_.solve_rows(sides);
    if (!solution) {
      return std::nullopt;
    }
    for (std::size_t k = 0; k < kernel_rows_.size(); ++k) {
      multipliers[kernel_rows_[k]] = std::move((*solution)[k]);
    }
    UnreducedVector reduced_costs(size_);
    for (Index k = 0; k < size_; ++k) {
      if (!is_basic(k)) {
        reduced_costs[k] = costs[k] - evaluate(form_.columns[k], multipliers);
      }
    }
    return reduced_costs;
  }

  const std::optional<Rational>& bound(Index k, int direction) const {
    return direction > 0 ? form_.upper[k] : form_.lower[k];
  }

  /// −1 if the value is below its bounds, 1 if above, and otherwise 0.
  int stray(Index k, const Unreduced& value) const {
    return int{form_.upper[k] && (*form_.upper[k] - value).sign() < 0} -
           int{form_.lower[k] && (*form_.lower[k] - value).sign() > 0};
  }

  bool is_feasible(const UnreducedVector& values) const {
    for (Index k = 0; k < size_; ++k) {
      if (is_basic(k) && stray(k, values[k]) != 0) {
        return false;
      }
    }
    return true;
  }

  /// Whether no variable has room to move against its reduced cost.
  bool is_least(const UnreducedVector& values, const UnreducedVector& reduced_costs) const {
    for (Index k = 0; k < size_; ++k) {
      if (const int direction = -reduced_costs[k].sign(); direction != 0) {
        const std::optional<Rational>& ahead = bound(k, direction);
        if (!ahead || (*ahead - values[k]).sign() != 0) {
          return false;
        }
      }
    }
    return true;
  }

  std::vector<Rational> structural_part(const UnreducedVector& values) const {
    std::vector<Rational> part(form_.first_slack);
    std::transform(values.begin(), values.begin() + form_.first_slack, part.begin(),
                   [](const Unreduced& value) { return value.reduced(); });
    return part;
  }

  /// A slack's column is a unit vector, so its reduced cost is its cost less its row's multiplier.
  std::vector<Rational> multipliers_of(const std::vector<Rational>& costs,
                                       const UnreducedVector& reduced_costs, int sign) const {
    std::vector<Rational> multipliers;
    for (Index k = form_.first_slack; k < size_; ++k) {
      Rational multiplier = (costs[k] - reduced_costs[k]).reduced();
      multipliers.push_back(sign > 0 ? std::move(multiplier) : -multiplier);
    }
    return multipliers;
  }

  LpResult optimum(const UnreducedVector& values, const UnreducedVector& reduced_costs) const {
    SparseVector objective;
    for (Index k = 0; k < form_.first_slack; ++k) {
      objective.push_back({k, form_.costs[k]});
    }
    return {.objective = form_.sign * evaluate(objective, values).reduced(),
            .primal = structural_part(values),
            .dual = multipliers_of(form_.costs, reduced_costs, form_.sign)};
  }

  /// If a variable is outside its bounds, and no nonbasic one can bring it closer.
  std::optional<LpResult> farkas_witness(Index basic, const UnreducedVector& values) const {
    std::vector<Rational> costs(size_);
    costs[basic] = stray(basic, values[basic]);
    const auto reduced_costs = costs[basic].is_zero() ? std::nullopt : reduce(costs);
    if (!reduced_costs || !is_least(values, *reduced_costs)) {
      return std::nullopt;
    }
    return LpResult{.outcome = LpOutcome::infeasible,
                    .dual = multipliers_of(costs, *reduced_costs, 1)};
  }

  /// If no bound ends the edge on which a variable moves against its reduced cost.
  std::optional<LpResult> ray_witness(Index nonbasic, const Examination& vertex) const {
    UnreducedVector move(size_);
    move[nonbasic].numerator = -vertex.reduced_costs[nonbasic].sign();
    const auto ray = move[nonbasic].sign() == 0 ? std::nullopt : with_basic_values(move);
    if (!ray) {
      return std::nullopt;
    }
    for (Index k = 0; k < size_; ++k) {
      if ((*ray)[k].sign() != 0 && bound(k, (*ray)[k].sign())) {
        return std::nullopt;
      }
    }
    return LpResult{.outcome = LpOutcome::unbounded,
                    .primal = structural_part(vertex.values),
                    .ray = structural_part(*ray)};
  }

  const StandardForm& form_;
  const std::vector<Status>& statuses_;
  Index size_;
  std::vector<Index> kernel_rows_;
  std::vector<Index> kernel_columns_;
  LiftingSolver solver_;
};

}  // namespace

std::optional<Examination> examine(const StandardForm& form, const LpGuess& guess) {
  return Examiner(form, guess.statuses).run(guess.culprit);
}

}  // namespace aliquot::detail
