#include "aliquot/questions/audit.hpp"

#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/game/utility.hpp"
#include "aliquot/models/linear.hpp"
#include "aliquot/models/solve.hpp"
#include "aliquot/welfare/benefits.hpp"

namespace aliquot {
namespace detail {

namespace {

Models audited_models() { return {Model::linear, Model::leontief, Model::l1}; }

}  // namespace

bool has_auditable_models(const Game& game, Model model) {
  return models_in(game, model).is_within(audited_models());
}

bool overlap_differs(const Game& game, Model model) {
  return game.has_caps() && models_in(game, model).has(Model::l1);
}

Integer audit_size(const Game& game) {
  const Integer alternatives = game.alternative_count();
  return alternatives * (game.detail().values.columns.item_count() + alternatives * alternatives);
}

void require_auditable(const Game& game, Model model, const AuditOptions& options) {
  if (!has_auditable_models(game, model)) {
    throw InputError(fmt::format(
        "an audit takes only linear, leontief and l1 agents, whose utilities are piecewise linear, "
        "and not {}",
        in_words(models_in(game, model).without(audited_models()))));
  }
  if (audit_size(game) > options.max_size) {
    throw LimitError(fmt::format(
        "the game is too large to audit: {} alternatives and {} values give it the size {}, and "
        "the limit is {}; --max-size raises that",
        game.alternative_count(), game.detail().values.columns.item_count(),
        audit_size(game).to_string(), options.max_size));
  }
}

std::int64_t agents_in(const Game& game, const std::vector<Index>& groups) {
  std::int64_t agents = 0;
  for (const Index group : groups) {
    agents += game.count(group);
  }
  return agents;
}

namespace {

/// Nothing where we know no fast way to it. `known` is any equilibrium's profile, or nothing.
std::optional<Profile> worst_equilibrium(const Game& game, Model model,
                                         const std::optional<Profile>& known, bool guess) {
  const std::optional<Model> common = game.has_caps() ? std::nullopt : common_model(game, model);
  if (common == Model::linear) {
    return linear_equilibrium(game, Welfare::least);
  }
  if (common == Model::leontief) {  // All equilibria have one distribution.
    return known ? *known : solve(game, model, {.guess = guess}).profile;
  }
  return std::nullopt;
}

/// The distribution is efficient exactly if it has the greatest welfare of all that leave nobody
/// worse off, since any that dominates it has more.
Audit audit_at(const Game& game, Model model, const Distribution& distribution,
               std::optional<Profile> profile, const AuditOptions& options) {
  require_auditable(game, model, options);
  require_distribution(game, distribution);
  Meter meter(options.control);
  const Benefits benefits(game, model);
  const Valuation given(benefits, distribution);
  Audit result{distribution, given.welfare()};
  AuditWitness& witness = result.detail;

  witness.above_floors = maximise_welfare(game, benefits, &given, options.guess, meter);
  const Valuation improved(benefits, witness.above_floors.distribution);
  if (improved.welfare() != result.welfare) {
    result.dominated_by = witness.above_floors.distribution;
    for (Index group = 0; group < game.group_count(); ++group) {
      if (!improved.gain_over(given, group).is_zero()) {
        result.gainers.push_back(group);
      }
    }
  }

  witness.overall = maximise_welfare(game, benefits, nullptr, options.guess, meter);
  result.optimum = witness.overall.distribution;
  result.greatest_welfare = Valuation(benefits, result.optimum).welfare();

  witness.worst_profile = worst_equilibrium(game, model, profile, options.guess);
  if (witness.worst_profile) {
    const Valuation worst(benefits, distribution_of(game, *witness.worst_profile));
    result.price_of_anarchy = result.greatest_welfare / worst.welfare();
  }
  witness.profile = std::move(profile);
  result.work = meter.work;
  return result;
}

}  // namespace
}  // namespace detail

Audit audit(const Game& game, Model model, const Distribution& distribution,
            const AuditOptions& options) {
  return detail::audit_at(game, model, distribution, std::nullopt, options);
}

Audit audit(const Game& game, Model model, const Equilibrium& equilibrium,
            const AuditOptions& options) {
  const bool is_of_this_game = equilibrium.factor.value_or(1) == 1;
  return detail::audit_at(game, model, equilibrium.distribution,
                          is_of_this_game ? std::optional(equilibrium.profile) : std::nullopt,
                          options);
}

}  // namespace aliquot
