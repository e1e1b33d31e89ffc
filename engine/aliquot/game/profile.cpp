#include "aliquot/game/profile.hpp"

#include <stdexcept>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/game/profile_builder.hpp"

namespace aliquot {

Profile::Profile(const Game& game, const std::vector<std::vector<Entry>>& strategies) {
  detail::ProfileBuilder builder(game);
  for (std::size_t k = 0; k < strategies.size(); ++k) {
    std::vector<Entry> strategy = strategies[k];
    detail::located([k] { return fmt::format("strategy {}", k); },
                    [&] { builder.add_checked_strategy(strategy); });
  }
  *this = std::move(builder).build();
}

Distribution distribution_of(const Game& game, const Profile& profile) {
  if (profile.group_count() != game.group_count()) {
    throw std::invalid_argument("the profile is not one of this game");
  }
  constexpr std::uint64_t word_bits = 62;
  // In a unit that is fine enough, most payments are integers, which add without a gcd.
  const detail::SparseRows& payments = profile.detail();
  Integer units = game.detail().total_money;
  for (const Rational& amount : payments.numbers) {
    if (amount.denominator().bits() < word_bits &&
        lcm(units, amount.denominator()).bits() < word_bits) {
      units = lcm(units, amount.denominator());
    }
  }
  std::vector<Rational> in_units;
  in_units.reserve(payments.numbers.size());
  for (const Rational& amount : payments.numbers) {
    in_units.push_back(amount * units);
  }
  std::vector<Integer> whole(game.alternative_count());
  Distribution distribution(game.alternative_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    for (std::size_t at = payments.columns.start(group); at < payments.columns.stop(group); ++at) {
      const Rational& amount = in_units[payments.number_ids[at]];
      if (amount.is_integer()) {
        whole.at(payments.columns.item(at)) += amount.numerator() * game.count(group);
      } else {
        distribution.at(payments.columns.item(at)) += amount * game.count(group);
      }
    }
  }
  for (Index alternative = 0; alternative < distribution.size(); ++alternative) {
    distribution[alternative] = (distribution[alternative] + whole[alternative]) / units;
  }
  return distribution;
}

Profile detail::scaled(const Profile& profile, const Rational& factor) {
  SparseRows payments = profile.detail();
  for (Rational& amount : payments.numbers) {
    amount *= factor;
  }
  return Profile(std::move(payments));
}

}  // namespace aliquot
