#include "aliquot/models/solve.hpp"

#include <stdexcept>
#include <utility>

#include "aliquot/models/convex.hpp"
#include "aliquot/models/l1.hpp"
#include "aliquot/models/leontief/market.hpp"
#include "aliquot/models/linear.hpp"

namespace aliquot {
namespace {

Equilibrium with_distribution(const Game& game, Profile profile) {
  Distribution distribution = distribution_of(game, profile);
  return {std::move(distribution), std::move(profile)};
}

Equilibrium dispatch(const Game& game, Model model, const SolveOptions& options,
                     detail::Meter& meter) {
  switch (model) {
    case Model::linear:
      return with_distribution(game, detail::linear_equilibrium(game));
    case Model::leontief:
    case Model::cobb_douglas:
      return detail::market_equilibrium(game, options.guess, meter);
    case Model::concave:
      return detail::approval_market_equilibrium(game, meter);
    case Model::convex:
      return with_distribution(game, detail::convex_equilibrium(game, meter));
    case Model::l1:
      return with_distribution(game, detail::l1_equilibrium(game, meter));
  }
  throw std::invalid_argument("not a model");
}

}  // namespace

Equilibrium solve(const Game& game, Model model, const SolveOptions& options) {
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
