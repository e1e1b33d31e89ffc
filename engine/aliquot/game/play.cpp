#include "aliquot/game/play.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/base/hash_index.hpp"
#include "aliquot/game/best_response.hpp"
#include "aliquot/game/profile_builder.hpp"
#include "aliquot/game/utility.hpp"

namespace aliquot::detail {
namespace {

std::vector<Entry> times(std::vector<Entry> entries, const Rational& factor) {
  for (Entry& entry : entries) {
    entry.amount *= factor;
  }
  return entries;
}

/// What her valued alternatives get, in their order.
std::vector<Rational> amounts_with(const std::vector<Entry>& payments,
                                   const std::vector<Entry>& values, const Distribution& others) {
  std::vector<Rational> amounts;
  for (const auto& [x, value] : values) {
    const auto paid = std::ranges::lower_bound(payments, x, {}, &Entry::alternative);
    const bool pays = paid != payments.end() && paid->alternative == x;
    amounts.push_back(pays ? others[x] + paid->amount : others[x]);
  }
  return amounts;
}

/// Her utility, up to an increasing function, in the linear, Leontief or l1 model.
Rational merit_of(const std::vector<Entry>& payments, Model model, const std::vector<Entry>& values,
                  const Distribution& others) {
  std::vector<Rational> terms = amounts_with(payments, values, others);
  const Rational total_value = total_of(values);
  for (std::size_t k = 0; k < terms.size(); ++k) {
    const Rational& value = values[k].amount;
    terms[k] = model == Model::linear     ? terms[k] * value
               : model == Model::leontief ? terms[k] / value
                                          : 2 * std::min(terms[k], value / total_value);
  }
  return model == Model::leontief ? std::ranges::min(terms)
                                  : sum(terms) - (model == Model::l1 ? total_of(payments) : 0);
}

/// Whether a best response does better than `present`, in any model but the convex one.
bool is_improvement(const std::vector<Entry>& best, const std::vector<Entry>& present, Model model,
                    const std::vector<Entry>& values, const Distribution& others) {
  if (Models{Model::linear, Model::leontief, Model::l1}.has(model)) {
    return merit_of(best, model, values, others) > merit_of(present, model, values, others);
  }
  // Her utility is strictly concave, unless a cap of 0 holds a product at 0.
  const std::vector<Rational> amounts = amounts_with(best, values, others);
  return amounts != amounts_with(present, values, others) &&
         (model != Model::cobb_douglas || std::ranges::none_of(amounts, &Rational::is_zero));
}

}  // namespace

Play::Play(const Game& game, Model model)
    : game_(&game), model_(model), distribution_(game.alternative_count()) {
  for (Index group = 0; group < game.group_count(); ++group) {
    std::vector<Entry>& payments = payments_.emplace_back(game.values(group));
    for (Entry& payment : payments) {
      payment.amount = game.share(group) * game.count(group) / payments.size();
    }
    shift(payments, 1);
  }
  const Distribution offered = distribution_;
  for (std::vector<Entry>& payments : payments_) {
    for (auto& [x, amount] : payments) {
      if (is_full(game, x, offered[x])) {
        distribution_[x] = *game.cap(x);
        amount *= distribution_[x] / offered[x];
      }
    }
    std::erase_if(payments, [](const Entry& payment) { return payment.amount.is_zero(); });
  }
}

Play::Play(const Game& game, Model model, const Profile& profile)
    : game_(&game), model_(model), distribution_(distribution_of(game, profile)) {
  require_distribution(game, distribution_);
  for (Index group = 0; group < game.group_count(); ++group) {
    payments_.push_back(times(profile.strategy(group), game.count(group)));
  }
}

Profile Play::profile() const {
  ProfileBuilder builder(*game_);
  for (Index group = 0; group < game_->group_count(); ++group) {
    for (const auto& [x, amount] : payments_[group]) {
      builder.pay(x, builder.amount_id(amount / game_->count(group)));
    }
    builder.close_strategy();
  }
  return std::move(builder).build();
}

std::optional<std::uint64_t> Play::move(Index group) {
  shift(payments_[group], -1);
  std::optional<std::vector<Entry>> better = better_payments(group);
  if (better) {
    std::swap(*better, payments_[group]);
  }
  shift(payments_[group], 1);
  if (!better) {
    return std::nullopt;
  }
  std::uint64_t longest = 0;
  for (const auto& [x, amount] : payments_[group]) {
    longest = std::max({longest, amount.bits(), distribution_[x].bits()});
  }
  return longest;
}

bool Play::is_equilibrium() {
  bool can_gain = false;
  for (Index group = 0; group < game_->group_count() && !can_gain; ++group) {
    shift(payments_[group], -1);
    can_gain = better_payments(group).has_value();
    shift(payments_[group], 1);
  }
  return !can_gain;
}

std::uint64_t Play::bits() const {
  std::uint64_t longest = 0;
  for (const Rational& amount : distribution_) {
    longest = std::max(longest, amount.bits());
  }
  for (Index group = 0; group < game_->group_count(); ++group) {
    for (const auto& [x, amount] : payments_[group]) {
      longest = std::max(longest, (amount / game_->count(group)).bits());
    }
  }
  return longest;
}

std::uint64_t Play::hash() const {
  std::uint64_t hash = 0;
  for (const std::vector<Entry>& payments : payments_) {
    for (const auto& [x, amount] : payments) {
      hash = mix(mix(mix(hash, x + 1), hash_of(amount.numerator())), hash_of(amount.denominator()));
    }
  }
  return hash;
}

void Play::shift(const std::vector<Entry>& payments, int sign) {
  distribution_ = shifted(std::move(distribution_), payments, sign);
}

/// The group's payments must have been taken out of the distribution. Where utility is concave, one
/// agent can gain exactly if her whole group can, since a small move in the same direction gains.
std::optional<std::vector<Entry>> Play::better_payments(Index group) const {
  const Game& game = *game_;
  const Distribution& others = distribution_;
  const std::vector<Entry>& present = payments_[group];
  const std::vector<Entry> values = game.values(group);
  const Rational money = game.share(group) * game.count(group);
  std::vector<Entry> best = best_response(game, model_, others, group, money);
  if (const Model hers = game.model(group, model_); hers != Model::convex) {
    return best != present && is_improvement(best, present, hers, values, others)
               ? std::optional(std::move(best))
               : std::nullopt;
  }
  // A convex agent stays if what her mates and the others pay keeps her one alternative in front.
  const Index x = present.front().alternative;
  const bool stays = present.size() == 1 &&
                     std::ranges::binary_search(values, x, {}, &Entry::alternative) &&
                     others[x] + money - game.share(group) >= others[best.front().alternative];
  return stays ? std::nullopt : std::optional(std::move(best));
}

}  // namespace aliquot::detail
