// Both bounds of Lemma 6.8 are attained.

#include <algorithm>
#include <vector>

#include "statements/harness/compare.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"
#include "statements/statements.hpp"

namespace statements {
namespace {

/// With an agent for each nonempty set of m alternatives, the equilibria are the rearrangements of
/// (1, 2, 4, ...) / n. Returns how many there are.
std::size_t certify_all_sets(Trial& trial, unsigned m) {
  const unsigned n = (1U << m) - 1;
  Matrix approvals(n);
  Distribution amounts;
  for (unsigned x = 0; x < m; ++x) {
    for (unsigned set = 1; set <= n; ++set) {
      approvals[set - 1].emplace_back((set >> x) & 1U);
    }
    amounts.emplace_back(1U << x, n);
  }
  std::vector<Distribution> rearrangements;
  do {
    rearrangements.push_back(amounts);
  } while (std::ranges::next_permutation(amounts).found);

  const Game game = game_of(approvals);
  const std::vector<Distribution> equilibria = checked_enumeration(game);
  expect(equilibria == rearrangements, "there is one equilibrium for each order, as printed");
  trial.certify("all-equilibria", game, equilibria);
  return equilibria.size();
}

/// Returns how many equilibria there are if the agents approve disjoint sets of these sizes.
std::size_t certify_disjoint_sets(Trial& trial, const std::vector<std::size_t>& sizes) {
  Matrix approvals(sizes.size());
  std::size_t product = 1;
  for (std::size_t owner = 0; owner < sizes.size(); ++owner) {
    for (std::size_t agent = 0; agent < sizes.size(); ++agent) {
      approvals[agent].insert(approvals[agent].end(), sizes[owner], agent == owner ? 1 : 0);
    }
    product *= sizes[owner];
  }
  const Game game = game_of(approvals);
  const std::vector<Distribution> equilibria = checked_enumeration(game);
  expect(equilibria.size() == product, "disjoint sets give the product of their sizes");
  trial.certify("all-equilibria", game, equilibria);
  return equilibria.size();
}

}  // namespace

std::string example_6_9(Trial& trial) {
  constexpr unsigned most_alternatives = 5;
  Vector counts;
  for (unsigned m = 1; m <= most_alternatives; ++m) {
    in_case([&] { return fmt::format("m = {}", m); },
            [&] { counts.emplace_back(certify_all_sets(trial, m)); });
  }
  Matrix cases;
  Vector products;
  for (const std::vector<std::size_t>& sizes :
       {std::vector<std::size_t>{2, 3}, {1, 2, 5}, {2, 2, 2, 2}, {2, 3, 4}}) {
    cases.emplace_back(sizes.begin(), sizes.end());
    in_case([&] { return "the sizes " + text(cases.back()); },
            [&] { products.emplace_back(certify_disjoint_sets(trial, sizes)); });
  }
  return fmt::format(
      "proved by certificate, for these sizes: an agent for each nonempty set gives exactly m! "
      "equilibria for m = 1..{}, namely {}, with the printed amounts; disjoint sets of sizes {} "
      "give exactly the products {}",
      most_alternatives, text(counts), text(cases), text(products));
}

}  // namespace statements
