#pragma once

#include <optional>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/flow/levels.hpp"
#include "aliquot/market/critical.hpp"

namespace aliquot::detail {

/// Positive prices of about the right size, found without floating point.
Prices opening_prices(const Market& market);

/// The minor steps of the market method, which lower the convex function
///
///     F(y) = sum over x of T_x(y_x) + sum over i of w_i max over x of (u_ix - y_x).
///
/// Here y and u are the marks of prices and values, and the slope of T_x is what x takes.
///
/// A cluster is a set of alternatives joined by ties, with the groups that pay for them. Moving its
/// prices toward taking its money lowers F for as long as each group has a critical alternative in
/// its own cluster. A minor step moves one cluster until it takes its money, or until a tie with
/// another cluster arises; then the two merge, and go on as one.
///
/// The most underpriced level moves first, or else the most overpriced. No other level can block
/// it at once, so each call lowers F. At the end every cluster takes its money, so a forest of ties
/// determines F. There are finitely many forests and none comes twice: the method ends.
///
/// Moving one cluster at a time keeps every price a chain of gaps between values, from one anchor.
/// Moving all together would make each step's length a quotient of sums of prices, and numbers
/// would double in length from step to step.
class Repair {
 public:
  Repair(const Market& market, Meter& meter);

  /// Better prices, given the critical sets and levels at these.
  Prices improve(Prices prices, const CriticalSets& critical, const Levels& levels);

 private:
  /// An alternative's price is its base price after the move of its cluster.
  struct Cluster {
    std::vector<Index> alternatives;
    std::vector<Index> groups;
    Integer money;
    Takers takers;
    Rational move;
    FixedLog move_mark = 0;
    std::optional<Integer> fine_move_mark;
  };

  /// A group's entry outside its cluster, which may become as good as its anchor.
  struct Rival {
    std::size_t anchor;
    std::size_t entry;
  };

  /// The slack is by how much the entry's gap exceeds the anchor's.
  struct Near {
    FixedLog slack_mark;
    Rival rival;
  };

  /// The first tie that a moving cluster meets, after it rises or falls by `room`.
  struct Obstacle {
    Index cluster;
    Rational room;
  };

  std::vector<Index> form_clusters(const CriticalSets& critical, const Levels& levels);
  void settle(Index cluster);
  std::optional<Obstacle> nearest_obstacle(Index cluster, bool rising, FixedLog reach);
  void consider(const Rival& rival);
  void keep_finely_nearest();
  Integer fine_gap(std::size_t position);
  std::optional<Obstacle> exactly_nearest(bool rising);
  FixedLog value_for_price(std::size_t position) const;
  Index cluster_at(std::size_t position) const;
  Index merge(Index a, Index b);

  const Market& market_;
  const Gauge& gauge_;
  Meter& meter_;
  Lists valuers_;                      ///< For each alternative, the groups that value it.
  std::vector<Index> valuer_offsets_;  ///< Beside these, where in her row each has it.

  Prices base_;
  std::vector<FixedLog> base_marks_;
  FineMarks fine_base_marks_;
  std::vector<Cluster> clusters_;
  std::vector<Index> cluster_of_;
  std::vector<std::size_t> anchor_;  ///< For each group, a critical entry in its cluster.

  FixedLog least_slack_mark_ = 0;
  std::vector<Near> closest_;
};

}  // namespace aliquot::detail
