#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "aliquot/lp/rough_program.hpp"
#include "aliquot/lp/standard_form.hpp"

namespace aliquot::detail {

/// Shrinks a program in floating point, and turns a basis of the smaller one into one of the whole.
/// An error here only makes that a worse start.
///
/// Slacks count as variables, and fixed variables as constants. Then three rules cover empty,
/// singleton, doubleton, redundant and forcing rows, and free column singletons:
///  - a row that holds at just one point fixes its variables;
///  - a row that keeps a variable within its bounds substitutes for it;
///  - a row of two variables substitutes for one, whose bounds pass to the other.
///
/// Each removes a row, which is why it stops; restore() makes one variable of that row basic.
class Presolve {
 public:
  explicit Presolve(const RoughProgram& program);

  const RoughProgram& smaller() const { return smaller_; }

  /// From a basis of the smaller program, and its reduced costs. It is optimal if that one is.
  std::vector<Status> restore(const std::vector<Status>& statuses,
                              const std::vector<double>& reduced_costs) const;

 private:
  /// The range of a row's sum, as its finite part and the number of its infinite terms.
  struct Extreme {
    double sum = 0;
    int infinite = 0;
  };

  struct Removal {
    Index row;
    RoughVector loose;    ///< Its entries whose variables were not fixed.
    int forced_side = 0;  ///< 1 if it forced each term to its greatest, −1 to its least.
    RoughEntry substituted{no_index, 0};
    RoughEntry heir{no_index, 0};     ///< The other variable of a row of two.
    std::array<bool, 2> inherited{};  ///< Whether that took its lower, and its upper bound.
    bool fixed_heir = false;
  };

  bool is_fixed(Index k) const { return whole_.lower[k] == whole_.upper[k]; }
  double extreme_of(RoughEntry term, int side) const;
  Extreme extreme_of(const RoughVector& terms, double constant, int side) const;

  bool try_to_remove(Index row);
  bool force(Removal& removal, double constant);
  bool substitute(Removal& removal, double constant);
  bool is_cheap(const Removal& removal, RoughEntry pivot) const;
  bool pass_bounds(Removal& removal, double constant);
  void subtract_row(Index row, RoughEntry pivot, Index target);
  void build_smaller();

  static RoughEntry choose_basic(const Removal& removal, std::vector<Status>& statuses,
                                 const std::vector<double>& reduced_costs);

  RoughProgram whole_;  ///< As the rules have changed it. Its columns tell only where to look.
  std::vector<Index> column_counts_;  ///< In the rows that remain.
  std::vector<bool> is_removed_;      ///< For each row.
  std::vector<Index> slots_;          ///< Where the row being updated keeps each variable.
  std::ptrdiff_t allowance_ = 0;      ///< The entries that substitutions may still handle.
  std::vector<Removal> removals_;
  RoughProgram smaller_;
  std::vector<Index> origins_;  ///< Of the smaller program's variables.
};

}  // namespace aliquot::detail
