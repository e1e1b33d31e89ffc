#include "aliquot/lp/guess.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <random>
#include <utility>

#include "aliquot/lp/crash.hpp"
#include "aliquot/lp/rough_inverse.hpp"
#include "aliquot/lp/rough_program.hpp"

namespace aliquot::detail {
namespace {

/// The dual simplex method in floating point, with Forrest and Goldfarb's steepest edge and
/// Harris's ratio test. It needs no phase 1: a missing bound counts as a distant one, so any basis
/// is dual feasible once each nonbasic variable is at the bound that its reduced cost favours. Each
/// round of steps begins with fresh factors and values. Whatever the numbers do, the basis keeps
/// its size, and a cap on the rounds makes it stop.
class RoughSimplex {
 public:
  RoughSimplex(const LinearProgram& program, Meter& meter)
      : meter_(meter),
        program_(program),
        statuses_(program_.columns.size(), Status::at_lower),
        basis_(crash_basis(program_)),
        values_(program_.columns.size()),
        weights_(values_.size(), 1),
        by_variable_(values_.size()) {
    for (const Index k : basis_) {
      statuses_[k] = Status::basic;
    }
  }

  std::vector<Status> run() && {
    nudge_costs();
    minimize();
    for (int widening = 0; widening < 2 && leans_on_distant_bound(); ++widening) {
      distant_ *= first_distance;
      minimize();
    }
    if (leans_on_distant_bound()) {
      // The program looks unbounded, and the best start for finding a ray is a feasible one.
      std::ranges::fill(program_.costs, 0);
      minimize();
    }
    return std::move(statuses_);
  }

 private:
  static constexpr int steps_per_round = 64;
  static constexpr double tolerance = 1e-9;  ///< For bounds, reduced costs and pivots.
  static constexpr double least_weight = 1e-4;
  static constexpr double pivot_drift =
      1e-4;  ///< Between a row and a column, if factors are sound.
  static constexpr double first_distance = 1e6;

  void minimize() {
    for (std::size_t round = 0; round < 100 + basis_.size() && begin_round(); ++round) {
      int steps = 0;
      while (steps < steps_per_round && step()) {
        ++steps;
      }
      if (steps == 0) {
        break;
      }
    }
  }

  /// Uneven nudges, each toward a bound that exists, break the ties on which the method would
  /// stall.
  void nudge_costs() {
    std::minstd_rand random;
    for (Index k = 0; k < size_of(values_); ++k) {
      if (statuses_[k] != Status::basic) {
        const int side =
            std::isfinite(program_.lower[k]) ? 1 : -int{std::isfinite(program_.upper[k])};
        program_.costs[k] += side * 100 * tolerance * (1 + std::ldexp(random(), -31));
      }
    }
  }

  bool leans_on_distant_bound() const {
    for (Index k = 0; k < size_of(values_); ++k) {
      if ((statuses_[k] == Status::at_lower && std::isinf(program_.lower[k])) ||
          (statuses_[k] == Status::at_upper && std::isinf(program_.upper[k]))) {
        return true;
      }
    }
    return false;
  }

  /// Makes a variable nonbasic.
  void rest(Index k, Status status) {
    const double lower = program_.lower[k];
    const double upper = program_.upper[k];
    statuses_[k] = status;
    values_[k] = 0;
    if (status == Status::at_lower) {
      values_[k] = std::isfinite(lower) ? lower : std::min(upper, 0.0) - distant_;
    } else if (status == Status::at_upper) {
      values_[k] = std::isfinite(upper) ? upper : std::max(lower, 0.0) + distant_;
    }
  }

  bool begin_round() {
    if (!inverse_.factorize(program_, basis_)) {
      return false;
    }
    reduced_costs_ = program_.costs;
    RoughVector basic_costs;
    for (Index position = 0; position < size_of(basis_); ++position) {
      basic_costs.push_back({position, program_.costs[basis_[position]]});
    }
    for (const auto& [k, value] : combine_rows(inverse_.solve_row(basic_costs))) {
      reduced_costs_[k] -= value;
    }
    RoughVector remainder;
    for (Index k = 0; k < size_of(values_); ++k) {
      values_[k] = 0;
      if (statuses_[k] != Status::basic) {
        rest(k, favoured_side(k));
        for (const auto& [row, value] : program_.columns[k]) {
          remainder.push_back({row, -value * values_[k]});
        }
      }
    }
    for (const auto& [position, value] : inverse_.solve_column(remainder)) {
      values_[basis_[position]] = value;
    }
    return true;
  }

  Status favoured_side(Index k) const {
    if (std::abs(reduced_costs_[k]) > 10 * tolerance) {
      return reduced_costs_[k] > 0 ? Status::at_lower : Status::at_upper;
    }
    if (std::isfinite(program_.lower[k]) != std::isfinite(program_.upper[k])) {
      return std::isfinite(program_.lower[k]) ? Status::at_lower : Status::at_upper;
    }
    return std::isfinite(program_.lower[k]) ? statuses_[k] : Status::at_zero;
  }

  /// A sum of rows of [A I], in the nonbasic columns.
  RoughVector combine_rows(const RoughVector& multipliers) {
    std::vector<Index> touched;
    for (const auto& [row, multiplier] : multipliers) {
      for (const auto& [k, value] : program_.rows[row]) {
        if (statuses_[k] != Status::basic) {
          if (by_variable_[k] == 0) {
            touched.push_back(k);
          }
          by_variable_[k] += multiplier * value;
        }
      }
    }
    RoughVector sum;
    sum.reserve(touched.size());
    for (const Index k : touched) {
      if (const double value = std::exchange(by_variable_[k], 0); value != 0) {
        sum.push_back({k, value});
      }
    }
    return sum;
  }

  /// The position of the basic variable that is furthest outside its bounds, for its weight.
  Index choose_leaving() const {
    Index best = no_index;
    double greatest = 0;
    for (Index position = 0; position < size_of(basis_); ++position) {
      const Index k = basis_[position];
      const double gap = std::max(program_.lower[k] - values_[k], values_[k] - program_.upper[k]);
      if (gap > tolerance && gap * gap > greatest * weights_[k]) {
        greatest = gap * gap / weights_[k];
        best = position;
      }
    }
    return best;
  }

  /// Of the variables that can move the leaving one in `direction`, those whose reduced costs are
  /// within the tolerance of being the first to reach 0; and of those, the largest pivot.
  std::optional<RoughEntry> ratio_test(const RoughVector& row, double direction) const {
    double limit = std::numeric_limits<double>::infinity();
    std::vector<std::pair<double, RoughEntry>> near;
    for (const auto& [k, value] : row) {
      const bool rises = direction * value < 0;
      const double size = std::abs(value);
      const double room = rises ? reduced_costs_[k] : -reduced_costs_[k];
      if (room <= limit * size && size > tolerance &&
          statuses_[k] != (rises ? Status::at_upper : Status::at_lower) &&
          program_.lower[k] != program_.upper[k]) {
        limit = std::min(limit, std::max(room + tolerance, 0.0) / size);
        near.emplace_back(room / size, RoughEntry{k, value});
      }
    }
    std::optional<RoughEntry> best;
    for (const auto& [ratio, entry] : near) {
      if (ratio <= limit && (!best || std::abs(entry.value) > std::abs(best->value))) {
        best = entry;
      }
    }
    return best;
  }

  /// False if the basis looks optimal, the program looks infeasible, or the factors have decayed.
  bool step() {
    meter_.checkpoint("simplex, guessing");
    const Index position = choose_leaving();
    if (position == no_index) {
      return false;
    }
    const Index leaving = basis_[position];
    const bool must_rise = values_[leaving] < program_.lower[leaving];
    const RoughVector multipliers = inverse_.solve_row({{position, 1}});
    const RoughVector row = combine_rows(multipliers);
    const std::optional<RoughEntry> chosen = ratio_test(row, must_rise ? 1 : -1);
    if (!chosen) {
      return false;
    }
    const auto [entering, pivot] = *chosen;
    const RoughVector column = inverse_.solve_column(program_.columns[entering]);
    const auto same_pivot = std::ranges::find(column, position, &RoughEntry::index);
    if (same_pivot == column.end() || std::abs(same_pivot->value / pivot - 1) > pivot_drift) {
      return false;
    }

    const double dual_step = reduced_costs_[entering] / pivot;
    for (const auto& [k, rate] : row) {
      reduced_costs_[k] -= dual_step * rate;
    }
    reduced_costs_[leaving] = -dual_step;
    const double primal_step =
        (values_[leaving] - (must_rise ? program_.lower[leaving] : program_.upper[leaving])) /
        pivot;
    for (const auto& [at, rate] : column) {
      values_[basis_[at]] -= primal_step * rate;
    }
    values_[entering] += primal_step;
    update_weights(entering, pivot, multipliers, column);

    rest(leaving, must_rise ? Status::at_lower : Status::at_upper);
    statuses_[entering] = Status::basic;
    basis_[position] = entering;
    inverse_.exchange(position, column);
    ++meter_.work.pivots;
    return true;
  }

  /// An exchange subtracts a multiple of the pivot's row of B⁻¹, `multipliers`, from each other
  /// row.
  void update_weights(Index entering, double pivot, const RoughVector& multipliers,
                      const RoughVector& column) {
    double weight = 0;
    for (const RoughEntry& entry : multipliers) {
      weight += entry.value * entry.value;
    }
    std::vector<double> overlaps(basis_.size());
    for (const auto& [position, overlap] : inverse_.solve_column(multipliers)) {
      overlaps[position] = overlap;
    }
    for (const auto& [position, rate] : column) {
      const double multiple = rate / pivot;
      double& other = weights_[basis_[position]];
      other =
          std::max(other + multiple * (multiple * weight - 2 * overlaps[position]), least_weight);
    }
    weights_[entering] = weight / (pivot * pivot);
  }

  Meter& meter_;
  RoughProgram program_;
  RoughInverse inverse_;
  double distant_ = first_distance;  ///< How far away a missing bound is taken to be.
  std::vector<Status> statuses_;
  std::vector<Index> basis_;  ///< The variable at each position.
  std::vector<double> values_;
  std::vector<double> reduced_costs_;  ///< Of the nonbasic variables.
  std::vector<double> weights_;  ///< For each basic variable, the squared length of its row of B⁻¹.
  std::vector<double> by_variable_;  ///< Scratch space, all zero between steps.
};

}  // namespace

std::vector<Status> guess_basis(const LinearProgram& program, Meter& meter) {
  return RoughSimplex(program, meter).run();
}

}  // namespace aliquot::detail
