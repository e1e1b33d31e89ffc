#pragma once

#include <vector>

#include "aliquot/market/guess.hpp"

namespace aliquot::detail {

/// The market in floating point, with each maximum softened at a temperature t. With the budget as
/// the unit, and y and u for the logarithms of prices and values,
///
///     f(y) = sum_x T_x(y_x) + sum_i w_i t log sum_x exp((u_ix - y_x) / t)
///
/// is smooth and convex. The slope of T_x is what x takes, so the gradient is that less spending.
/// In a market of differences, y and u are the prices and values themselves. A row stands for all
/// groups with the same entries still in contention. Groups with one entry left are fixed spending.
class SmoothMarket {
 public:
  explicit SmoothMarket(const Market& market);

  /// The logarithm of an amount of money, as a part of the budget.
  double log_part(const Rational& money) const;

  /// Works out what each row spends where. A row's leader is its entry of most value for the price.
  void evaluate(const std::vector<double>& marks, double temperature);

  /// Drops the entries on which less than this part of both their row's money and their
  /// alternative's price was spent at the last evaluation, and merges rows that become equal.
  void drop_entries(double negligible);

  /// Each row's leader paired with each other entry, by falling spending at the last evaluation.
  std::vector<Tie> ties() const;

  /// For each group, its alternative of most value for the price.
  std::vector<Index> homes(const std::vector<double>& marks) const;

  const Lists& rows() const { return rows_.columns; }
  double money(Index row) const { return rows_.money[row]; }
  double portion(std::size_t position) const { return portions_[position]; }
  std::size_t leader(Index row) const;

  /// For each alternative. Zero just for those that nobody values.
  const std::vector<double>& spending() const { return spending_; }

 private:
  struct Rows {
    Lists columns;
    std::vector<Index> value_ids;
    std::vector<double> money;
  };

  const Market& market_;
  double log_budget_;
  std::vector<double> value_marks_;
  Rows rows_;
  std::vector<double> fixed_spending_;
  std::vector<double> portions_;  ///< Of its row's money, for each entry.
  std::vector<double> spending_;
};

}  // namespace aliquot::detail
