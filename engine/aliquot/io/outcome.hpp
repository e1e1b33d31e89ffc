#pragma once

#include <iosfwd>
#include <optional>
#include <vector>

#include "aliquot/io/election.hpp"
#include "aliquot/io/money.hpp"
#include "aliquot/io/table.hpp"
#include "aliquot/models/solve.hpp"

namespace aliquot::detail {

class JsonWriter;

/// A solved election, as users are shown it.
struct Outcome {
  const Election& election;
  Model model;
  const Equilibrium& equilibrium;
  std::optional<Purse> purse{};    ///< If there is a budget.
  std::vector<Integer> amounts{};  ///< In its units, for each alternative.

  bool exceeds_cost(Index alternative) const;

  /// The alternatives, the best funded first.
  std::vector<Index> ranking() const;
};

void write_outcome_table(std::ostream& stream, const Outcome& outcome);
void write_outcome_csv(std::ostream& stream, const Outcome& outcome);

/// Adds its members to an object that is open.
void write_outcome_members(JsonWriter& json, const Outcome& outcome);

}  // namespace aliquot::detail
