#include "aliquot/models/reduction.hpp"

#include <optional>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/game/ideals.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/market/priced.hpp"
#include "aliquot/models/linear.hpp"

namespace aliquot::detail {
namespace {

/// Whether an agent of one of these models has values that differ.
bool is_any_uneven(const Game& game, Model model, Models among) {
  if (!models_in(game, model).has_any(among)) {
    return false;
  }
  for (Index group = 0; group < game.group_count(); ++group) {
    if (among.has(game.model(group, model)) &&
        !all_equal(game.detail().values.number_ids_of(group))) {
      return true;
    }
  }
  return false;
}

SparseRows buyers_values(const Game& game, Model model, bool by_differences) {
  const Lists& valued = game.detail().values.columns;
  CellNumbers ideals = by_differences ? peaks_of(game) : proportions_of(game, model);
  if (by_differences) {
    for (Rational& peak : ideals.numbers) {
      peak *= game.detail().total_money;
    }
  }
  if (!models_in(game, model).has_any({Model::linear, Model::concave})) {
    return {valued, std::move(ideals.ids), std::move(ideals.numbers)};
  }
  const Lists tops = top_alternatives(game);
  SparseRows rows{{}, {}, std::move(ideals.numbers)};
  for (Index group = 0; group < game.group_count(); ++group) {
    const Model hers = game.model(group, model);
    const bool is_flat = hers == Model::linear || hers == Model::concave;
    std::size_t at = valued.start(group);
    for (const Index x : hers == Model::linear ? tops[group] : valued[group]) {
      rows.push(x, is_flat ? 0 : ideals.ids[at++]);
    }
    rows.columns.close();
  }
  return rows;
}

}  // namespace

Equilibrium reduced_equilibrium(const Game& game, Model model, const SolveOptions& options,
                                Meter& meter) {
  const Models models = models_in(game, model);
  const Models by_ratios{Model::leontief, Model::cobb_douglas, Model::ces};
  const MarketOptions market{
      .as_approvals =
          !models.has(Model::linear) && (models.is_within({Model::concave}) || is_approval(game)),
      .by_differences = is_any_uneven(game, model, {Model::l2}),
      .guess = options.guess};
  if (market.by_differences && is_any_uneven(game, model, by_ratios)) {
    throw InputError(
        "l2 agents compare amounts by their differences, and leontief, cobb-douglas and ces agents "
        "by their ratios. No one market has both, so solve cannot mix them; verify can");
  }
  std::optional<SparseRows> reduced;
  if (!market.as_approvals &&
      !models.is_within({Model::leontief, Model::cobb_douglas, Model::l1})) {
    reduced = buyers_values(game, model, market.by_differences);
  }
  const SparseRows& values = reduced ? *reduced : game.detail().values;
  return game.has_caps() ? priced_equilibrium(game, values, market, options.spend_all, meter)
                         : market_equilibrium(game, values, market, meter);
}

}  // namespace aliquot::detail
