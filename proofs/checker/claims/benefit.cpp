#include "checker/claims/benefit.hpp"

#include <algorithm>
#include <utility>

#include "checker/claims/levels.hpp"
#include "checker/reading/long_sum.hpp"

namespace checker {
namespace {

/// A linear piece of a benefit: the constant, plus each rate times the amount of its alternative.
struct Piece {
  std::vector<std::pair<std::size_t, Rational>> rates;
  Fraction constant;
};

/// One that equals her benefit at these amounts.
Piece find_piece(const Game& game, const Entry& entry, const std::vector<Rational>& amounts) {
  static const Rational one(1);
  Piece piece;
  piece.rates.reserve(entry.values.size());
  if (entry.model == Model::linear) {
    for (const auto& [x, value] : entry.values) piece.rates.emplace_back(x, value);
  } else if (entry.model == Model::leontief) {
    const auto& [x, value] = find_critical(entry, amounts);
    piece.rates.emplace_back(x, one / value);
  } else {
    const Peak peak(game, entry, amounts);
    for (const Term& value : entry.values) {
      if (std::is_lt(peak.compare(value))) {
        piece.rates.emplace_back(value.alternative, one);
      } else {
        piece.constant.add(peak.at(value));
      }
    }
  }
  return piece;
}

}  // namespace

const Term& find_critical(const Entry& entry, const std::vector<Rational>& amounts) {
  const auto is_lower = [&](const Term& a, const Term& b) {
    if (a.amount == b.amount) return less(amounts[a.alternative], amounts[b.alternative]);
    return Fraction(amounts[a.alternative], a.amount) < Fraction(amounts[b.alternative], b.amount);
  };
  return *std::min_element(entry.values.begin(), entry.values.end(), is_lower);
}

// It adds up the rates first, so that each amount, which may be long, enters the sum once.
Fraction total_benefit(const Game& game, const std::vector<Rational>& amounts) {
  LongSum sum;
  std::vector<LongSum> rates(amounts.size());
  for (const Entry& entry : game.entries) {
    const Rational count(entry.count);
    const Piece piece = find_piece(game, entry, amounts);
    sum.add_product(count, piece.constant);
    for (const auto& [x, rate] : piece.rates) rates[x].add_product(count, Fraction(rate));
  }
  for (std::size_t x = 0; x < amounts.size(); ++x) sum.add_product(amounts[x], rates[x].value());
  return sum.value();
}

Benefits::Benefits(const Game& game, const std::vector<Rational>& amounts)
    : game_(game),
      amounts_(amounts),
      common_(over_common_denominator(std::vector<Fraction>(amounts.begin(), amounts.end()))) {}

Fraction Benefits::of(const Entry& entry) const {
  const Piece piece = find_piece(game_, entry, amounts_);
  Fraction sum;
  for (const auto& [x, rate] : piece.rates) sum.add(common_.scaled[x].times(rate));
  if (sign(piece.constant) != 0) sum.add(common_.scale.times(piece.constant.reduced()));
  return sum.over(common_.scale);
}

}  // namespace checker
