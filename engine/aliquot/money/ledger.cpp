#include "aliquot/money/ledger.hpp"

#include <algorithm>
#include <numeric>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/flow/capped_flow.hpp"
#include "aliquot/game/utility.hpp"

namespace aliquot::detail {
namespace {

std::vector<Floor> floors_of(const std::vector<Rational>& shares, const Purse& purse) {
  std::vector<Floor> floors;
  floors.reserve(shares.size());
  for (const Rational& share : shares) {
    floors.push_back(purse.floor_of(share));
  }
  return floors;
}

Integer total_units(const std::vector<Integer>& amounts) {
  return std::accumulate(amounts.begin(), amounts.end(), Integer());
}

}  // namespace

Ledger::Ledger(const Game& game, const Equilibrium& equilibrium, const Purse& purse, Meter& meter)
    : strategies_(&equilibrium.profile.detail()),
      floors_(floors_of(strategies_->numbers, purse)),
      amounts_(equilibrium.distribution.size()) {
  form_teams(game);
  round_up(round_down(game, purse), equilibrium.distribution, purse, meter);
}

void Ledger::form_teams(const Game& game) {
  DistinctLists known;
  std::vector<Index> key;
  seats_.reserve(game.group_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    const std::span<const Index> numbers = strategies_->number_ids_of(group);
    key.assign(strategies_->columns[group].begin(), strategies_->columns[group].end());
    key.insert(key.end(), numbers.begin(), numbers.end());
    const auto [team, is_new] = known.add(key);
    if (is_new) {
      teams_.push_back({group, 0});
    }
    seats_.push_back({team, teams_[team].size});
    teams_[team].size += game.count(group);
  }
}

/// Makes every payment rounded down. Each agent is then left with the units up to her total rounded
/// up. She may add one to each payment that was not whole, and keep one if her total is not whole.
Ledger::Remainders Ledger::round_down(const Game& game, const Purse& purse) {
  const std::vector<Floor> totals = floors_of(game.detail().shares, purse);
  Remainders remainders;
  for (const auto& [group, size] : teams_) {
    first_edge_.push_back(remainders.choices.item_count());
    const Floor total = game.has_caps() ? purse.floor_of(total_of(strategies_->entries(group)))
                                        : totals[game.detail().weight_ids[group]];
    Integer left = total.ceiling();
    const Lists& columns = strategies_->columns;
    for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
      const Floor& payment = floors_[strategies_->number_ids[at]];
      amounts_[columns.item(at)] += payment.units * size;
      left -= payment.units;
      if (!payment.is_exact) {
        remainders.choices.push(columns.item(at));
      }
    }
    if (!total.is_exact) {
      remainders.choices.push(size_of(amounts_));
    }
    remainders.choices.close();
    remainders.supply.push_back(left * size);
    remainders.caps.emplace_back(size);
  }
  return remainders;
}

/// The exact remainders are a fractional flow that ships all supply, and brings each alternative to
/// between its floor and its ceiling. So a maximum flow, which is whole, reaches all floors, and
/// ships all supply once the ceilings are allowed. The largest remainders are allowed theirs first.
void Ledger::round_up(const Remainders& remainders, const Distribution& distribution,
                      const Purse& purse, Meter& meter) {
  const Index kept = size_of(amounts_);
  CappedFlow flow({remainders.choices, remainders.supply, kept + 1}, remainders.caps, meter);
  const std::vector<Floor> floors = floors_of(distribution, purse);
  const std::vector<Integer> preferred = purse.apportion(distribution);

  flow.raise_demand(kept, total_units(amounts_) + total_units(remainders.supply) - purse.units());
  for (Index x = 0; x < kept; ++x) {
    flow.raise_demand(x, floors[x].units - amounts_[x]);
  }
  ensure(flow.fill(), "rounding reaches every floor");
  for (Index x = 0; x < kept; ++x) {
    flow.raise_demand(x, preferred[x] - floors[x].units);
  }
  if (!flow.fill()) {
    for (Index x = 0; x < kept; ++x) {
      flow.raise_demand(x, floors[x].ceiling() - preferred[x]);
    }
    flow.fill();
  }

  raised_ = flow.shipped();
  for (std::size_t edge = 0; edge < raised_.size(); ++edge) {
    if (const Index sink = remainders.choices.item(edge); sink != kept) {
      amounts_[sink] += raised_[edge];
    }
  }
  ensure(total_units(amounts_) == purse.units(), "rounded amounts add up to the budget");
}

/// The team sits at a round table, and the extra units are dealt around it, one payment after the
/// other. No payment has more of them than there are seats, so nobody gets two for the same one,
/// and any two agents get equally many, give or take one.
std::int64_t Ledger::payments_of(Index group, std::int64_t agent,
                                 std::vector<Integer>& payments) const {
  const auto& [team, first_seat] = seats_[group];
  const std::int64_t size = teams_[team].size;
  std::int64_t past_dealer = first_seat + agent;  // Her seat, counted from the next to be dealt to.
  std::int64_t alike = size - past_dealer;
  std::size_t edge = first_edge_[team];
  payments.clear();
  for (const Index number : strategies_->number_ids_of(group)) {
    payments.push_back(floors_[number].units);
    if (floors_[number].is_exact) {
      continue;
    }
    past_dealer -= *raised_[edge++].to_int64();
    if (past_dealer < 0) {
      payments.back() += 1;
      past_dealer += size;
    }
    alike = std::min(alike, size - past_dealer);
  }
  return alike;
}

}  // namespace aliquot::detail
