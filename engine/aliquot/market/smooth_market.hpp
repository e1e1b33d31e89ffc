#pragma once

#include <vector>

#include "aliquot/market/guess.hpp"

namespace aliquot::detail {

/// The market in floating point, with each maximum softened at a temperature t. In log prices y,
///
///     f(y) = sum_x exp(y_x) + sum_i w_i t log sum_x exp((log v_ix - y_x) / t)
///
/// is smooth and strictly convex, and its gradient is price less spending. A row stands for all
/// groups with the same entries still in contention. Groups with one entry left are fixed spending.
class SmoothMarket {
 public:
  explicit SmoothMarket(const Game& game);

  /// Works out what each row spends where. A row's leader is its entry of most value for the price.
  void evaluate(const std::vector<double>& log_prices, double temperature);

  /// Drops the entries on which less than this part of both their row's money and their
  /// alternative's price was spent at the last evaluation, and merges rows that become equal.
  void drop_entries(double negligible);

  /// Each row's leader paired with each other entry, by falling spending at the last evaluation.
  std::vector<Tie> ties() const;

  /// For each group of the game, its alternative of most value for the price.
  std::vector<Index> homes(const std::vector<double>& log_prices) const;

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

  const Game& game_;
  std::vector<double> log_values_;
  Rows rows_;
  std::vector<double> fixed_spending_;
  std::vector<double> portions_;  ///< Of its row's money, for each entry.
  std::vector<double> spending_;
};

}  // namespace aliquot::detail
