#include <algorithm>
#include <numeric>

#include "aliquot/game/kind.hpp"
#include "aliquot/report/figures.hpp"
#include "aliquot/report/sections.hpp"

namespace aliquot::detail::report {
namespace {

constexpr std::size_t most_featured = 8;

/// For each alternative, the agents whose rows have it.
std::vector<std::int64_t> head_counts(const Game& game, const SparseRows& rows) {
  std::vector<std::int64_t> counts(game.alternative_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    for (const Index x : rows.columns[group]) {
      counts[x] += game.count(group);
    }
  }
  return counts;
}

std::vector<Index> richest_groups(const Game& game) {
  const std::vector<Integer>& money = game.detail().money;
  std::vector<Index> groups(game.group_count());
  std::iota(groups.begin(), groups.end(), Index{0});
  std::vector<Index> richest(std::min(groups.size(), most_featured));
  std::ranges::partial_sort_copy(groups, richest, [&](Index a, Index b) {
    return money[a] == money[b] ? a < b : money[a] > money[b];
  });
  return richest;
}

bool is_capped_at_costs(const Outcome& outcome) {
  const auto& [game, background] = outcome.election;
  for (Index x = 0; x < game.alternative_count(); ++x) {
    if (!outcome.purse || game.cap(x) == nullptr ||
        background.costs[x] != *game.cap(x) * outcome.purse->budget()) {
      return false;
    }
  }
  return true;
}

}  // namespace

Subject::Subject(const Outcome& solved)
    : outcome(solved),
      game(solved.election.game),
      shares(solved.equilibrium.distribution),
      ranking(solved.ranking()),
      supporters(head_counts(game, game.detail().values)),
      payers(head_counts(game, solved.equilibrium.profile.detail())),
      featured(richest_groups(game)),
      is_mixed(!common_model(game, solved.model)),
      caps_are_costs(is_capped_at_costs(solved)) {}

Html ballot_label(const Subject& subject, Index group) {
  const std::string_view name = subject.game.name(group);
  const auto place = std::ranges::find(subject.featured, group) - subject.featured.begin();
  return html("{} <small>{}</small>",
              name.empty() ? html("Ballot&nbsp;{}", std::string(1, static_cast<char>('A' + place)))
                           : isolated(name, 80),
              count_text(subject.game.count(group), "voter"));
}

}  // namespace aliquot::detail::report
