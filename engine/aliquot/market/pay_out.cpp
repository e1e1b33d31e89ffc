#include "aliquot/market/pay_out.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {

Profile pay_out(const Game& game, Levels flow, std::span<const Index> source_of) {
  const Lists& sinks = flow.shipments.sinks;
  std::vector<Integer>& left = flow.shipments.amounts;
  std::vector<Index> used_up(sinks.size());  // How many of each source's shipments are.
  ProfileBuilder builder(game);
  for (Index group = 0; group < game.group_count(); ++group) {
    const Index source = source_of.empty() ? group : source_of[group];
    std::size_t at = sinks.start(source) + used_up[source];
    if (at + 1 == sinks.stop(source)) {
      builder.add_pure_strategy(sinks.item(at));
      continue;
    }
    const Integer& scale = flow.of(sinks.item(at)).scale;
    Integer due = game.detail().money[group] * scale;
    if (due < left[at]) {
      left[at] -= due;
      builder.add_pure_strategy(sinks.item(at));
      continue;
    }
    const Integer denominator = scale * game.detail().total_money * game.count(group);
    for (; !due.is_zero(); ++at) {
      const Integer paid = std::min(due, left[at]);
      builder.pay(sinks.item(at), builder.amount_id(Rational(paid, denominator)));
      due -= paid;
      left[at] -= paid;
      used_up[source] += left[at].is_zero() ? 1U : 0U;
    }
    builder.close_strategy();
  }
  return std::move(builder).build();
}

}  // namespace aliquot::detail
