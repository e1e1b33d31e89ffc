#pragma once

#include <cstdint>
#include <type_traits>
#include <vector>

#include "aliquot/base/threads.hpp"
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
  /// `entries` has a row for each group, and its number ids lead to `value_marks`.
  SmoothMarket(const Market& market, const SparseRows& entries, std::vector<double> value_marks);

  /// The logarithm of an amount of money, as a part of the budget.
  double log_part(const Rational& money) const;

  /// Works out what each row spends where. A row's leader is its entry of most value for the price.
  void evaluate(const std::vector<double>& marks, double temperature);

  /// Drops the entries on which less than this part of both their row's money and their
  /// alternative's price was spent at the last evaluation, and merges rows that become equal.
  /// Unless it is the last time, it waits until there are many to drop.
  void drop_entries(double negligible, bool is_last);

  /// Ties pair each row's leader with each other entry, by falling spending at the last evaluation.
  Guess guess(const std::vector<double>& marks) const;

  /// Calls visit(row, start, length) for each row. A short length is a constant, so that loops over
  /// it unroll.
  template <typename Visit>
  void for_each_row(Visit visit) const {
    visit_rows(0, rows().size(), visit);
  }

  /// The same, where visit(sums, row, start, length) adds to a vector. A large market is taken in
  /// two halves, whatever the number of threads, so that sums are always rounded alike. The second
  /// half then adds to what blank() makes, and that is returned; otherwise an empty vector is.
  template <typename Sums, typename Blank, typename Visit>
  Sums sum_in_halves(Sums& sums, Blank blank, Visit visit) const {
    const auto add_up = [&](Sums& to, Index first, Index last) {
      visit_rows(first, last,
                 [&](Index row, std::size_t start, auto length) { visit(to, row, start, length); });
    };
    Sums more;
    if (const Index middle = second_half(); middle == rows().size()) {
      add_up(sums, 0, middle);
    } else {
      side_by_side([&] { add_up(sums, 0, middle); },
                   [&] { add_up(more = blank(), middle, rows().size()); });
    }
    return more;
  }

  const Lists& rows() const { return rows_.columns; }
  double money(Index row) const { return rows_.money[row]; }
  double portion(std::size_t position) const { return portions_[position]; }
  std::size_t leader(Index row) const;

  /// For each alternative. Zero just for those that nobody values.
  const std::vector<double>& spending() const { return spending_; }

  /// For each alternative, the temperature times how fast its spending falls as its mark rises.
  const std::vector<double>& mobility() const { return mobility_; }

 private:
  template <std::size_t N>
  using Length = std::integral_constant<std::size_t, N>;

  /// Its first row, or the number of rows if there are too few entries to be worth a thread.
  Index second_half() const;

  template <typename Visit>
  void visit_rows(Index row, Index last, Visit visit) const {
    const auto visit_all_of = [&](auto length) {
      for (; row < last && rows()[row].size() == length; ++row) {
        visit(row, rows().start(row), length);
      }
    };
    visit_all_of(Length<2>());
    visit_all_of(Length<3>());
    visit_all_of(Length<4>());
    visit_all_of(Length<5>());
    while (row < last) {  // NOLINT(bugprone-infinite-loop): the call moves `row` on
      visit_all_of(rows()[row].size());
    }
  }

  /// Rows of one length stand together, so that the processor can foresee where each ends.
  struct Rows {
    Lists columns;
    std::vector<Index> value_ids;
    std::vector<double> money;
  };

  template <typename Factor>
  void share_out(const std::vector<double>& factors, Factor factor_at);
  bool evaluate_by_factors(const std::vector<double>& marks, double sharpness);
  std::vector<std::uint8_t> contenders(double negligible) const;
  void keep_entries(const std::vector<std::uint8_t>& is_kept, std::size_t kept_count);
  void merge_equal_rows();
  std::vector<Index> homes(const std::vector<double>& marks) const;

  const Market& market_;
  const SparseRows& entries_;
  double log_budget_;
  std::vector<double> value_marks_;
  Rows rows_;
  std::vector<double> fixed_spending_;
  std::vector<double> portions_;  ///< Of its row's money, for each entry.
  std::vector<double> spending_;
  std::vector<double> mobility_;
};

}  // namespace aliquot::detail
