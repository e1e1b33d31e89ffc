#include "aliquot/ballots/tables/scattered_ballots.hpp"

#include <fmt/format.h>

#include "aliquot/base/control.hpp"
#include "aliquot/base/lists.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/base/threads.hpp"

namespace aliquot::detail {
namespace {

/// Ids are text, so "Park" is not "park". But in a table it is likely to be a slip, so this words a
/// warning, which is empty if there is no such pair.
std::string look_alikes_among(const Dictionary& ids, std::string_view kind) {
  Index k = 0;
  while (k < ids.size() && is_plainly_own_likeness(ids[k])) {
    ++k;
    spend(1);
  }
  if (k == ids.size()) {
    return "";
  }
  Dictionary likenesses;
  for (k = 0; k < ids.size(); ++k) {
    if (const auto [earlier, is_new] = likenesses.add(likeness_of(ids[k])); !is_new) {
      return fmt::format("{} and {} look alike, but count as two {}", quote(ids[earlier]),
                         quote(ids[k]), kind);
    }
    spend(1);
  }
  return "";
}

}  // namespace

Index ScatteredBallots::agent(const TextKey& id, std::size_t offset) {
  const auto [agent, is_new] = agents_.add(id);
  if (is_new) {
    enforce(reading_.options().limits, &Limits::agents, agents_.size());
    offsets_.push_back(offset);
  }
  return agent;
}

void ScatteredBallots::set_weight(Index agent, Index weight_id) {
  weight_ids_.resize(agents_.size(), no_index);
  if (weight_ids_[agent] != no_index && weight_ids_[agent] != weight_id) {
    throw InputError(quote(agents_[agent]) + " has another weight in an earlier row");
  }
  weight_ids_[agent] = weight_id;
}

void ScatteredBallots::add(Index agent, Index alternative, Index value_id) {
  if (value_id == GameBuilder::zero) {
    return;
  }
  if (cells_.size() == no_index) {
    throw LimitError("a table cannot hold 2^32 values or more in this layout");
  }
  owners_.push_back(agent);
  cells_.push_back({alternative, value_id});
}

std::size_t ScatteredBallots::finish() {
  std::size_t repeats = 0;
  std::string warning;
  side_by_side([&] { repeats = end_ballots(); },
               [&] { warning = look_alikes_among(agents_, "agents"); });
  for (const std::string& found :
       {warning, look_alikes_among(reading_.election().game().alternatives(), "alternatives")}) {
    if (!found.empty()) {
      reading_.warn(found);
    }
  }
  return repeats;
}

/// Starts to fetch what the ballots of some later agents will need.
void ScatteredBallots::expect_ballots(const Lists& ballots, Index agent) const {
  constexpr Index soon = 4;
  if (ballots.size() - agent <= 2 * soon) {
    return;
  }
  for (const Index position : ballots[agent + 2 * soon]) {
    prefetch(&cells_[position]);
  }
  std::uint64_t hash = GameBuilder::one;
  for (const Index position : ballots[agent + soon]) {
    hash += GameBuilder::hash_of_cell(cells_[position].alternative, cells_[position].value_id);
  }
  reading_.election().game().expect_ballot(hash);
}

std::size_t ScatteredBallots::end_ballots() {
  GameBuilder& game = reading_.election().game();
  weight_ids_.resize(agents_.size(), no_index);
  const Lists ballots = Lists::by_key(std::exchange(owners_, {}), agents_.size());
  game.reserve(agents_.size(), cells_.size());
  std::size_t repeats = 0;
  for (Index agent = 0; agent < agents_.size(); ++agent) {
    expect_ballots(ballots, agent);
    for (const Index position : ballots[agent]) {
      const auto [alternative, value_id] = cells_[position];
      repeats += game.has_value(alternative) ? 1U : 0U;
      reading_.add_value(alternative, value_id);
    }
    const Index weight_id = weight_ids_[agent];
    reading_.end_ballot(agents_[agent], offsets_[agent], 1,
                        weight_id == no_index ? GameBuilder::one : weight_id);
  }
  return repeats;
}

}  // namespace aliquot::detail
