#include "aliquot/game/cobb_douglas_share.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "aliquot/exact/logarithm.hpp"

namespace aliquot::detail {
namespace {

struct Saddle {
  std::vector<double> strategy;
  std::vector<double> lottery;
};

/// Where an increasing condition turns true, to the precision of the exponent's range.
template <typename Condition>
double threshold(Condition holds) {
  double low = -300;
  double high = 300;
  for (int step = 0; step < 56; ++step) {
    const double middle = (low + high) / 2;
    (holds(std::exp(middle)) ? high : low) = middle;
  }
  return std::exp(high);
}

/// Suppose that the others' money is to add at least `gift` to her log utility wherever it goes.
/// That caps what she may put on each alternative; below the caps she spends in proportion to the
/// exponents. The lottery is what makes that her best reply, and the right gift makes it sum to 1.
Saddle propose_saddle(const std::vector<double>& exponents, double share, double rest) {
  Saddle saddle{exponents, exponents};
  const auto draw_up_lottery = [&](double rate) {
    for (std::size_t x = 0; x < exponents.size(); ++x) {
      const double spent = saddle.strategy[x];
      saddle.lottery[x] = std::max(0.0, 1 - spent / (rate * exponents[x])) * (spent + rest) / rest;
    }
    return std::reduce(saddle.lottery.begin(), saddle.lottery.end()) >= 1;
  };
  const auto answer_gift = [&](double gift) {
    std::vector<double> caps(exponents.size());
    std::ranges::transform(exponents, caps.begin(), [&](double exponent) {
      return rest / std::expm1(std::min(gift / exponent, 600.0));
    });
    const auto spend = [&](double rate) {
      for (std::size_t x = 0; x < caps.size(); ++x) {
        saddle.strategy[x] = std::min(caps[x], rate * exponents[x]);
      }
      return std::reduce(saddle.strategy.begin(), saddle.strategy.end()) >= share;
    };
    const double rate = threshold(spend);
    spend(rate);
    return draw_up_lottery(rate);
  };
  answer_gift(threshold(answer_gift));
  draw_up_lottery(
      threshold(draw_up_lottery));  // If every cap binds, spending leaves the rate open.
  return saddle;
}

/// Positive fractions that sum to `total`, in about the proportion of `proposal`.
std::vector<Rational> in_proportion(const std::vector<double>& proposal, const Rational& total) {
  const double largest = std::ranges::max(proposal);
  std::vector<Rational> parts;
  for (const double part : proposal) {
    int exponent = 0;
    const double ratio = part / largest;
    const double mantissa = std::frexp(ratio > 1e-40 && ratio <= 1 ? ratio : 1e-40, &exponent);
    parts.emplace_back(std::llround(std::ldexp(mantissa, 53)),
                       Integer(1) << static_cast<std::uint64_t>(53 - exponent));
  }
  const Rational scale = total / sum(parts);
  for (Rational& part : parts) {
    part *= scale;
  }
  return parts;
}

double roughly(const Rational& positive) {
  return std::exp(std::max(approximate_log(positive), -100.0));
}

}  // namespace

FairShare cobb_douglas_share(const std::vector<Entry>& exponents, const Rational& share,
                             const Rational& rest, unsigned bits) {
  if (exponents.size() == 1) {
    return {exactly(share + rest)};
  }
  Enclosure alone;  // Her log utility from her own money.
  if (rest.is_zero()) {
    for (const Entry& exponent : exponents) {
      alone = alone + exponent.amount * enclose_log(share * exponent.amount, bits);
    }
    return {enclose_exp(alone, bits)};
  }

  std::vector<double> rough(exponents.size());
  std::ranges::transform(exponents, rough.begin(), roughly, &Entry::amount);
  const Saddle saddle = propose_saddle(rough, roughly(share), roughly(rest));
  const std::vector<Rational> strategy = in_proportion(saddle.strategy, share);
  const std::vector<Rational> lottery = in_proportion(saddle.lottery, 1);
  std::optional<Rational> least_gift;
  Rational expected_gift;
  std::vector<Rational> slopes;
  for (std::size_t x = 0; x < strategy.size(); ++x) {
    const Rational& exponent = exponents[x].amount;
    const Enclosure gift = exponent * enclose_log(1 + rest / strategy[x], bits);
    alone = alone + exponent * enclose_log(strategy[x], bits);
    least_gift = std::min(least_gift.value_or(gift.lower), gift.lower);
    expected_gift += lottery[x] * gift.upper;
    slopes.push_back(exponent *
                     ((1 - lottery[x]) / strategy[x] + lottery[x] / (strategy[x] + rest)));
  }
  const Rational rise = share * std::ranges::max(slopes) - dot(slopes, strategy);
  const Enclosure secured{alone.lower + *least_gift,
                          std::min(alone.upper + expected_gift + rise, Rational())};
  return {enclose_exp(secured, bits), strategy, lottery};
}

}  // namespace aliquot::detail
