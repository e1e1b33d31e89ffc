// The claims about S(z0): "level-set-member", "level-set-cut", "level-set-empty" and
// "level-set-optimum". docs/ellipsoid.md defines the set, and shows why each test is sound.
#include <algorithm>

#include "checker/claims/claims.hpp"
#include "checker/reading/profile.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

using Numbers = std::vector<Rational>;

struct Pair {
  Numbers utilities;
  Numbers amounts;
};

bool any_has_sign(const Numbers& numbers, int wanted) {
  return std::any_of(numbers.begin(), numbers.end(), [&](auto& q) { return sign(q) == wanted; });
}

bool all_zero(const Numbers& numbers) {
  return !any_has_sign(numbers, 1) && !any_has_sign(numbers, -1);
}

/// What the sets S(z0) of one game have in common.
class LevelSets {
 public:
  explicit LevelSets(Json certificate) : game(read_basic_game(certificate.at("game"))) {}

  Pair read_pair(Json json) const {
    json.allow_only({"utilities", "distribution"});
    Pair pair{{}, spread(read_amounts(json.at("distribution"), game), game)};
    for (const Json number : json.at("utilities").elements()) {
      pair.utilities.push_back(read_number(number));
    }
    if (pair.utilities.size() != game.entries.size()) {
      json.at("utilities").malformed("expected one number for each entry of agents");
    }
    return pair;
  }

  std::string establish(std::optional<Json> given_game) const {
    std::string subject = establish_subject(game, given_game);
    if (game.model != Model::leontief) reject("S(z0) is defined only for the leontief model");
    return subject;
  }

  /// The part of the budget that an entry's agents hold together.
  Rational part(std::size_t k) const {
    return game.entries[k].weight * Rational(game.entries[k].count) / game.total_weight;
  }

  /// Rejects a point that breaks a linear constraint.
  void require_feasible(const Pair& point) const {
    require_outcome(game, point.amounts);
    if (any_has_sign(point.utilities, -1)) reject("a utility is negative");
    for (std::size_t k = 0; k < point.utilities.size(); ++k) {
      for (const auto& [x, value] : game.entries[k].values) {
        if (less(point.amounts[x], point.utilities[k] * value)) {
          reject(quote(game.alternatives[x]) + " gets too little for the utility of " +
                 describe_agent(game, k));
        }
      }
    }
  }

  /// No feasible point has a greater mean of utilities than these have.
  Numbers bounding_utilities(const Profile& multipliers) const {
    Numbers used(game.alternatives.size());
    Numbers bounds;
    for (std::size_t k = 0; k < multipliers.size(); ++k) {
      Rational price;
      for (const auto& [x, multiplier] : multipliers[k]) {
        if (sign(multiplier) < 0) reject("a multiplier is negative");
        if (less(Rational(1), used[x] += multiplier)) {
          reject("the multipliers of " + quote(game.alternatives[x]) + " add up to more than 1");
        }
        price += multiplier * amount_on(game.entries[k].values, x);
      }
      if (sign(price) == 0) reject("nothing bounds the utility of " + describe_agent(game, k));
      bounds.push_back(part(k) / price);
    }
    return bounds;
  }

  const Game game;
};

class LevelSet : public LevelSets {
 public:
  explicit LevelSet(Json certificate)
      : LevelSets(certificate), z0(read_number(certificate.at("z0"))) {
    if (sign(z0) <= 0) certificate.at("z0").malformed("z0 must be positive");
  }

  std::string name() const { return "S(" + show(z0) + ") of "; }

  /// Compares the weighted geometric mean of nonnegative `numbers` with z0, through a power.
  int compare_mean(const Numbers& numbers) const {
    Integer common = 1;
    for (std::size_t k = 0; k < numbers.size(); ++k) common = lcm(common, part(k).denominator());
    Integer above = 1;
    Integer below = 1;
    Integer bits;
    for (std::size_t k = 0; k < numbers.size(); ++k) {
      const Integer exponent = (part(k) * Rational(common)).numerator();
      const Rational ratio = numbers[k] / z0;
      bits += exponent * (msb(ratio.numerator() | ratio.denominator()) + 1);
      if (bits > 10'000'000) {
        throw Refusal(Outcome::over_limit, "the power of the mean would pass ten million bits");
      }
      above *= pow(ratio.numerator(), exponent.convert_to<unsigned>());
      below *= pow(ratio.denominator(), exponent.convert_to<unsigned>());
    }
    return above.compare(below);
  }

  const Rational z0;
};

/// Whether cut . y > cut . point throughout S(z0), by one of Lemma 5.6's cases.
bool separates(const LevelSet& set, const Pair& cut, const Pair& point) {
  Rational at_point;
  std::vector<std::size_t> agents;  // Those with a coefficient.
  for (std::size_t k = 0; k < cut.utilities.size(); ++k) {
    at_point += cut.utilities[k] * point.utilities[k];
    if (sign(cut.utilities[k]) != 0) agents.push_back(k);
  }
  for (std::size_t x = 0; x < cut.amounts.size(); ++x)
    at_point += cut.amounts[x] * point.amounts[x];

  // With amounts alone, cut . y is at least the least coefficient, as they are a distribution.
  if (agents.empty()) {
    return less(at_point, *std::min_element(cut.amounts.begin(), cut.amounts.end(), less));
  }
  if (any_has_sign(cut.amounts, -1)) return false;
  // Utilities are positive, so then cut . y is.
  if (!any_has_sign(cut.utilities, -1) && sign(at_point) <= 0) return true;
  // Each amount is at least the utility times the value, so then cut . y is not negative.
  if (agents.size() == 1 && sign(at_point) < 0) {
    Rational slope = cut.utilities[agents[0]];
    for (const auto& [x, value] : set.game.entries[agents[0]].values)
      slope += cut.amounts[x] * value;
    return sign(slope) >= 0;
  }
  // The gradient of the mean's logarithm, at a point whose mean is too low.
  for (std::size_t k = 0; k < cut.utilities.size(); ++k) {
    if (sign(point.utilities[k]) <= 0 || cut.utilities[k] * point.utilities[k] != set.part(k)) {
      return false;
    }
  }
  return all_zero(cut.amounts) && set.compare_mean(point.utilities) < 0;
}

}  // namespace

std::string prove_level_set_member(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "game", "z0", "point"});
  const LevelSet set(certificate);
  const Pair point = set.read_pair(certificate.at("point"));
  const std::string subject = set.establish(given.game);

  set.require_feasible(point);
  if (set.compare_mean(point.utilities) < 0) reject("the mean of the utilities is below z0");
  return "the point is in " + set.name() + subject;
}

std::string prove_level_set_cut(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "game", "z0", "point", "cut"});
  const LevelSet set(certificate);
  const Pair point = set.read_pair(certificate.at("point"));
  const Pair cut = set.read_pair(certificate.at("cut"));
  const std::string subject = set.establish(given.game);

  if (!separates(set, cut, point)) reject("the cut is not shown to separate the point");
  return "the cut separates the point from " + set.name() + subject;
}

std::string prove_level_set_empty(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "game", "z0", "multipliers"});
  const LevelSet set(certificate);
  const Profile multipliers = read_profile(certificate.at("multipliers"), set.game);
  const std::string subject = set.establish(given.game);

  const Numbers bounds = set.bounding_utilities(multipliers);
  if (set.compare_mean(bounds) >= 0) reject("the multipliers do not bound the mean below z0");
  return "there is no point in " + set.name() + subject;
}

std::string prove_level_set_optimum(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "game", "point", "multipliers"});
  const LevelSets sets(certificate);
  const Pair point = sets.read_pair(certificate.at("point"));
  const Profile multipliers = read_profile(certificate.at("multipliers"), sets.game);
  const std::string subject = sets.establish(given.game);

  sets.require_feasible(point);
  if (sets.bounding_utilities(multipliers) != point.utilities) {
    reject("the multipliers do not bound the mean by that of the point");
  }
  return "the point is in every nonempty S(z0) of " + subject;
}

}  // namespace checker
