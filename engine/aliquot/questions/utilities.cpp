#include "aliquot/questions/utilities.hpp"

#include "aliquot/game/kind.hpp"

namespace aliquot {

Utilities utilities_at(const Game& game, Model model, const Distribution& distribution,
                       const UtilityOptions& options, const Control& control) {
  detail::require_in_paper(game, model, "fair shares");
  detail::require_distribution(game, distribution);
  detail::Meter meter(control);
  Utilities utilities{detail::power_of(model, options)};
  utilities.agents.reserve(game.group_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    meter.checkpoint("utilities");
    utilities.agents.push_back({utility(game, model, group, distribution, options),
                                detail::witnessed_fair_share(game, model, group, options)});
  }
  return utilities;
}

}  // namespace aliquot
