#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "aliquot/ballots/tables/table_reading.hpp"
#include "aliquot/base/dictionary.hpp"

namespace aliquot::detail {

/// Gathers values that come in any order, and hands them on as a ballot for each agent.
class ScatteredBallots {
 public:
  explicit ScatteredBallots(TableReading& reading) : reading_(reading) {}

  /// Her number. A new agent is remembered with the offset of the row that first names her.
  Index agent(std::string_view id, std::size_t offset);
  Index agent_count() const { return agents_.size(); }

  /// Throws InputError if she had another before.
  void set_weight(Index agent, Index weight_id);

  void add(Index agent, Index alternative, Index value_id);

  /// Ends all ballots, and returns how many values were added to an earlier one.
  std::size_t finish();

 private:
  struct Cell {
    Index alternative;
    Index value_id;
  };

  TableReading& reading_;
  Dictionary agents_;
  std::vector<std::size_t> offsets_;  ///< For each agent.
  std::vector<Index> weight_ids_;     ///< For each agent, or no_index.
  std::vector<Index> owners_;         ///< Beside cells_.
  std::vector<Cell> cells_;
};

}  // namespace aliquot::detail
