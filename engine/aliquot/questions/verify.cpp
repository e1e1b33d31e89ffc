#include "aliquot/questions/verify.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/game/best_response.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/models/payable.hpp"

namespace aliquot {
namespace detail {
namespace {

Deviation deviation_of(const Game& game, Model model, const Profile& profile, Index group,
                       const Distribution& distribution, UtilityOptions options) {
  const Distribution others = shifted(distribution, profile.strategy(group), -1);
  std::vector<Entry> response = best_response(game, model, others, group, game.share(group));
  const Distribution better = shifted(others, response, 1);
  ensure(better != distribution, "a best response differs from a strategy that can be improved");
  // The gain is positive, so enough precision shows its leading digits.
  for (;; options.bits *= 2) {
    Enclosure before = utility(game, model, group, distribution, options);
    Enclosure gain = utility(game, model, group, better, options) - before;
    ensure(gain.upper.sign() > 0, "an agent who pays for the wrong alternative can gain");
    if ((gain.upper - gain.lower) * (Integer(1) << 48) < gain.lower) {
      return {group, std::move(response), std::move(before), std::move(gain)};
    }
  }
}

}  // namespace

std::optional<Deviation> verify_at(const Game& game, Model model, const Profile& profile,
                                   const Distribution& distribution,
                                   const UtilityOptions& options) {
  if (const std::optional<Model> common = common_model(game, model)) {
    power_of(*common, options);  // A wrong power is told whatever the answer.
  }
  const Payable payable = payable_at(game, model, distribution);
  if (game.has_caps()) {
    require_distribution(game, distribution);
  }
  for (Index group = 0; group < game.group_count(); ++group) {
    const auto [may_keep, is_indifferent] = payable.leeways[group];
    if (is_indifferent) {
      continue;
    }
    if (!std::ranges::includes(payable.alternatives[group], profile.detail().columns[group]) ||
        (game.has_caps() && !may_keep && total_of(profile.strategy(group)) < game.share(group))) {
      return deviation_of(game, model, profile, group, distribution, options);
    }
  }
  return std::nullopt;
}

}  // namespace detail

std::optional<Deviation> verify(const Game& game, Model model, const Profile& profile,
                                const UtilityOptions& options) {
  return detail::verify_at(game, model, profile, distribution_of(game, profile), options);
}

}  // namespace aliquot
