#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "aliquot/ballots/election_builder.hpp"
#include "aliquot/text/header.hpp"
#include "aliquot/text/item_list.hpp"
#include "aliquot/text/number_cache.hpp"

namespace aliquot::detail {

enum class VoteType { approval, choose_one, cumulative, scoring, ordinal };

VoteType parse_vote_type(std::string_view name);

/// Turns the rows of a Pabulib VOTES section into values, by the table in docs/inputs.md.
class PabulibBallots {
 public:
  PabulibBallots(ElectionBuilder& election, const Header& header, VoteType type,
                 const Rational& default_score, const ReadOptions& options);

  /// Adds the row's values to the election's open ballot.
  void add_values(const RowScanner& row);

  /// The last one that is read.
  std::size_t last_column() const { return std::max(vote_column_, points_column_.value_or(0)); }
  bool has_points() const { return points_column_.has_value(); }

 private:
  Index score_id(const Rational& score);
  void add_approvals();
  void mark_listed();
  void drop_repeats(std::string_view warning);
  void add_ranks();
  void add_points(std::string_view points);
  void add_default_scores();

  ElectionBuilder& election_;
  const ReadOptions& options_;
  VoteType type_;
  std::size_t vote_column_;
  std::optional<std::size_t> points_column_;
  Index default_score_ = GameBuilder::zero;
  ItemList projects_;
  ItemList scores_;
  NumberCache points_;
  std::vector<Index> rank_ids_;  ///< Of the values 1, 2, ...

  std::size_t ballot_ = 0;
  std::span<Index> listed_;
  std::vector<std::size_t> last_listed_;  ///< For each project, the last ballot that has it.
  bool has_repeat_ = false;
};

}  // namespace aliquot::detail
