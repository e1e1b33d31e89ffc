#include "aliquot/ballots/tables/scattered_ballots.hpp"

#include <fmt/format.h>

#include "aliquot/base/lists.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

/// Ids are text, so "Park" is not "park". But in a table it is likely to be a slip.
template <typename IdOf>
void warn_of_look_alikes(TableReading& reading, std::string_view kind, Index count, IdOf id_of) {
  Dictionary likenesses;
  for (Index k = 0; k < count; ++k) {
    if (const auto [earlier, is_new] = likenesses.add(likeness_of(id_of(k))); !is_new) {
      reading.warn(fmt::format("{} and {} look alike, but count as two {}", quote(id_of(earlier)),
                               quote(id_of(k)), kind));
      return;
    }
  }
}

}  // namespace

Index ScatteredBallots::agent(std::string_view id, std::size_t offset) {
  const auto [agent, is_new] = agents_.add(id);
  if (is_new) {
    enforce(reading_.options().limits, &Limits::agents, agents_.size());
    offsets_.push_back(offset);
    weight_ids_.push_back(no_index);
  }
  return agent;
}

void ScatteredBallots::set_weight(Index agent, Index weight_id) {
  if (weight_ids_[agent] != no_index && weight_ids_[agent] != weight_id) {
    throw InputError(quote(agents_.texts()[agent]) + " has another weight in an earlier row");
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
  const GameBuilder& game = reading_.election().game();
  const std::vector<std::string>& ids = agents_.texts();
  warn_of_look_alikes(reading_, "agents", agents_.size(),
                      [&](Index k) -> std::string_view { return ids[k]; });
  warn_of_look_alikes(reading_, "alternatives", game.alternative_count(),
                      [&](Index k) -> std::string_view { return game.alternative_id(k); });
  const Lists ballots = Lists::by_key(owners_, agents_.size());
  std::size_t repeats = 0;
  for (Index agent = 0; agent < agents_.size(); ++agent) {
    for (const Index position : ballots[agent]) {
      const auto [alternative, value_id] = cells_[position];
      repeats += game.has_value(alternative) ? 1U : 0U;
      reading_.add_value(alternative, value_id);
    }
    const Index weight_id = weight_ids_[agent];
    reading_.end_ballot(ids[agent], offsets_[agent], 1,
                        weight_id == no_index ? GameBuilder::one : weight_id);
  }
  return repeats;
}

}  // namespace aliquot::detail
