#include "support/responses.hpp"

#include <algorithm>

namespace support {

using namespace aliquot;
using statements::total;
using statements::Vector;

namespace {

struct Agent {
  const Game& game;
  Model model;
  unsigned elasticity;
  Rational share;
  Vector values;
  Vector strategy;
  Vector outcome;

  Rational others(Index x) const { return outcome[x] - strategy[x]; }
  Rational peak(Index x) const { return values[x] / total(values); }
};

/// Her greatest utility in the linear, Leontief or l1 model, by the simplex method. The variables
/// are the amounts, then her least ratio, then the gaps to her peak. If `is_fixed`, she may not
/// move.
Rational greatest_utility(const Agent& her, bool is_fixed) {
  const Index m = her.game.alternative_count();
  LinearProgram program{.sense = LinearProgram::Sense::maximize};
  program.variables.resize(2 * m + 1);
  program.variables[m].cost = her.model == Model::leontief ? 1 : 0;
  LinearProgram::Constraint budget{.upper = total(her.outcome) - total(her.strategy) + her.share};
  for (Index x = 0; x < m; ++x) {
    const Rational cap = her.game.cap(x) != nullptr ? *her.game.cap(x) : 1;
    program.variables[x] = {her.model == Model::linear ? her.values[x] : 0,
                            is_fixed ? her.outcome[x] : her.others(x),
                            is_fixed ? her.outcome[x] : cap};
    program.variables[m + 1 + x].cost = her.model == Model::l1 ? -1 : 0;
    budget.terms.push_back({x, 1});
    program.constraints.push_back({{{x, 1}, {m, -her.values[x]}}, 0});
    program.constraints.push_back({{{x, 1}, {m + 1 + x, 1}}, her.peak(x)});
    program.constraints.push_back({{{x, -1}, {m + 1 + x, 1}}, -her.peak(x)});
  }
  program.constraints.push_back(budget);
  return solve_lp(program).objective;
}

/// What one alternative adds to her utility, or in the Cobb-Douglas model to its logarithm.
Enclosure term_of(const Agent& her, Index x, const Rational& amount) {
  constexpr unsigned bits = 1500;
  if (her.model == Model::l2) {
    return detail::exactly(-pow(amount - her.peak(x), 2));
  }
  if (her.values[x].is_zero()) {
    return {};
  }
  if (her.model == Model::cobb_douglas) {
    return detail::operator*(her.values[x], detail::enclose_log(amount, bits));
  }
  if (her.model == Model::ces) {
    const Rational power(her.elasticity - 1, her.elasticity);
    return detail::operator*(her.values[x], detail::enclose_power(amount, power, bits));
  }
  return detail::exactly(her.model == Model::convex ? amount * amount
                                                    : amount - amount * amount / 4);
}

/// A smooth concave utility can be raised just if a tiny move between two places raises it, and a
/// convex one just if the move of a whole payment does. The last place is her pocket.
bool gains_by_a_move(const Agent& her) {
  const Index m = her.game.alternative_count();
  const Rational tiny(1, Integer(1) << 1000);
  for (Index from = 0; from <= m; ++from) {
    const Rational held = from < m ? her.strategy[from] : her.share - total(her.strategy);
    const Rational step = her.model == Model::convex ? held : tiny;
    const auto change = [&](Index x, int sign) {
      return x == m ? Rational()
                    : term_of(her, x, her.outcome[x] + sign * step).lower -
                          term_of(her, x, her.outcome[x]).upper;
    };
    for (Index to = 0; to < m && !held.is_zero(); ++to) {
      if (to != from && !detail::is_full(her.game, to, her.outcome[to]) &&
          change(from, -1) + change(to, 1) > 0) {
        return true;
      }
    }
  }
  return false;
}

bool can_gain(const Agent& her) {
  if (her.model == Model::linear || her.model == Model::leontief || her.model == Model::l1) {
    return greatest_utility(her, false) > greatest_utility(her, true);
  }
  bool is_zero = false;  // A product that is 0 can be raised if all its factors can.
  for (Index x = 0; her.model == Model::cobb_douglas && x < her.values.size(); ++x) {
    if (!her.values[x].is_zero() && her.outcome[x].is_zero()) {
      if (detail::is_full(her.game, x, 0)) {
        return false;
      }
      is_zero = true;
    }
  }
  return is_zero || gains_by_a_move(her);
}

}  // namespace

bool is_stable(const Game& game, Model model, const Profile& profile) {
  const Vector outcome = statements::sum_of_strategies(game, profile);
  for (Index x = 0; x < outcome.size(); ++x) {
    if (game.cap(x) != nullptr && outcome[x] > *game.cap(x)) {
      return false;
    }
  }
  for (Index group = 0; group < game.group_count(); ++group) {
    const Model hers = game.model(group, model);
    const Agent her{game,
                    hers,
                    hers == Model::ces ? game.elasticity(group) : 0,
                    game.share(group),
                    statements::values_of(game, group),
                    statements::strategy_of(game, profile, group),
                    outcome};
    const Rational spent = total(her.strategy);
    if (std::ranges::min(her.strategy) < 0 || spent > her.share ||
        (!game.has_caps() && spent < her.share) || can_gain(her)) {
      return false;
    }
  }
  return true;
}

Rational greatest_spending(const Game& game, const Rational& factor) {
  LinearProgram program{.sense = LinearProgram::Sense::maximize};
  for (Index x = 0; x < game.alternative_count(); ++x) {
    program.constraints.push_back({.upper = game.detail().caps[x]});
  }
  for (Index group = 0; group < game.group_count(); ++group) {
    LinearProgram::Constraint money{.upper = game.share(group) * game.count(group) * factor};
    for (const Entry& value : game.values(group)) {
      money.terms.push_back({detail::size_of(program.variables), 1});
      program.constraints[value.alternative].terms.push_back(money.terms.back());
      program.variables.push_back({.cost = 1, .lower = 0});
    }
    program.constraints.push_back(money);
  }
  return solve_lp(program).objective;
}

Game with_models(Random& random, const Game& game, const std::vector<Model>& models) {
  std::vector<Group> groups;
  for (Index k = 0; k < game.group_count(); ++k) {
    groups.push_back({game.values(k), game.count(k), game.weight(k), "", random.one_of(models)});
    if (groups.back().model == Model::ces) {
      groups.back().elasticity = random.between(2, 4);
    }
  }
  return {game.alternatives(), groups};
}

Caps random_caps(Random& random, const Game& game) {
  const Distribution uncapped =
      solve(with_models(random, game, {Model::leontief}), Model::leontief).distribution;
  const int style = random.between(0, 4);
  Caps caps;
  for (const Rational& amount : uncapped) {
    const auto group =
        static_cast<Index>(random.between(1, static_cast<int>(game.group_count())) - 1);
    const Caps choices{std::nullopt,
                       Rational(0),
                       amount,
                       game.share(group) * game.count(group),
                       Rational(random.between(1, 6), 12),
                       Rational(random.between(1, 6), 12)};
    caps.push_back(style == 0   ? Rational(random.between(1, 3), 100)
                   : style == 1 ? Rational(random.between(1, 3), 2 * uncapped.size())
                                : random.one_of(caps.empty() ? Caps{amount / 2} : choices));
  }
  return caps;
}

}  // namespace support
