// Definition 3.3 in closed form. If there is an alternative that she does not value, the others do
// their worst by putting everything there. Otherwise they concentrate on one alternative against a
// concave utility, and level out against a convex one.

#include <algorithm>
#include <stdexcept>

#include "aliquot/game/cobb_douglas_share.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/game/utility.hpp"

namespace aliquot {

Enclosure fair_share(const Game& game, Model model, Index group, const UtilityOptions& options) {
  return detail::witnessed_fair_share(game, model, group, options).bounds;
}

FairShare detail::witnessed_fair_share(const Game& game, Model model, Index group,
                                       const UtilityOptions& options) {
  require_group(game, group);
  require_in_paper(game, model, "fair shares");
  const std::vector<Entry> values = game.values(group);
  const Rational& share = game.share(group);
  const Rational rest = 1 - share;
  const Index m = game.alternative_count();
  const bool values_all = values.size() == m;
  const auto [least, greatest] = std::ranges::minmax(values, {}, &Entry::amount);
  const Rational least_value = values_all ? least.amount : 0;
  const Rational power = power_of(model, options);
  const auto g = [&](const Rational& amount) { return enclose_power(amount, power, options.bits); };

  switch (model) {
    case Model::linear:
      return {exactly(share * greatest.amount + rest * least_value)};
    case Model::leontief:
      return {exactly((m == 1 ? 1 : share) / total_of(values))};
    case Model::l1:
      return {exactly(2 * (std::min(least_value / total_of(values), rest / m) - rest))};
    case Model::cobb_douglas:
      return cobb_douglas_share(normalised(values), share, values_all ? rest : 0, options.bits);
    case Model::concave:
      return {values_all ? (m - 1) * g(share / m) + g(rest + share / m)
                         : values.size() * g(share / values.size())};
    case Model::convex:
      if (!values_all) {
        return {g(share)};
      }
      return {share * m <= 1 ? m * g(Rational(1, m)) : g(share) + (m - 1) * g(rest / (m - 1))};
    case Model::ces:
    case Model::l2:
      break;
  }
  throw std::invalid_argument("not a model");
}

}  // namespace aliquot
