#include "aliquot/lp/crash.hpp"

#include <cmath>
#include <limits>

namespace aliquot::detail {

/// Of the columns that fit, it takes the one whose rows are least crowded. In a transportation
/// program that spreads the supplies evenly, which tends to leave few of them to be moved.
std::vector<Status> crash_basis(const RoughProgram& program) {
  constexpr double taken = std::numeric_limits<double>::infinity();
  constexpr double least_pivot = 0.1;
  constexpr std::size_t longest_column = 32;
  std::vector<double> crowds(program.rows.size());
  std::vector<Status> statuses(program.columns.size(), Status::basic);
  for (Index k = 0; k < program.first_slack(); ++k) {
    statuses[k] = std::abs(program.upper[k]) < std::abs(program.lower[k]) ? Status::at_upper
                                                                          : Status::at_lower;
  }
  for (Index row = 0; row < size_of(program.rows); ++row) {
    const Index slack = program.first_slack() + row;
    Index chosen = slack;
    if (program.lower[slack] != program.upper[slack]) {
      continue;
    }
    double least_crowd = taken;
    for (const auto& [k, value] : program.rows[row]) {
      if (program.costs[k] != 0 || program.lower[k] == program.upper[k] ||
          std::abs(value) < least_pivot || program.columns[k].size() > longest_column) {
        continue;
      }
      double crowd = 0;
      for (const RoughEntry& entry : program.columns[k]) {
        crowd += crowds[entry.index];
      }
      if (crowd < least_crowd) {
        least_crowd = crowd;
        chosen = k;
      }
    }
    if (chosen != slack) {
      for (const RoughEntry& entry : program.columns[chosen]) {
        ++crowds[entry.index];
      }
      crowds[row] = taken;
      statuses[chosen] = Status::basic;
      statuses[slack] = Status::at_lower;
    }
  }
  return statuses;
}

}  // namespace aliquot::detail
