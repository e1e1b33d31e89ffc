#include "aliquot/models/solve.hpp"

#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/names.hpp"
#include "aliquot/market/market.hpp"
#include "aliquot/models/convex.hpp"
#include "aliquot/models/l1.hpp"
#include "aliquot/models/leontief/ellipsoid_method.hpp"
#include "aliquot/models/leontief/leximin.hpp"
#include "aliquot/models/linear.hpp"

namespace aliquot {
namespace {

constexpr detail::Names<Method, 3> method_names{"method", {"market", "ellipsoid", "lp"}};

void require_applicable(Model model, const SolveOptions& options) {
  const auto refuse_if = [model](bool inapplicable, std::string_view what) {
    if (inapplicable) {
      throw InputError(fmt::format("{} does not apply to the {} model", what, to_string(model)));
    }
  };
  const bool is_ordered = model == Model::l1 || model == Model::convex;
  refuse_if(options.method != Method::market && (is_ordered || model == Model::linear),
            fmt::format("the {} method", to_string(options.method)));
  refuse_if(options.greatest_welfare && model != Model::linear, "choosing by welfare");
  refuse_if(!options.alternative_order.empty() && !is_ordered, "an order of alternatives");
  refuse_if(!options.group_order.empty() && model != Model::l1, "an order of agents");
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

Equilibrium solve_leontief(const Game& game, bool as_approvals, const SolveOptions& options,
                           detail::Meter& meter) {
  switch (options.method) {
    case Method::market:
      return as_approvals ? detail::approval_market_equilibrium(game, meter)
                          : detail::market_equilibrium(game, options.guess, meter);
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
  switch (model) {
    case Model::linear:
      return with_distribution(game, detail::linear_equilibrium(game, options.greatest_welfare));
    case Model::leontief:
    case Model::cobb_douglas:
    case Model::concave:
      return solve_leontief(game, model == Model::concave, options, meter);
    case Model::convex:
      return with_distribution(game, detail::convex_equilibrium(game, order, meter));
    case Model::l1:
      return with_distribution(
          game, detail::l1_equilibrium(game, order,
                                       completed(options.group_order, game.group_count()), meter));
  }
  throw std::invalid_argument("not a model");
}

}  // namespace

std::string_view to_string(Method method) { return method_names.of(method); }
Method parse_method(std::string_view name) { return method_names.parse(name); }

Equilibrium solve(const Game& game, Model model, const SolveOptions& options) {
  require_applicable(model, options);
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
