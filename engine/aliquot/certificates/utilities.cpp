#include "aliquot/certificates/utilities.hpp"

#include "aliquot/certificates/members.hpp"

namespace aliquot {
namespace {

void write_utilities(std::ostream& stream, const Game& game, Model model,
                     const Distribution& distribution, const Profile* profile,
                     const Utilities& utilities) {
  detail::require_fit(utilities.agents.size() == game.group_count());
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "utilities", game, model);
  if (utilities.power != 1) {
    json.key("power").number(utilities.power);
  }
  detail::write_funded(json.key("distribution"), game, distribution);
  if (profile != nullptr) {
    detail::write_profile(json.key("profile"), game, *profile);
  }
  json.key("agents").open_array();
  for (const auto& [utility, secured] : utilities.agents) {
    json.element().open_object();
    json.key("utility").enclosure(utility);
    json.key("fair_share").enclosure(secured.bounds);
    if (!secured.strategy.empty()) {
      detail::write_funded(json.key("strategy"), game, secured.strategy);
      detail::write_funded(json.key("lottery"), game, secured.lottery);
    }
    json.close();
  }
  json.close();
  json.close();
}

}  // namespace

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Distribution& distribution, const Utilities& utilities) {
  write_utilities(stream, game, model, distribution, nullptr, utilities);
}

void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const Equilibrium& equilibrium, const Utilities& utilities) {
  write_utilities(stream, game, model, equilibrium.distribution, &equilibrium.profile, utilities);
}

}  // namespace aliquot
