#pragma once

#include <optional>
#include <string>
#include <vector>

#include "aliquot/ballots/election.hpp"

namespace aliquot::detail {

/// What a user adds to the game of a file.
struct Terms {
  std::optional<Model> model{};
  std::optional<Rational> elasticity{};
  std::optional<Rational> budget{};  ///< Replaces the file's, if there are caps to be parts of it.
  /// Each is "cost", an amount of money, or a percentage of the budget such as "10%". An
  /// alternative gets the least of these and of any cap that it has.
  std::vector<std::string> caps{};
};

/// Returns warnings. The election then has a model: the one that all its agents have, or else that
/// of the terms, or its own, or Leontief. Throws InputError for terms that it cannot take.
std::vector<std::string> impose(const Terms& terms, Election& election);

}  // namespace aliquot::detail
