#include "aliquot/lp/simplex.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/base/error.hpp"

namespace aliquot::detail {
namespace {

/// The bound that is nearer to 0, or 0 for a free variable.
Rational starting_value(const StandardForm& form, Index k) {
  const bool is_upper = form.lower[k] && form.upper[k] && abs(*form.upper[k]) < abs(*form.lower[k]);
  return form.resting_value(k, is_upper ? Status::at_upper : Status::at_lower);
}

}  // namespace

Simplex::Simplex(const StandardForm& form, Meter& meter, PivotRule rule)
    : form_(form), meter_(meter), rule_(rule), tableau_(form, meter) {
  variables_.reserve(form.columns.size());
  for (Index k = 0; k < size_of(form.columns); ++k) {
    variables_.push_back({form.lower[k], form.upper[k]});
  }
  for (Index k = 0; k < form.first_slack; ++k) {
    variables_[k].value = starting_value(form, k);
    for (const auto& [row, coefficient] : form.columns[k]) {
      subtract_product(variables_[form.first_slack + row].value, coefficient, variables_[k].value);
    }
  }
}

void Simplex::start_from(const std::vector<Status>& statuses) {
  std::vector<Index> basis;
  SparseVector moves;
  for (Index k = 0; k < size_of(variables_); ++k) {
    const Variable& variable = variables_[k];
    if (statuses[k] == Status::basic) {
      basis.push_back(k);
      continue;
    }
    const Rational target = form_.resting_value(k, statuses[k]);
    if (target != variable.value) {
      moves.push_back({k, target - variable.value});
    }
  }
  ensure(basis.size() == form_.rows.size(), "a basis has a variable for each row");
  if (!tableau_.install(basis)) {
    return;
  }
  for (const auto& [k, rise] : moves) {
    variables_[k].value += rise;
  }
  for (const auto& [k, fall] : tableau_.combine_columns(moves)) {
    variables_[k].value -= fall;
  }
}

LpResult Simplex::solve() && {
  if (!find_feasible_point()) {
    return {.outcome = LpOutcome::infeasible, .dual = multipliers()};
  }
  if (auto ray = minimize()) {
    return {.outcome = LpOutcome::unbounded, .primal = point(), .ray = std::move(*ray)};
  }
  LpResult result{.primal = point(), .dual = multipliers()};
  for (std::size_t k = 0; k < result.primal.size(); ++k) {
    result.objective += form_.costs[k] * result.primal[k];
  }
  result.objective *= form_.sign;
  for (Rational& price : result.dual) {
    price *= form_.sign;
  }
  return result;
}

/// If no edge lowers the strays' cost, no values within the nonbasic variables' bounds do, while a
/// feasible point would. Strays are basic, so that argument leans on no bound but the program's.
bool Simplex::find_feasible_point() {
  std::vector<Rational> costs(variables_.size());
  for (Index k = 0; k < size_of(variables_); ++k) {
    Variable& variable = variables_[k];
    meter_.saw_bits(variable.value.bits());
    variable.stray = int{variable.upper && variable.value > *variable.upper} -
                     int{variable.lower && variable.value < *variable.lower};
    if (variable.stray != 0) {
      strays_.push_back(k);
      costs[k] = variable.stray;
    }
  }
  set_costs(std::move(costs));
  while (!is_feasible()) {
    std::optional<Edge> edge = choose_edge();
    if (!edge) {
      return false;
    }
    const std::optional<Block> block = ratio_test(*edge);
    ensure(block.has_value(), "phase 1 is bounded");
    advance(std::move(*edge), *block);
  }
  for (const Index stray : std::exchange(strays_, {})) {
    variables_[stray].stray = 0;
  }
  return true;
}

std::optional<std::vector<Rational>> Simplex::minimize() {
  set_costs(form_.costs);
  while (std::optional<Edge> edge = choose_edge()) {
    const std::optional<Block> block = ratio_test(*edge);
    if (!block) {
      return ray_along(*edge);
    }
    advance(std::move(*edge), *block);
  }
  return std::nullopt;
}

std::vector<Rational> Simplex::point() const {
  std::vector<Rational> point(form_.first_slack);
  for (Index k = 0; k < form_.first_slack; ++k) {
    point[k] = variables_[k].value;
  }
  return point;
}

/// A slack's column is a unit vector, so its reduced cost is its cost less its row's multiplier.
std::vector<Rational> Simplex::multipliers() const {
  std::vector<Rational> multipliers;
  for (Index k = form_.first_slack; k < size_of(variables_); ++k) {
    multipliers.push_back(variables_[k].stray - variables_[k].reduced_cost);
  }
  return multipliers;
}

/// Where the variable must stop if it moves in this direction.
const std::optional<Rational>& Simplex::bound_ahead(const Variable& variable, int direction) {
  static const std::optional<Rational> nowhere;
  if (variable.stray == 0) {
    return direction > 0 ? variable.upper : variable.lower;
  }
  if (variable.stray == direction) {
    return nowhere;
  }
  return direction > 0 ? variable.lower : variable.upper;
}

bool Simplex::is_feasible() const {
  return std::ranges::all_of(strays_, [&](Index k) {
    return variables_[k].value == bound_ahead(variables_[k], -variables_[k].stray);
  });
}

void Simplex::set_costs(std::vector<Rational> costs) {
  SparseVector basic_costs;
  std::vector<bool> nonbasic(variables_.size());
  for (Index k = 0; k < size_of(variables_); ++k) {
    nonbasic[k] = !tableau_.is_basic(k);
    if (!nonbasic[k] && !costs[k].is_zero()) {
      basic_costs.push_back({k, std::exchange(costs[k], {})});
    }
  }
  for (const auto& [k, value] : tableau_.combine_rows(basic_costs)) {
    costs[k] -= value;
  }
  devex_ = Devex(std::move(nonbasic));
  watch_.reset();
  for (Index k = 0; k < size_of(variables_); ++k) {
    variables_[k].reduced_cost = std::move(costs[k]);
    price(k);
  }
}

/// A variable is a candidate to enter if it has room to move against its reduced cost.
void Simplex::price(Index k) {
  const Variable& variable = variables_[k];
  const int direction = -variable.reduced_cost.sign();
  meter_.saw_bits(variable.reduced_cost.bits());
  if (direction != 0 && variable.value != bound_ahead(variable, direction)) {
    devex_.offer(k, variable.reduced_cost);
  } else {
    devex_.withdraw(k);
  }
}

std::optional<Simplex::Edge> Simplex::choose_edge() {
  meter_.checkpoint(strays_.empty() ? "simplex, phase 2" : "simplex, phase 1");
  const auto entering = follows_bland() ? devex_.first_candidate() : devex_.best_candidate();
  if (!entering) {
    return std::nullopt;
  }
  return Edge{*entering, -variables_[*entering].reduced_cost.sign(),
              tableau_.combine_columns({{*entering, 1}})};
}

std::optional<Simplex::Block> Simplex::ratio_test(const Edge& edge) const {
  std::optional<Block> block;
  const Nonzero* holder = nullptr;
  for (const Nonzero& entry : edge.column) {
    const Variable& basic = variables_[entry.index];
    const auto& bound = bound_ahead(basic, -edge.direction * entry.value.sign());
    if (!bound) {
      continue;
    }
    Rational length = abs((basic.value - *bound) / entry.value);
    const auto order = block ? length <=> block->length : std::strong_ordering::less;
    if (std::is_lt(order) || (std::is_eq(order) && wins_tie(entry, *holder))) {
      block = {entry.index, std::move(length)};
      holder = &entry;
    }
  }
  const Variable& entering = variables_[edge.entering];
  if (entering.lower && entering.upper) {
    Rational width = *entering.upper - *entering.lower;
    if (!block || width <= block->length) {
      block = {edge.entering, std::move(width)};
    }
  }
  return block;
}

/// Outside Bland's rule, strays and fixed variables leave first, as they will not be back, and then
/// the one with the largest pivot, which keeps the other edges short.
bool Simplex::wins_tie(const Nonzero& challenger, const Nonzero& holder) const {
  if (follows_bland()) {
    return challenger.index < holder.index;
  }
  const auto rank = [&](const Nonzero& entry) {
    const Variable& basic = variables_[entry.index];
    return std::pair(basic.stray != 0 || basic.lower == basic.upper, abs(entry.value));
  };
  return rank(challenger) > rank(holder);
}

void Simplex::advance(Edge edge, const Block& block) {
  ++meter_.work.pivots;
  if (block.length.is_zero() && variables_[block.variable].stray == 0) {
    watch_.exchange(edge.entering, block.variable);
  } else {
    watch_.reset();
  }
  if (!block.length.is_zero()) {
    const Rational change = edge.direction * block.length;
    variables_[edge.entering].value += change;
    meter_.saw_bits(variables_[edge.entering].value.bits());
    for (const auto& [basic, rate] : edge.column) {
      subtract_product(variables_[basic].value, rate, change);
      meter_.saw_bits(variables_[basic].value.bits());
    }
  }
  if (block.variable != edge.entering) {
    exchange(std::move(edge), block.variable);
  }
  price(block.variable);
}

void Simplex::exchange(Edge edge, Index leaving) {
  const Rational& pivot = std::ranges::find(edge.column, leaving, &Nonzero::index)->value;
  const SparseVector row = tableau_.combine_rows({{leaving, 1}});
  devex_.exchange(edge.entering, leaving, pivot, edge.column, row);

  const Rational multiple = variables_[edge.entering].reduced_cost / pivot;
  for (const auto& [nonbasic, value] : row) {
    subtract_product(variables_[nonbasic].reduced_cost, multiple, value);
    price(nonbasic);
  }
  Variable& left = variables_[leaving];
  left.reduced_cost = -multiple;
  if (left.stray != 0) {
    left.reduced_cost -= std::exchange(left.stray, 0);
    std::erase(strays_, leaving);
  }
  tableau_.exchange(edge.entering, leaving, std::move(edge.column));
}

std::vector<Rational> Simplex::ray_along(const Edge& edge) const {
  std::vector<Rational> ray(variables_.size());
  ray[edge.entering] = edge.direction;
  for (const auto& [basic, rate] : edge.column) {
    ray[basic] = -edge.direction * rate;
  }
  ray.resize(form_.first_slack);
  return ray;
}

}  // namespace aliquot::detail
