#include "aliquot/models/solve.hpp"

#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/names.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/models/convex.hpp"
#include "aliquot/models/l1.hpp"
#include "aliquot/models/leontief/ellipsoid_method.hpp"
#include "aliquot/models/leontief/leximin.hpp"
#include "aliquot/models/linear.hpp"
#include "aliquot/models/reduction.hpp"

namespace aliquot {
namespace {

constexpr detail::Names<Method, 3> method_names{"method", {"market", "ellipsoid", "lp"}};

void require_solvable(const Game& game, Model model) {
  detail::require_playable(game, model);
  if (detail::common_model(game, model)) {
    return;
  }
  const detail::Models models = detail::models_in(game, model);
  if (models.has(Model::convex)) {
    throw InputError(
        "with convex agents among others a game may have no equilibrium (Example 6.1), so solve "
        "does not take it; verify does");
  }
  if (game.has_caps() && !models.is_within(detail::proportional_models())) {
    throw InputError(
        "under caps, linear and l1 agents do not reduce to the market that the others share, so "
        "solve cannot mix them with others; verify can");
  }
}

void require_applicable(const Game& game, Model model, const SolveOptions& options) {
  const auto refuse_if = [&](bool inapplicable, std::string_view what, std::string_view why = "") {
    if (inapplicable) {
      throw InputError(
          fmt::format("{} does not apply to {}{}", what, detail::kind_in_words(game, model), why));
    }
  };
  const std::optional<Model> common = detail::common_model(game, model);
  const bool is_l1 = common == Model::l1;
  const bool is_ordered = is_l1 || common == Model::convex;
  const bool is_linear = common == Model::linear;
  refuse_if(options.method != Method::market &&
                (is_ordered || is_linear || !detail::is_in_paper(game, model)),
            fmt::format("the {} method", to_string(options.method)));
  refuse_if(options.greatest_welfare && (!is_linear || game.has_caps()), "choosing by welfare");
  refuse_if(!options.alternative_order.empty() && !is_ordered, "an order of alternatives");
  refuse_if(!options.group_order.empty() && !is_l1, "an order of agents");
  refuse_if(options.order_free && (!is_l1 || game.has_caps()), "the order-free equilibrium");
  if (options.order_free && !(options.alternative_order.empty() && options.group_order.empty())) {
    throw InputError("the order-free equilibrium takes no order");
  }
  if (options.spend_all && !game.has_caps()) {
    throw InputError("spending it all needs caps, such as --cap cost; without them, all is spent");
  }
  refuse_if(options.spend_all && (is_linear || is_l1), "spending it all",
            ": its equilibria spend different sums, so no one factor uses the budget up");
}

/// `order`, followed by the other indices below `size`.
std::vector<Index> completed(std::vector<Index> order, Index size) {
  std::vector<bool> is_listed(size);
  for (const Index index : order) {
    if (index >= size || is_listed[index]) {
      throw InputError("an order lists something twice, or something that is not in the game");
    }
    is_listed[index] = true;
  }
  order.reserve(size);
  for (Index index = 0; index < size; ++index) {
    if (!is_listed[index]) {
      order.push_back(index);
    }
  }
  return order;
}

Equilibrium with_distribution(const Game& game, Profile profile) {
  Distribution distribution = distribution_of(game, profile);
  return {std::move(distribution), std::move(profile)};
}

Equilibrium solve_by_method(const Game& game, Model model, const SolveOptions& options,
                            detail::Meter& meter) {
  const bool as_approvals = model == Model::concave;
  switch (options.method) {
    case Method::market:
      return detail::reduced_equilibrium(game, model, options, meter);
    case Method::ellipsoid:
      return detail::ellipsoid_equilibrium(game, as_approvals, options, meter);
    case Method::lp:
      if (!as_approvals && !detail::is_approval(game)) {
        throw InputError(
            "the lp method needs values of 0 or 1; use --method market, or --model concave to "
            "take every positive value as 1");
      }
      return with_distribution(game, detail::leximin_equilibrium(game, options.guess, meter));
  }
  throw std::invalid_argument("not a method");
}

Equilibrium dispatch(const Game& game, Model model, const SolveOptions& options,
                     detail::Meter& meter) {
  const std::vector<Index> order = completed(options.alternative_order, game.alternative_count());
  const std::optional<Model> common = detail::common_model(game, model);
  if (common == Model::linear) {
    const auto welfare =
        options.greatest_welfare ? detail::Welfare::greatest : detail::Welfare::any;
    return with_distribution(game, detail::linear_equilibrium(game, welfare));
  }
  if (common == Model::convex) {
    return with_distribution(game, detail::convex_equilibrium(game, order, meter));
  }
  if (common == Model::l1 && !options.order_free) {
    return with_distribution(
        game, detail::l1_equilibrium(game, order,
                                     completed(options.group_order, game.group_count()), meter));
  }
  return solve_by_method(game, model, options, meter);
}

}  // namespace

std::string_view to_string(Method method) { return method_names.of(method); }
Method parse_method(std::string_view name) { return method_names.parse(name); }

Equilibrium solve(const Game& game, Model model, const SolveOptions& options) {
  require_solvable(game, model);
  require_applicable(game, model, options);
  detail::Meter meter(options.control);
  meter.checkpoint("start");
  Equilibrium equilibrium = dispatch(game, model, options, meter);
  for (const auto* numbers :
       {&std::as_const(equilibrium.distribution), &equilibrium.profile.detail().numbers}) {
    for (const Rational& number : *numbers) {
      meter.saw_bits(number.bits());
    }
  }
  equilibrium.work = meter.work;
  return equilibrium;
}

}  // namespace aliquot
