#pragma once

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "aliquot/ballots/election.hpp"
#include "aliquot/game/equilibrium.hpp"
#include "aliquot/money/ledger.hpp"
#include "aliquot/money/purse.hpp"
#include "aliquot/text/table.hpp"

namespace aliquot::detail {

class JsonWriter;

/// A solved election, as users are shown it.
struct Outcome {
  const Election& election;
  Model model;
  const Equilibrium& equilibrium;
  std::optional<Purse> purse{};  ///< If there is a budget.
  std::vector<Integer>
      amounts{};  ///< In its units, for each alternative; under caps, then the rest.
  std::optional<Ledger> ledger{};                 ///< With a purse, if advice was asked for.
  Rational unspent{};                             ///< The part of the budget.
  std::shared_ptr<const Equilibrium> refunded{};  ///< Under caps, if advice was asked for.

  /// What the advice tells.
  const Equilibrium& advised() const { return refunded ? *refunded : equilibrium; }

  /// In the units of the purse, which must be there.
  Integer unspent_units() const { return election.game.has_caps() ? amounts.back() : 0; }

  bool is_full(Index alternative) const {
    return detail::is_full(election.game, alternative, equilibrium.distribution[alternative]);
  }

  /// What the alternative receives, in the units of the purse, which must be there.
  const Integer& amount(Index alternative) const { return amounts[alternative]; }

  /// Whether --spend-all would spend more.
  bool could_spend_more() const;

  bool exceeds_cost(Index alternative) const;

  /// The alternatives, the best funded first.
  std::vector<Index> ranking() const;
};

struct MoneyOptions {
  std::optional<Rational> budget{};  ///< By default the election's, if it has one.
  Rational unit = default_unit();
  Control control{};
  /// Round each voter's payments too, as write_advice() needs. That can take longer than solving.
  bool for_advice = true;
};

/// Turns the shares into money, if there is a budget. The result refers to `election` and
/// `equilibrium`. Throws InputError for a negative budget, or a unit that is no positive decimal.
Outcome make_outcome(const Election& election, Model model, const Equilibrium& equilibrium,
                     const MoneyOptions& options = {});

/// A warning if part of the budget is too small to hand out.
std::optional<std::string> left_over_warning(const Outcome& outcome);

void write_outcome_table(std::ostream& stream, const Outcome& outcome);
void write_outcome_csv(std::ostream& stream, const Outcome& outcome);

/// Adds its members to an object that is open.
void write_outcome_members(JsonWriter& json, const Outcome& outcome);

}  // namespace aliquot::detail
