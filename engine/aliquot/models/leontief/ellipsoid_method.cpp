#include "aliquot/models/leontief/ellipsoid_method.hpp"

#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/ellipsoid/find_point.hpp"
#include "aliquot/models/leontief/bounds.hpp"
#include "aliquot/models/leontief/level_set.hpp"
#include "aliquot/models/payers.hpp"

namespace aliquot::detail {
namespace {

constexpr Index most_coordinates = 32;
constexpr std::uint64_t most_denominator_bits = 2048;

/// Past this many agents, in groups, the powers in Lemma 5.6 cost more than bisection is worth.
constexpr std::int64_t most_agents_to_bisect = 256;

class EllipsoidMethod {
 public:
  EllipsoidMethod(const Game& game, const SolveOptions& options, Meter& meter)
      : game_(game), options_(options), meter_(meter), bounds_(encoding_bounds(game)) {
    if (bounds_.common_denominator.bits() > most_denominator_bits) {
      throw LimitError(fmt::format(
          "the ellipsoid method takes answers of up to {} bits, and these values and weights allow "
          "{}; use --method market",
          most_denominator_bits, bounds_.common_denominator.bits()));
    }
    // The amounts sum to 1, so the last is left out, or the set would have no volume to begin with.
    const std::size_t dimension = std::size_t{game.group_count()} + game.alternative_count() - 1;
    sought_ = {{Point(dimension, 0), Point(dimension, 1)}, bounds_.common_denominator};
  }

  Equilibrium bisect() {
    Rational low = 0;
    Rational high = 1;
    while (true) {
      const Rational z0 = (low + high) / 2;
      const std::optional<Point> point =
          search([&](const Point& candidate) { return separate(game_, z0, candidate); });
      std::optional<Equilibrium> found = point ? test(rounded(amounts_of(*point))) : std::nullopt;
      trace({z0, low, high, point.has_value(), found.has_value(), last_, point});
      if (found) {
        return std::move(*found);
      }
      (point ? low : high) = z0;
    }
  }

  Equilibrium find_optimum() {
    std::optional<Equilibrium> found;
    const std::optional<Point> point = search([&](const Point& candidate) -> std::optional<Cut> {
      if (std::optional<Cut> cut = linear_cut(game_, candidate)) {
        return cut;
      }
      const Distribution amounts = amounts_of(candidate);
      if (candidate == point_of(game_, amounts) && (found = test(amounts))) {
        return std::nullopt;
      }
      return Cut{mean_gradient(game_, candidate)};
    });
    ensure(found.has_value(), "the optimum is as short as Lemma 5.4 says");
    trace({std::nullopt, 0, 1, true, true, last_, point});
    return std::move(*found);
  }

 private:
  Point with_last_amount(Point point) const {
    Rational last = 1 - sum(std::span(point).subspan(game_.group_count()));
    point.push_back(std::move(last));
    return point;
  }

  Distribution amounts_of(const Point& point) const {
    return {point.begin() + game_.group_count(), point.end()};
  }

  /// Lemma 5.5. Later sets lie within one that had a point, so they start from its box.
  std::optional<Point> search(const Oracle& oracle) {
    const auto without_last_amount = [&](const Point& point) {
      std::optional<Cut> cut = oracle(with_last_amount(point));
      if (cut) {
        for (std::size_t j = game_.group_count(); j < point.size(); ++j) {
          cut->normal[j] -= cut->normal.back();
        }
        cut->normal.pop_back();
      }
      return cut;
    };
    const Work before = meter_.work;
    meter_.work.largest_bits = 0;
    SearchResult result = find_point(without_last_amount, sought_, options_.guess, meter_);
    last_ = {.cuts = meter_.work.cuts - before.cuts,
             .equations = result.equations,
             .largest_bits = meter_.work.largest_bits};
    meter_.saw_bits(before.largest_bits);
    if (!result.point) {
      return std::nullopt;
    }
    sought_.box = std::move(result.box);
    Point point = with_last_amount(std::move(*result.point));
    last_.point_length = encoding_length(point);
    return point;
  }

  Distribution rounded(Distribution amounts) const {
    for (Rational& amount : amounts) {
      amount = nearest_fraction(amount, bounds_.distribution_denominator);
    }
    return amounts;
  }

  std::optional<Equilibrium> test(const Distribution& amounts) {
    if (sum(amounts) != 1) {
      return std::nullopt;
    }
    auto answer = decompose_by_flow(game_, Model::leontief, amounts, meter_);
    auto* profile = std::get_if<Profile>(&answer);
    return profile ? std::optional(Equilibrium{amounts, std::move(*profile)}) : std::nullopt;
  }

  void trace(const EllipsoidStep& step) const {
    if (options_.on_step) {
      const Unmetered callers_code;
      options_.on_step(step);
    }
  }

  const Game& game_;
  const SolveOptions& options_;
  Meter& meter_;
  EncodingBounds bounds_;
  SoughtPoints sought_;
  EllipsoidStep::Search last_;
};

Game approvals_of(const Game& game) {
  std::vector<Group> groups;
  for (Index k = 0; k < game.group_count(); ++k) {
    for (Entry& value :
         groups.emplace_back(Group{game.values(k), game.count(k), game.weight(k)}).values) {
      value.amount = 1;
    }
  }
  return {game.alternatives(), groups};
}

}  // namespace

Game searched_game(const Game& game, bool as_approvals) {
  return as_approvals ? approvals_of(game) : with_natural_values(game);
}

Equilibrium ellipsoid_equilibrium(const Game& game, bool as_approvals, const SolveOptions& options,
                                  Meter& meter) {
  const std::uint64_t coordinates = std::uint64_t{game.group_count()} + game.alternative_count();
  if (coordinates > most_coordinates) {
    throw LimitError(fmt::format(
        "the ellipsoid method takes up to {} distinct agents and alternatives together, and this "
        "game has {}; use --method market",
        most_coordinates, coordinates));
  }
  const Game natural = searched_game(game, as_approvals);
  EllipsoidMethod method(natural, options, meter);
  return all_equal(game.detail().weight_ids) && game.agent_count() <= most_agents_to_bisect
             ? method.bisect()
             : method.find_optimum();
}

}  // namespace aliquot::detail
