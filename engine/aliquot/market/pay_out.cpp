#include "aliquot/market/pay_out.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace aliquot::detail {

Cashier::Cashier(const Game& game, ProfileBuilder& builder, Levels flow,
                 std::vector<Rational> paid_parts)
    : game_(game),
      builder_(builder),
      flow_(std::move(flow)),
      paid_parts_(std::move(paid_parts)),
      used_up_(flow_.shipments.sinks.size()) {}

/// From the source's shipments at and after the position `at`.
void Cashier::add_from_several(Index group, Index source, std::size_t at) {
  const Lists& sinks = flow_.shipments.sinks;
  std::vector<Integer>& left = flow_.shipments.amounts;
  const Index level = flow_.level_of_sink[sinks.item(at)];
  const Integer& scale = flow_.levels[level].scale;
  Integer due = game_.detail().money[group] * scale;
  if (due < left[at]) {
    left[at] -= due;
    add_pure_strategy(group, sinks.item(at));
    return;
  }
  const Integer denominator = scale * game_.detail().total_money * game_.count(group);
  for (; !due.is_zero(); ++at) {
    const Integer shipped = std::min(due, left[at]);
    if (sinks.item(at) < game_.alternative_count()) {
      const Rational amount(shipped, denominator);
      builder_.pay(sinks.item(at),
                   builder_.amount_id(paid_parts_.empty() ? amount : amount * paid_parts_[level]));
    }
    due -= shipped;
    left[at] -= shipped;
    used_up_[source] += left[at].is_zero() ? 1U : 0U;
  }
  builder_.close_strategy();
}

void Cashier::add_pure_strategy(Index group, Index sink) {
  if (sink >= game_.alternative_count()) {
    builder_.close_strategy();
  } else if (paid_parts_.empty()) {
    builder_.add_pure_strategy(sink);
  } else {
    const Index level = flow_.level_of_sink[sink];
    const auto [pair, is_new] =
        part_shares_.add(std::array{game_.detail().weight_ids[group], level});
    if (is_new) {
      part_share_ids_.push_back(builder_.amount_id(game_.share(group) * paid_parts_[level]));
    }
    builder_.pay(sink, part_share_ids_[pair]);
    builder_.close_strategy();
  }
}

Profile pay_out(const Game& game, Levels flow, std::span<const Index> source_of) {
  ProfileBuilder builder(game);
  Cashier cashier(game, builder, std::move(flow));
  for (Index group = 0; group < game.group_count(); ++group) {
    cashier.add_strategy(group, source_of.empty() ? group : source_of[group]);
  }
  return std::move(builder).build();
}

}  // namespace aliquot::detail
