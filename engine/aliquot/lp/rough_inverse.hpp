#pragma once

#include <cstddef>
#include <vector>

#include "aliquot/lp/elimination.hpp"
#include "aliquot/lp/rough_vector.hpp"

namespace aliquot::detail {

/// A matrix that is triangular in some order of its positions, held by columns and by rows.
class Triangle {
 public:
  /// The others of each column lie at the positions of earlier ones.
  explicit Triangle(std::vector<Eta<double>> columns);

  void solve_column(Scattered& v);  ///< Replaces v by T⁻¹v.
  void solve_row(Scattered& v);     ///< Replaces v by vT⁻¹.

  /// Clears the row of a position, gives it this column, and makes it the last.
  void replace(Index position, double reciprocal, const Gathered& column);

  double reciprocal(Index position) const { return reciprocals_[position]; }
  std::size_t first_size() const { return first_size_; }  ///< In entries.

 private:
  template <int Direction>
  void solve(Scattered& v, const std::vector<RoughVector>& lines);
  template <int Direction>
  int solve_while_sparse(Scattered& v, const std::vector<RoughVector>& lines);
  bool settle(Scattered& v, Index position, const RoughVector& line) const;

  std::vector<RoughVector> columns_;  ///< These two leave out the diagonal.
  std::vector<RoughVector> rows_;
  std::vector<double> reciprocals_;  ///< Of the diagonal.
  std::vector<Index> order_;         ///< It has no_index where a position has moved away.
  std::vector<int> ranks_;           ///< Of each position, in that order.
  std::vector<int> queue_;
  std::size_t first_size_ = 0;
};

/// A basis B in floating point, as LU factors with Forrest and Tomlin's updates. An exchange puts
/// the new column into U, moves its position to the end of U's order, and clears that row by a row
/// operation.
class RoughInverse {
 public:
  explicit RoughInverse(Factors<double> factors = {});

  /// Replace v by B⁻¹v, or by vB⁻¹. To prepare an exchange, say which v is the column that is to
  /// enter, and which the unit row of the position that it is to take.
  void solve_column(Scattered& v, bool enters = false);
  void solve_row(Scattered& v, bool leaves = false);

  /// `pivot` is the solved column at that position.
  void exchange(Index position, double pivot);

  std::size_t exchanges() const { return row_operations_.size(); }

  /// Whether the updates have cost the solves about as much as fresh factors would.
  bool is_worn() const;

 private:
  Triangle lower_;
  std::vector<Eta<double>> row_operations_;  ///< Each adds its `others` to its position.
  Triangle upper_;

  Gathered spike_;           ///< The entering column, before the solve with U.
  Gathered row_of_inverse_;  ///< The leaving row of U⁻¹.

  // In entries.
  std::size_t update_size_ = 0;
  std::size_t update_effort_ = 0;
};

}  // namespace aliquot::detail
