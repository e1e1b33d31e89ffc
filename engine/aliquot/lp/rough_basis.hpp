#pragma once

#include <cstddef>
#include <random>
#include <vector>

#include "aliquot/lp/rough_inverse.hpp"
#include "aliquot/lp/rough_program.hpp"
#include "aliquot/lp/standard_form.hpp"

namespace aliquot::detail {

/// The state that the dual and the primal method share in floating point: a basis, its solution,
/// and working copies of the costs and bounds, which they may change a little to make headway.
/// Whatever the numbers do, the basis keeps its size.
class RoughBasis {
 public:
  static constexpr double least_pivot = 1e-9;

  /// It refers to the program.
  RoughBasis(const RoughProgram& rough, std::vector<Status> start);

  /// Makes a variable nonbasic, at this bound if it has it.
  void rest(Index k, Status status);

  /// Nonbasic variables follow their bounds.
  void set_bounds(std::vector<double> new_lower, std::vector<double> new_upper);

  /// How far a nonbasic variable's reduced cost is on the side that would have it move.
  double gain(Index k) const;

  /// Renews the factors. Slacks replace columns that seem to depend on the others.
  void factorize();

  /// These two also set the tolerances, which stay above the rounding error of what they sum.
  void compute_values();
  void compute_reduced_costs();

  void load_row(Index position);  ///< Sets `row` and `multipliers`.
  void load_column(Index k);      ///< Sets `column`.

  /// Whether the row and the column that are loaded agree on their common entry, the pivot.
  bool is_sound(Index position, Index entering) const;

  /// Moves the variable whose column is loaded, and the basic ones with it.
  void move(Index entering, double step);

  /// Pivots on the row and the column that are loaded.
  void exchange(Index position, Index entering, Status leaving_status);

  /// Between 1 and 2, to break ties.
  double jitter();

  /// How many steps one run of either method may take.
  std::size_t most_steps() const { return 1000 + 10 * values.size(); }

  const RoughProgram& program;
  RoughInverse inverse;
  std::vector<Index> basis;  ///< The variable at each position.
  double value_tolerance = 0;
  double cost_tolerance = 0;

  // For each variable.
  std::vector<double> costs;
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<Status> statuses;
  std::vector<double> values;
  std::vector<double> reduced_costs;  ///< Not kept up for fixed variables.
  std::vector<double> weights;  ///< If it is basic, about the squared length of its row of B⁻¹.

  Gathered row;           ///< Of the tableau, where variables are nonbasic and not fixed.
  Scattered multipliers;  ///< That row of B⁻¹.
  Scattered column;       ///< Of the tableau, by position.

 private:
  std::vector<double> mobility_;  ///< For each variable, 0 if it is basic or fixed, and else 1.
  Scattered by_position_;
  std::vector<double> by_variable_;  ///< All zero between calls.
  std::minstd_rand random_;
};

}  // namespace aliquot::detail
