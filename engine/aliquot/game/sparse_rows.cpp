#include "aliquot/game/sparse_rows.hpp"

#include <algorithm>
#include <functional>

namespace aliquot::detail {

std::size_t SparseRows::position_of(Index row, Index column) const {
  const std::span<const Index> list = columns[row];
  const auto offset = std::ranges::lower_bound(list, column) - list.begin();
  return columns.start(row) + static_cast<std::size_t>(offset);
}

std::vector<Entry> SparseRows::entries(Index row) const {
  std::vector<Entry> result;
  result.reserve(columns[row].size());
  for (std::size_t at = columns.start(row); at < columns.stop(row); ++at) {
    result.push_back({columns.item(at), number_at(at)});
  }
  return result;
}

bool SparseRows::has_flat_rows() const {
  for (Index row = 0; row < columns.size() && numbers.size() > 1; ++row) {
    if (!all_equal(number_ids_of(row))) {
      return false;
    }
  }
  return true;
}

std::vector<bool> SparseRows::used_columns(Index column_count) const {
  std::vector<bool> is_used(column_count);
  for (std::size_t at = 0; at < columns.item_count(); ++at) {
    is_used[columns.item(at)] = true;
  }
  return is_used;
}

bool all_equal(std::span<const Index> indices) {
  return std::ranges::adjacent_find(indices, std::not_equal_to()) == indices.end();
}

}  // namespace aliquot::detail
