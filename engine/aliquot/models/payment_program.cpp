#include "aliquot/models/payment_program.hpp"

#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/game/profile_builder.hpp"

namespace aliquot::detail {

LinearProgram payment_program(const Game& game, const Lists& payable, std::string_view instead) {
  constexpr std::size_t most_variables = 20'000;
  if (payable.item_count() > most_variables) {
    throw LimitError(fmt::format(
        "the lp method takes up to {} possible payments, and this game has {}; use --method {}",
        most_variables, payable.item_count(), instead));
  }
  LinearProgram program;
  program.variables.assign(payable.item_count(), {.lower = 0});
  program.constraints.resize(game.alternative_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    const Integer& money = game.detail().money[group];
    LinearProgram::Constraint spending{.lower = money, .upper = money};
    for (auto at = static_cast<Index>(payable.start(group)); at < payable.stop(group); ++at) {
      spending.terms.push_back({at, 1});
      program.constraints[payable.item(at)].terms.push_back({at, 1});
    }
    program.constraints.push_back(std::move(spending));
  }
  return program;
}

Profile profile_from_payments(const Game& game, const Lists& payable,
                              const std::vector<Rational>& payments) {
  ProfileBuilder builder(game);
  for (Index group = 0; group < game.group_count(); ++group) {
    const Integer divisor = game.detail().total_money * game.count(group);
    for (std::size_t at = payable.start(group); at < payable.stop(group); ++at) {
      if (!payments[at].is_zero()) {
        builder.pay(payable.item(at), builder.amount_id(payments[at] / divisor));
      }
    }
    builder.close_strategy();
  }
  return std::move(builder).build();
}

}  // namespace aliquot::detail
