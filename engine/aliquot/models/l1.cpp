#include "aliquot/models/l1.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/game/ideals.hpp"
#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {
namespace {

class PeakGreedy {
 public:
  PeakGreedy(const Game& game, const std::vector<Index>& group_order)
      : game_(game),
        peaks_(peaks_of(game)),
        ranks_(falling_ranks(peaks_.numbers)),
        supporters_(game.detail().values.columns.transposed(game.alternative_count())),
        places_(game.group_count()),
        last_paid_(game.group_count(), no_index),
        unspent_(game.detail().money.begin(), game.detail().money.end()) {
    for (Index place = 0; place < group_order.size(); ++place) {
      places_[group_order[place]] = place;
    }
    for (Rational& peak : peaks_.numbers) {
      peak *= game.detail().total_money;
    }
  }

  void fill(Index alternative) {
    const Rational* const part = game_.cap(alternative);
    const Rational cap = (part != nullptr ? *part : 1) * game_.detail().total_money;
    Rational funded;
    for (const Bid& bid : bids_for(alternative)) {
      const Rational& peak = std::min(peaks_.numbers[bid.peak_id], cap);
      if (peak <= funded) {
        return;
      }
      Rational& unspent = unspent_[bid.group];
      funded += unspent;
      if (funded > peak) {  // It stops at her peak, which is too high for all who come later.
        Rational kept = funded - peak;
        part_payments_.push_back({bid.group, {alternative, unspent - kept}});
        unspent = std::move(kept);
        return;
      }
      last_paid_[bid.group] = alternative;
    }
  }

  Profile profile() && {
    std::ranges::stable_sort(part_payments_, {}, &PartPayment::group);
    ProfileBuilder builder(game_);
    auto part = part_payments_.begin();
    for (Index group = 0; group < game_.group_count(); ++group) {
      std::vector<Entry> strategy;
      for (; part != part_payments_.end() && part->group == group; ++part) {
        strategy.push_back(std::move(part->payment));
      }
      const bool has_spent_all = last_paid_[group] != no_index;
      if (strategy.empty() && has_spent_all) {
        builder.add_pure_strategy(last_paid_[group]);
        continue;
      }
      if (has_spent_all) {
        strategy.push_back({last_paid_[group], unspent_[group]});
      }
      for (Entry& payment : strategy) {
        payment.amount /= game_.detail().total_money * game_.count(group);
      }
      builder.add_checked_strategy(strategy);
    }
    return std::move(builder).build();
  }

 private:
  struct Bid {
    std::uint64_t turn;  ///< The rank of the peak, and then the group's place.
    Index peak_id;
    Index group;
  };

  struct PartPayment {
    Index group;
    Entry payment;
  };

  /// The groups that have money and a positive peak there, in the order in which they pay.
  std::vector<Bid> bids_for(Index alternative) const {
    std::vector<Bid> bids;
    for (const Index group : supporters_[alternative]) {
      if (last_paid_[group] == no_index) {
        const Index peak_id = peaks_.ids[game_.detail().values.position_of(group, alternative)];
        bids.push_back({std::uint64_t{ranks_[peak_id]} << 32U | places_[group], peak_id, group});
      }
    }
    std::ranges::stable_sort(bids, {}, &Bid::turn);
    return bids;
  }

  // All amounts are in the game's unit of money, and for whole groups.
  const Game& game_;
  CellNumbers peaks_;
  std::vector<Index> ranks_;
  Lists supporters_;
  std::vector<Index> places_;      ///< Of each group, in the order that breaks ties.
  std::vector<Index> last_paid_;   ///< Where the rest of a group's money went, once it has.
  std::vector<Rational> unspent_;  ///< That rest.
  std::vector<PartPayment> part_payments_;  ///< At most one for each alternative.
};

}  // namespace

Profile l1_equilibrium(const Game& game, const std::vector<Index>& alternative_order,
                       const std::vector<Index>& group_order, Meter& meter) {
  PeakGreedy greedy(game, group_order);
  for (const Index alternative : alternative_order) {
    meter.checkpoint("greedy");
    greedy.fill(alternative);
  }
  return std::move(greedy).profile();
}

}  // namespace aliquot::detail
