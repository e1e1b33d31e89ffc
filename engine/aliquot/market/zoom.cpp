#include "aliquot/market/zoom.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "aliquot/base/disjoint_sets.hpp"
#include "aliquot/market/elementary.hpp"
#include "aliquot/market/recover.hpp"
#include "aliquot/market/smooth_takes.hpp"

namespace aliquot::detail {
namespace {

constexpr unsigned first_depth = 22;  // A first guess tells a slack of 2^-22 from a tie.
constexpr unsigned depth_of_round = 13;
constexpr int few_misses = 2;
constexpr unsigned long_marks = 128;   // Past it, exact prices wait until the last round.
constexpr unsigned rounding_bits = 8;  // A slack of no more fine marks may be none.

// These are parts of a price.
constexpr double magnified_slack = 1e-5;  // The greatest.
constexpr double magnified_rest = 1e-4;   // The greatest.
constexpr double unseen_rest = 1e-8;

/// The entries whose slack is below 2^-depth, each with a number id of its own.
struct Contenders {
  Contenders(const Market& market, const Prices& prices, unsigned depth);

  SparseRows entries;
  std::vector<Index> value_ids;
  std::vector<Integer> slacks;  ///< In fine marks.
  std::int64_t length = 0;      ///< In bits, of the greatest.
};

Contenders::Contenders(const Market& market, const Prices& prices, unsigned depth) {
  const std::vector<FixedLog> marks = market.gauge.marks(prices);
  const FineMarks fine_marks(market.fine_scale, prices);
  const Integer window = Integer(1) << (market.fine_bits - depth);
  std::vector<Index> near;
  std::vector<Integer> gaps;
  for (Index group = 0; group < market.group_count(); ++group) {
    spend(market.values.columns[group].size());
    market.find_contenders(group, marks, FixedLog{2} << (fixed_log_bits - first_depth), near);
    market.fine_slacks(near, fine_marks, gaps);
    for (std::size_t k = 0; k < gaps.size(); ++k) {
      if (gaps[k] < window) {
        entries.push(near[2 * k], size_of(slacks));
        value_ids.push_back(near[2 * k + 1]);
        length = std::max(length, static_cast<std::int64_t>(gaps[k].bits()));
        slacks.push_back(std::move(gaps[k]));
      }
    }
    entries.columns.close();
  }
}

/// For each alternative, the move by which its cluster would take its money, or 0 if floating point
/// can see that. Clusters are joined by the firm ties.
std::vector<Rational> unseen_rests(const Market& market, const Guess& guess, const Prices& prices) {
  const Gauge& gauge = market.gauge;
  DisjointSets joined(size_of(prices));
  for (const Tie& tie : std::span(guess.ties).first(guess.firm_ties)) {
    joined.unite(tie[0].alternative, tie[1].alternative);
  }
  const Lists clusters = Lists::by_key(joined.labels(), joined.set_count());
  const std::vector<Integer> money_at = money_at_home(market, guess);
  const Integer budget = market.budget();
  std::vector<Rational> rests(prices.size());
  for (Index cluster = 0; cluster < clusters.size(); ++cluster) {
    Integer money;
    Rational taken;
    for (const Index x : clusters[cluster]) {
      money += money_at[x];
      taken += gauge.take(x, prices[x]);
    }
    const Rational rest = money - taken;
    if (rest.is_zero() ||
        std::abs(approximately(rest / std::max<Rational>(taken, money))) > unseen_rest) {
      continue;
    }
    const Rational move = rest / (gauge.is_additive() ? budget * clusters[cluster].size() : taken);
    for (const Index x : clusters[cluster]) {
      rests[x] = move;
    }
  }
  return rests;
}

/// One round. In its market a mark says how far a price moves, and `unit` stands for 2^-depth.
class Lens {
 public:
  Lens(const Market& market, const Prices& prices, const Contenders& contenders)
      : market_(market),
        gauge_(market.gauge),
        prices_(prices),
        contenders_(contenders),
        budget_(market.budget()),
        depth_(market.fine_bits - contenders.length),
        unit_(magnified_slack * typical_price()) {}

  /// Replaces the last guess by one of the magnified market, and returns where it puts prices.
  Estimate look(const std::vector<Rational>& rests, Guess& guess, Meter& meter) const {
    std::vector<double> value_marks;
    value_marks.reserve(contenders_.slacks.size());
    for (const Integer& slack : contenders_.slacks) {
      value_marks.push_back(-unit_ * approximately(slack, -contenders_.length));
    }
    SmoothMarket smooth(market_, contenders_.entries, std::move(value_marks));
    SmoothTakes takes(market_, smooth);
    magnify(takes, rests);
    std::vector<double> marks(prices_.size());
    guess = follow_cooling(smooth, takes, marks, {unit_, 1e-7}, meter);
    for (Tie& tie : guess.ties) {
      for (TiedEntry& entry : tie) {
        entry.value_id = contenders_.value_ids[entry.value_id];
      }
    }
    return estimate(marks);
  }

 private:
  /// By ratios a mark is a part of its own price, and by differences of the budget.
  double typical_price() const { return gauge_.is_additive() ? 1.0 / size_of(prices_) : 1; }

  /// The rests grow as the slacks do, or all by less if one would then be as large as a firm tie.
  void magnify(SmoothTakes& takes, const std::vector<Rational>& rests) const {
    double greatest = 0;
    for (const Rational& rest : rests) {
      greatest = std::max(greatest, std::abs(approximately(rest, depth_)));
    }
    const double factor = unit_ / std::max(greatest * magnified_slack / magnified_rest, 1.0);
    for (Index x = 0; x < prices_.size(); ++x) {
      const Rational* cap = gauge_.cap(x);
      const double take = approximately(gauge_.take(x, prices_[x]) / budget_);
      const double rest = factor * approximately(rests[x], depth_);
      takes.centre(x, gauge_.is_additive() ? take - rest : take * (1 - rest),
                   cap != nullptr ? unit_ * approximately(*cap / prices_[x] - 1, depth_) : 1);
    }
  }

  Estimate estimate(const std::vector<double>& marks) const {
    constexpr int digits = 30;
    const Rational step((gauge_.is_additive() ? budget_ : 1),
                        Integer(1) << static_cast<std::uint64_t>(depth_ + digits));
    Estimate result{prices_, step * (std::int64_t{1} << (digits - 10))};
    for (Index x = 0; x < marks.size(); ++x) {
      const double steps = std::ldexp(std::clamp(marks[x] / unit_, -1e4, 1e4), digits);
      result.prices[x] =
          gauge_.moved(prices_[x], gauge_.no_move() + step * static_cast<std::int64_t>(steps));
    }
    return result;
  }

  const Market& market_;
  const Gauge& gauge_;
  const Prices& prices_;
  const Contenders& contenders_;
  Integer budget_;
  std::int64_t depth_;
  double unit_;
};

/// Whether the prices miss more of the ties than repair should be left with.
bool misses_many(const Market& market, const std::vector<Tie>& ties, const Prices& prices) {
  const Gauge& gauge = market.gauge;
  const Rational rounding(gauge.is_additive() ? market.budget() : 1, Integer(1)
                                                                         << market.fine_bits);
  const auto gap_at = [&](const TiedEntry& entry) {
    return gauge.gap(prices[entry.alternative], market.values.numbers[entry.value_id]);
  };
  int misses = 0;
  for (const Tie& tie : ties) {
    const Rational first = gap_at(tie[0]);
    const Rational second = gap_at(tie[1]);
    if (first != second && abs(gauge.gap(first, second) - gauge.no_move()) > rounding &&
        ++misses > few_misses) {
      return true;
    }
  }
  return false;
}

}  // namespace

Prices guessed_prices(const Market& market, Meter& meter) {
  const bool roughly = market.fine_bits > long_marks;
  Guess guess = guess_ties(market, meter);
  std::optional<Estimate> estimate;
  Prices prices = recover_prices(market, guess, estimate, roughly);
  std::optional<std::vector<Rational>> rests;
  bool is_repeat = false;
  unsigned depth = first_depth;
  while (depth < market.fine_bits && (is_repeat || misses_many(market, guess.ties, prices))) {
    const Contenders contenders(market, prices, depth);
    if (contenders.length <= rounding_bits) {
      break;
    }
    if (!rests) {
      rests = unseen_rests(market, guess, prices);
    }
    estimate = Lens(market, prices, contenders).look(*rests, guess, meter);
    prices = recover_prices(market, guess, estimate, roughly);
    rests = unseen_rests(market, guess, prices);
    // Only now are the clusters of this scale known. If they have rests, it takes another round.
    const unsigned next_depth =
        market.fine_bits - static_cast<unsigned>(contenders.length) + depth_of_round;
    is_repeat = !is_repeat && std::ranges::any_of(*rests, [&](const Rational& rest) {
      return std::abs(approximately(rest, next_depth)) > 1;
    });
    depth = is_repeat ? depth : next_depth;
  }
  return roughly ? recover_prices(market, guess, estimate) : prices;
}

}  // namespace aliquot::detail
