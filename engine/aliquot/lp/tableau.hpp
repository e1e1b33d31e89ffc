#pragma once

#include <cstddef>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/lp/elimination.hpp"
#include "aliquot/lp/standard_form.hpp"

namespace aliquot::detail {

/// The equations of a standard form, solved for a basis B. The tableau B⁻¹[A I] is never stored: a
/// row or a column is computed on demand from a product of etas, which are the LU factors of an
/// earlier basis and one more for each exchange since.
class Tableau {
 public:
  /// The slacks are the first basis. It refers to the form.
  Tableau(const StandardForm& form, Meter& meter);

  bool is_basic(Index variable) const { return positions_[variable] != no_index; }

  /// Makes these variables, one for each row, the basis. If it is singular, returns false instead.
  bool install(const std::vector<Index>& variables);

  /// How much each basic variable falls when these nonbasic ones rise, each by its weight.
  SparseVector combine_columns(const SparseVector& weights);

  /// The sum of the rows of some basic variables, each times its weight, in the nonbasic columns.
  SparseVector combine_rows(const SparseVector& weights);

  /// `column` is that of `entering`, and has an entry for `leaving`.
  void exchange(Index entering, Index leaving, SparseVector column);

 private:
  Meter& meter_;
  const StandardForm& form_;
  std::vector<Index> basis_;         ///< The variable at each position.
  std::vector<Index> positions_;     ///< Of each variable, or no_index if it is nonbasic.
  std::vector<Eta<Rational>> etas_;  ///< Their product is B.

  // Sizes, in entries, from which exchange() tells when fresh factors will pay for themselves.
  std::size_t factor_size_ = 0;
  std::size_t update_size_ = 0;
  std::size_t update_effort_ = 0;

  // Dense scratch space, which is all zero between calls.
  std::vector<Rational> by_position_;
  std::vector<Rational> by_variable_;
};

}  // namespace aliquot::detail
