#include "aliquot/report/standing.hpp"

#include <algorithm>

#include "aliquot/base/error.hpp"
#include "aliquot/game/utility.hpp"

namespace aliquot::detail::report {
namespace {

// Work is counted in operations on short fractions.
constexpr std::int64_t affordable_work = 3'000'000;
constexpr std::int64_t work_of_logarithm = 80;
constexpr std::int64_t work_of_saddle_point = 3000;
constexpr std::int64_t smallest_sample = 20;

std::int64_t estimated_work(const Outcome& outcome, Index group) {
  const Game& game = outcome.election.game;
  const std::span<const Index> valued = game.detail().values.columns[group];
  const bool is_irrational =
      outcome.model == Model::concave || outcome.model == Model::cobb_douglas;
  const bool has_saddle =
      outcome.model == Model::cobb_douglas && valued.size() == game.alternative_count();
  std::int64_t work = 10 + (has_saddle ? work_of_saddle_point : 0);
  for (const Index x : valued) {
    const Integer& denominator = outcome.equilibrium.distribution[x].denominator();
    work += 2 + static_cast<std::int64_t>(denominator.bits() / 32);
    work += (is_irrational ? work_of_logarithm : 0) * (has_saddle ? 4 : 1);
  }
  return work;
}

}  // namespace

Standing standing_of(const Outcome& outcome, Index group) {
  const Game& game = outcome.election.game;
  Standing standing{utility(game, outcome.model, group, outcome.equilibrium.distribution),
                    fair_share(game, outcome.model, group)};
  if (outcome.model == Model::l1) {
    for (Enclosure* value : {&standing.utility, &standing.fair_share}) {
      *value = exactly(1 + value->lower / 2);
    }
  }
  ensure(standing.utility.upper >= standing.fair_share.lower,
         "an equilibrium gives every agent her fair share");
  return standing;
}

std::vector<Sample> affordable_sample(const Outcome& outcome) {
  const Game& game = outcome.election.game;
  std::int64_t work = 0;
  for (Index group = 0; group < game.group_count(); ++group) {
    work += estimated_work(outcome, group);
  }
  const std::int64_t groups = game.group_count();
  const std::int64_t affordable = std::max(smallest_sample, affordable_work * groups / work);
  const std::int64_t size = affordable >= groups ? game.agent_count() : affordable;

  std::vector<Sample> sample;
  std::int64_t passed = 0;
  std::int64_t taken = 0;
  for (Index group = 0; group < game.group_count(); ++group) {
    passed += game.count(group);
    const std::int64_t due = *floor_divide(Integer(passed) * size, game.agent_count()).to_int64();
    if (due > taken) {
      sample.push_back({group, due - taken});
      taken = due;
    }
  }
  return sample;
}

}  // namespace aliquot::detail::report
