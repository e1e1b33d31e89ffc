#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "aliquot/ellipsoid/oracle.hpp"
#include "aliquot/game/equilibrium.hpp"

// S(z0) is the set of pairs (u, d) in which d is a distribution, 0 <= u_i v_ix <= d_x for all
// agents and alternatives, and the geometric mean of the u_i is at least z0 > 0. A Point lists one
// u for each group, and then d. The mean weighs each group by its part of the budget, so it is the
// plain one for single agents of equal weight.
//
// The mean is compared through its D-th power, where D is the least common denominator of the
// groups' parts. If that would have more than about a million digits, LimitError is thrown.

namespace aliquot {

/// Lemma 5.6's oracle: nothing for a point of S(z0), and otherwise a cut.
std::optional<Cut> separate(const Game& game, const Rational& z0, const Point& point);

/// Proves that S(z0) is empty; see docs/ellipsoid.md. A row for each group.
struct EmptinessProof {
  std::vector<std::vector<Entry>> multipliers;
};

/// A point of S(z0), or a proof that it has none. `equilibrium` is the Leontief one, from any
/// method. It maximises the mean, so it yields the one or the other.
std::variant<Point, EmptinessProof> decide_level_set(const Game& game, const Rational& z0,
                                                     const Equilibrium& equilibrium);

namespace detail {

/// The distribution, after the Leontief utilities that it gives.
Point point_of(const Game& game, const Distribution& distribution);

/// The cut of a linear constraint that the point breaks, or of a utility that is 0.
std::optional<Cut> linear_cut(const Game& game, const Point& point);

/// The gradient of the logarithm of the mean, at positive utilities.
Point mean_gradient(const Game& game, const Point& point);

/// The multipliers that bound the mean by that of the Leontief equilibrium.
EmptinessProof bound_on_mean(const Game& game, const Equilibrium& equilibrium);

}  // namespace detail
}  // namespace aliquot
