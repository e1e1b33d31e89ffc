#pragma once

#include <vector>

#include "aliquot/ballots/tables/table_reading.hpp"
#include "aliquot/base/dictionary.hpp"

namespace aliquot::detail {

/// Gathers values that come in any order, and hands them on as a ballot for each agent.
class ScatteredBallots {
 public:
  explicit ScatteredBallots(TableReading& reading) : reading_(reading) {}

  const Dictionary& agents() const { return agents_; }

  void reserve(std::size_t values) {
    agents_.reserve(values / 2);
    offsets_.reserve(values / 2);
    owners_.reserve(values);
    cells_.reserve(values);
  }

  /// Whether one more agent and value would pass no limit.
  bool has_room() const {
    return agents_.size() < reading_.options().limits.agents && cells_.size() < no_index;
  }

  /// Her number. A new agent is remembered with the offset of the row that first names her.
  Index agent(const TextKey& id, std::size_t offset);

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

  void expect_ballots(const Lists& ballots, Index agent) const;
  std::size_t end_ballots();

  TableReading& reading_;
  Dictionary agents_;
  std::vector<std::size_t> offsets_;  ///< For each agent.
  std::vector<Index> weight_ids_;     ///< For the first agents, or no_index.
  std::vector<Index> owners_;         ///< Beside cells_.
  std::vector<Cell> cells_;
};

}  // namespace aliquot::detail
