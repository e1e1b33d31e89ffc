#include "aliquot/ballots/preflib/ballots.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

PreflibBallots::PreflibBallots(ElectionBuilder& election, PreflibRule rule)
    : election_(election),
      rule_(std::move(rule)),
      last_listed_(election.game().alternative_count()) {}

void PreflibBallots::parse(std::string_view order) {
  ++ballot_;
  listed_.clear();
  tier_ends_.clear();
  while (!order.empty()) {
    const bool is_braced = order.starts_with('{');
    const std::size_t end = std::min(order.find(is_braced ? '}' : ','), order.size());
    if (is_braced && end == order.size()) {
      throw InputError("a brace opens, and none closes it");
    }
    if (end == 0) {
      throw InputError("a comma has no alternative before it");
    }
    list_tier(is_braced ? order.substr(1, end - 1) : order.substr(0, end));
    order = trim_blanks(order.substr(is_braced ? end + 1 : end));
    if (!order.empty() && !order.starts_with(',')) {
      throw InputError(fmt::format("a comma should come before {}", quote(order)));
    }
    order = trim_blanks(order.substr(order.empty() ? 0 : 1));
  }
  check_shape();
}

void PreflibBallots::list_tier(std::string_view ids) {
  for (ids = trim_blanks(ids); !ids.empty();) {
    const std::size_t end = std::min(ids.find(','), ids.size());
    const Index alternative = election_.alternative(trim_blanks(ids.substr(0, end)));
    if (std::exchange(last_listed_[alternative], ballot_) == ballot_) {
      election_.warn("a ballot repeats an alternative, which counts once, at its first place");
    } else {
      listed_.push_back(alternative);
    }
    ids.remove_prefix(std::min(end + 1, ids.size()));
  }
  tier_ends_.push_back(listed_.size());
}

void PreflibBallots::check_shape() {
  if (rule_.category_count && tier_ends_.size() > *rule_.category_count) {
    throw InputError(fmt::format("the ballot has {} categories, but the header gives {}",
                                 tier_ends_.size(), *rule_.category_count));
  }
  if (rule_.category_count && tier_ends_.size() < *rule_.category_count) {
    election_.warn("a ballot has fewer categories than the header gives; they count as the first");
  }
  if (rule_.is_complete && listed_.size() < last_listed_.size()) {
    election_.warn("a ballot leaves out alternatives, though DATA TYPE says that it is complete");
  }
}

Index PreflibBallots::rank_id(std::size_t ranked_lower) {
  while (rank_ids_.size() <= ranked_lower) {
    rank_ids_.push_back(election_.game().value_id(rank_ids_.size() + 1));
  }
  return rank_ids_[ranked_lower];
}

void PreflibBallots::add_values() {
  for (std::size_t tier = 0; tier < tier_ends_.size(); ++tier) {
    const std::size_t end = tier_ends_[tier];
    if (rule_.approves && !rule_.approves(tier)) {
      continue;
    }
    for (std::size_t place = tier == 0 ? 0 : tier_ends_[tier - 1]; place < end; ++place) {
      election_.add_value(listed_[place],
                          rule_.approves ? GameBuilder::one : rank_id(listed_.size() - end));
    }
  }
}

}  // namespace aliquot::detail
