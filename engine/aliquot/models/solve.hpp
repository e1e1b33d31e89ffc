#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/game/equilibrium.hpp"
#include "aliquot/game/model.hpp"

namespace aliquot {

/// How to solve the Leontief, Cobb-Douglas and concave models; all give the same distribution. `lp`
/// takes only approvals. Other models, caps and mixed games have one method each, which `market`
/// stands for.
enum class Method { market, ellipsoid, lp };

std::string_view to_string(Method method);

/// Throws InputError for an unknown name.
Method parse_method(std::string_view name);

/// One search of the ellipsoid method, on the game with_natural_values().
struct EllipsoidStep {
  struct Search {
    std::uint64_t cuts = 0;
    Index equations = 0;  ///< Found by LLL.
    std::uint64_t largest_bits = 0;
    std::uint64_t point_length = 0;  ///< The encoding length of the point found, if any.
  };

  std::optional<Rational> z0;  ///< Nothing if the search was for the optimum alone.
  Rational low;
  Rational high;
  bool found_point;
  bool found_equilibrium;
  Search search{};
  /// What was found: a utility for each group, and then an amount for each alternative.
  std::optional<std::vector<Rational>> point{};
};

/// An option that does not apply to the model throws InputError.
struct SolveOptions {
  /// Whether floating point may propose a starting point. The distribution is the same either way.
  bool guess = true;
  Control control{};
  Method method = Method::market;
  std::function<void(const EllipsoidStep&)> on_step{};

  /// Linear model: choose an equilibrium with the greatest sum of all agents' utilities.
  bool greatest_welfare = false;
  /// These come first, and the others follow as listed. The l1 model fills alternatives in this
  /// order, and the convex model breaks ties by it.
  std::vector<Index> alternative_order{};
  /// Likewise for groups: among those with equal peaks, the l1 model lets these pay first.
  std::vector<Index> group_order{};

  /// The l1 model: choose the equilibrium of the Leontief game, which depends on no order.
  bool order_free = false;
  /// Under caps, raise all shares by one factor, until the budget is spent or all that is valued is
  /// full. The result is an equilibrium of the game with that larger budget.
  bool spend_all = false;
};

/// An exact Nash equilibrium, in which the groups that name no model have `model`. The same game
/// and options give the same one every time. A game too large for the method throws LimitError at
/// once.
Equilibrium solve(const Game& game, Model model, const SolveOptions& options = {});

}  // namespace aliquot
