#pragma once

#include <cstddef>
#include <vector>

#include "aliquot/game/profile.hpp"

namespace aliquot::detail {

/// What agents get out of a distribution: in the linear and Leontief models their utility, and in
/// the l1 model the overlap with their peak.
///
/// All three have one form. A benefit is a sum of *terms* with positive coefficients, and a term is
/// the least of its *pieces*, each a multiple of one amount. A linear agent has a term of one piece
/// for each alternative, and a Leontief agent one term with a piece for each. An l1 agent has the
/// terms min(amount, peak), where the peak is a multiple of `constant`, whose amount is always 1.
struct Benefits {
  /// For a game that has no other models.
  Benefits(const Game& game, Model model);

  Index term_count() const { return pieces.columns.size(); }

  Index constant;                ///< One past the alternatives.
  SparseRows pieces;             ///< A row for each term. A piece is known by its position.
  SparseRows terms;              ///< A row for each group, and in any order a column for each term.
  std::vector<Rational> totals;  ///< Each term's coefficient in the welfare.
};

/// The benefits at one distribution. They are multiplied by its common denominator, so that
/// comparing and adding them takes no long gcd.
class Valuation {
 public:
  Valuation(const Benefits& benefits, const Distribution& distribution);

  const Integer& scale() const { return scale_; }

  /// The first of a term's least pieces.
  std::size_t lowest_piece(Index term) const { return lowest_pieces_[term]; }

  Rational of_piece(std::size_t piece) const;
  const Rational& of_term(Index term) const { return term_values_[term]; }
  Rational of_group(Index group) const;

  /// How much more she gets here, times both scales.
  Rational gain_over(const Valuation& other, Index group) const {
    return of_group(group) * other.scale_ - other.of_group(group) * scale_;
  }

  /// The sum of all agents' benefits. This one is not scaled.
  Rational welfare() const;

 private:
  const Benefits& benefits_;
  Integer scale_ = 1;
  std::vector<Rational> amounts_;
  std::vector<std::size_t> lowest_pieces_;
  std::vector<Rational> term_values_;
};

}  // namespace aliquot::detail
