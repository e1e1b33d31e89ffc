#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "aliquot/ballots/election_builder.hpp"

namespace aliquot::detail {

struct PreflibRule {
  std::function<bool(std::size_t)> approves{};  ///< Of a category's position; none for rankings.
  std::optional<std::uint64_t> category_count{};
  bool is_complete = false;  ///< Whether each ballot should list every alternative.
};

/// Turns PrefLib's orders, such as "3,{1,4},2", into values by the table in docs/inputs.md. What
/// stands between two commas outside braces is a tier: a place in a ranking, or a category.
class PreflibBallots {
 public:
  PreflibBallots(ElectionBuilder& election, PreflibRule rule);

  void parse(std::string_view order);

  /// Adds the values of the last order parsed to the election's open ballot.
  void add_values();

 private:
  void list_tier(std::string_view ids);
  void check_shape();
  Index rank_id(std::size_t ranked_lower);

  ElectionBuilder& election_;
  PreflibRule rule_;
  std::vector<Index> rank_ids_;  ///< Of the values 1, 2, ...

  std::size_t ballot_ = 0;
  std::vector<Index> listed_;
  std::vector<std::size_t> tier_ends_;    ///< Positions in listed_.
  std::vector<std::size_t> last_listed_;  ///< For each alternative, the last ballot that has it.
};

}  // namespace aliquot::detail
