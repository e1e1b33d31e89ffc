#include "aliquot/lp/presolve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "aliquot/base/control.hpp"

namespace aliquot::detail {
namespace {

constexpr double presolve_tolerance = 1e-11;

}  // namespace

Presolve::Presolve(const RoughProgram& program)
    : whole_(program), is_removed_(program.rows.size()), slots_(program.columns.size()) {
  constexpr int most_passes = 10;
  constexpr std::ptrdiff_t allowance_per_entry = 30;
  for (const RoughVector& column : whole_.columns) {
    column_counts_.push_back(size_of(column));
    allowance_ += allowance_per_entry * std::ssize(column);
  }
  bool has_shrunk = true;
  for (int pass = 0; pass < most_passes && std::exchange(has_shrunk, false); ++pass) {
    for (Index row = 0; row < size_of(whole_.rows); ++row) {
      has_shrunk = (!is_removed_[row] && try_to_remove(row)) || has_shrunk;
    }
  }
  build_smaller();
}

/// The greatest value of a term if `side` is 1, and its least if −1.
double Presolve::extreme_of(RoughEntry term, int side) const {
  return term.value * (term.value * side > 0 ? whole_.upper : whole_.lower)[term.index];
}

Presolve::Extreme Presolve::extreme_of(const RoughVector& terms, double constant, int side) const {
  Extreme extreme{constant};
  for (const RoughEntry& term : terms) {
    if (const double value = extreme_of(term, side); std::isfinite(value)) {
      extreme.sum += value;
    } else {
      ++extreme.infinite;
    }
  }
  return extreme;
}

bool Presolve::try_to_remove(Index row) {
  spend(whole_.rows[row].size());
  Removal removal{row, {}};
  removal.loose.reserve(whole_.rows[row].size());
  double constant = 0;
  for (const RoughEntry& entry : whole_.rows[row]) {
    if (is_fixed(entry.index)) {
      constant += entry.value * whole_.lower[entry.index];
    } else if (entry.value != 0) {
      removal.loose.push_back(entry);
    }
  }
  if (!force(removal, constant) && !substitute(removal, constant)) {
    return false;
  }
  is_removed_[row] = true;
  for (const RoughEntry& entry : whole_.rows[row]) {
    --column_counts_[entry.index];
  }
  removals_.push_back(std::move(removal));
  return true;
}

bool Presolve::force(Removal& removal, double constant) {
  if (removal.loose.size() == 1) {
    const auto [k, coefficient] = removal.loose.front();
    const double value = -constant / coefficient;
    if (!(std::max(whole_.lower[k] - value, value - whole_.upper[k]) <= presolve_tolerance)) {
      return false;
    }
    whole_.lower[k] = whole_.upper[k] = value;
    removal.forced_side = 1;
    return true;
  }
  for (const int side : {-1, 1}) {
    const Extreme extreme = extreme_of(removal.loose, constant, side);
    if (extreme.infinite == 0 && std::abs(extreme.sum) <= presolve_tolerance) {
      for (const auto& [k, value] : removal.loose) {
        whole_.lower[k] = whole_.upper[k] = (value * side > 0 ? whole_.upper : whole_.lower)[k];
      }
      removal.forced_side = side;
      return true;
    }
  }
  return false;
}

bool Presolve::substitute(Removal& removal, double constant) {
  const std::array extremes{extreme_of(removal.loose, constant, -1),
                            extreme_of(removal.loose, constant, 1)};
  // A term is greatest where the others are least.
  const auto is_held = [&](RoughEntry term, int side) {
    const double bound = extreme_of(term, side);
    const double own = extreme_of(term, -side);
    const Extreme& all = extremes[side > 0 ? 0 : 1];
    const double others = all.sum - (std::isinf(own) ? 0 : own);
    return std::isinf(bound) ||
           (all.infinite == int{std::isinf(own)} && side * (bound + others) >= -presolve_tolerance);
  };
  RoughEntry& pivot = removal.substituted;
  for (const RoughEntry& term : removal.loose) {
    if ((pivot.index == no_index || column_counts_[term.index] <= column_counts_[pivot.index]) &&
        (removal.loose.size() == 2 || (is_held(term, -1) && is_held(term, 1))) &&
        is_cheap(removal, term)) {
      pivot = term;
    }
  }
  if (pivot.index == no_index || (removal.loose.size() == 2 && !pass_bounds(removal, constant))) {
    return false;
  }
  subtract_multiple(whole_.costs, whole_.costs[pivot.index] / pivot.value,
                    whole_.rows[removal.row]);
  for (const RoughEntry& entry : whole_.columns[pivot.index]) {
    if (entry.index != removal.row && !is_removed_[entry.index]) {
      subtract_row(removal.row, pivot, entry.index);
    }
  }
  return true;
}

/// Whether substituting for this variable is stable, and adds no more entries than it removes. A
/// slack leaves only with its own row, so that each row that remains has one.
bool Presolve::is_cheap(const Removal& removal, RoughEntry pivot) const {
  const std::size_t across = removal.loose.size();
  const std::size_t down = column_counts_[pivot.index];
  const bool is_stable = std::abs(pivot.value) > 0.01;
  return pivot.index == whole_.first_slack() + removal.row ||
         (is_stable && (down == 1 || allowance_ > 0) && (across - 1) * (down - 1) < across + down);
}

/// False, with nothing changed, if the bounds would cross.
bool Presolve::pass_bounds(Removal& removal, double constant) {
  const RoughEntry pivot = removal.substituted;
  const RoughEntry heir = removal.loose[removal.loose[0].index == pivot.index ? 1 : 0];
  const int side = heir.value > 0 ? 1 : -1;
  const double lower = -(constant + extreme_of(pivot, side)) / heir.value;
  const double upper = -(constant + extreme_of(pivot, -side)) / heir.value;
  double& heir_lower = whole_.lower[heir.index];
  double& heir_upper = whole_.upper[heir.index];
  if (!(lower <= heir_upper && upper >= heir_lower)) {
    return false;
  }
  removal.heir = heir;
  removal.inherited = {lower > heir_lower, upper < heir_upper};
  heir_lower = std::max(heir_lower, lower);
  heir_upper = std::min(heir_upper, upper);
  removal.fixed_heir = is_fixed(heir.index);
  return true;
}

/// An entry that cancels stays as a stored zero.
void Presolve::subtract_row(Index row, RoughEntry pivot, Index target) {
  RoughVector& entries = whole_.rows[target];
  for (Index slot = 0; slot < size_of(entries); ++slot) {
    slots_[entries[slot].index] = slot;
  }
  const double factor = entries[slots_[pivot.index]].value / pivot.value;
  for (const auto& [k, value] : whole_.rows[row]) {
    if (slots_[k] < entries.size() && entries[slots_[k]].index == k) {
      double& sum = entries[slots_[k]].value;
      const double difference = sum - factor * value;
      sum = std::abs(difference) > presolve_tolerance * std::abs(sum) ? difference : 0;
    } else if (value != 0 && factor != 0) {
      entries.push_back({k, -factor * value});
      whole_.columns[k].push_back({target, 0});
      ++column_counts_[k];
    }
  }
  entries[slots_[pivot.index]].value = 0;
  allowance_ -= std::ssize(entries);
  spend(entries.size());
}

/// The constants of a row move into the bounds of its slack.
void Presolve::build_smaller() {
  std::vector<bool> is_substituted(whole_.columns.size());
  for (const Removal& removal : removals_) {
    if (removal.forced_side == 0) {
      is_substituted[removal.substituted.index] = true;
    }
  }
  std::vector<Index> places(whole_.columns.size(), no_index);
  const auto keep = [&](Index k, double shift) {
    places[k] = size_of(origins_);
    origins_.push_back(k);
    smaller_.costs.push_back(whole_.costs[k]);
    smaller_.lower.push_back(whole_.lower[k] + shift);
    smaller_.upper.push_back(whole_.upper[k] + shift);
    smaller_.columns.emplace_back().reserve(column_counts_[k]);
  };
  for (Index k = 0; k < size_of(places); ++k) {
    if (!is_fixed(k) && !is_substituted[k] &&
        (k < whole_.first_slack() || is_removed_[k - whole_.first_slack()])) {
      keep(k, 0);
    }
  }
  for (Index row = 0; row < size_of(whole_.rows); ++row) {
    if (is_removed_[row]) {
      continue;
    }
    const Index slack = whole_.first_slack() + row;
    RoughVector& entries = smaller_.rows.emplace_back();
    entries.reserve(whole_.rows[row].size());
    double constant = 0;
    for (const auto& [k, value] : whole_.rows[row]) {
      if (k != slack && value != 0 && places[k] != no_index) {
        entries.push_back({places[k], value});
      } else if (k != slack && value != 0) {
        constant += value * whole_.lower[k];
      }
    }
    keep(slack, constant);
    entries.push_back({places[slack], 1});
    for (const auto& [k, value] : entries) {
      smaller_.columns[k].push_back({size_of(smaller_.rows) - 1, value});
    }
    spend(entries.size());
  }
}

/// The rows come back in reverse order. Each clears the reduced cost of its basic variable.
std::vector<Status> Presolve::restore(const std::vector<Status>& statuses,
                                      const std::vector<double>& reduced_costs) const {
  std::vector<Status> restored(whole_.columns.size(), Status::at_lower);
  std::vector<double> costs = whole_.costs;
  for (Index k = 0; k < size_of(origins_); ++k) {
    restored[origins_[k]] = statuses[k];
    if (k >= smaller_.first_slack()) {
      subtract_multiple(costs, smaller_.costs[k] - reduced_costs[k],
                        whole_.rows[origins_[k] - whole_.first_slack()]);
    }
  }
  for (std::size_t k = removals_.size(); k-- > 0;) {
    const Removal& removal = removals_[k];
    const RoughEntry basic = removal.loose.empty()
                                 ? RoughEntry{whole_.first_slack() + removal.row, 1}
                                 : choose_basic(removal, restored, costs);
    restored[basic.index] = Status::basic;
    subtract_multiple(costs, costs[basic.index] / basic.value, whole_.rows[removal.row]);
  }
  return restored;
}

/// Also sets the statuses of the variables that the rule had fixed or substituted for.
RoughEntry Presolve::choose_basic(const Removal& removal, std::vector<Status>& statuses,
                                  const std::vector<double>& reduced_costs) {
  const auto end = [](bool is_upper) { return is_upper ? Status::at_upper : Status::at_lower; };
  if (const int side = removal.forced_side; side != 0) {
    for (const auto& [k, value] : removal.loose) {
      statuses[k] = end(value * side > 0);
    }
    // A dual ratio test leaves the others content where they are.
    return std::ranges::max(removal.loose, {}, [&](RoughEntry term) {
      return side * reduced_costs[term.index] / term.value;
    });
  }
  const RoughEntry heir = removal.heir;
  if (heir.index == no_index || statuses[heir.index] == Status::basic) {
    return removal.substituted;
  }
  if (removal.fixed_heir) {
    statuses[heir.index] = end(reduced_costs[heir.index] < 0);
  }
  const bool is_upper = statuses[heir.index] == Status::at_upper;
  if (!removal.inherited[is_upper ? 1 : 0]) {
    return removal.substituted;
  }
  statuses[removal.substituted.index] =
      end(is_upper == (heir.value * removal.substituted.value < 0));
  return heir;
}

}  // namespace aliquot::detail
