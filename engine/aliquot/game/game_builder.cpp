#include "aliquot/game/game_builder.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/control.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

void require_utf8(std::string_view text) {
  if (valid_utf8_prefix(text) != text.size()) {
    throw InputError(quote(text) + " is not UTF-8");
  }
}

/// For each number of `later`, its index in `pool`.
std::vector<Index> add_all(const NumberPool& later, NumberPool& pool) {
  std::vector<Index> ids(later.size());
  for (Index id = 0; id < later.size(); ++id) {
    ids[id] = pool.add(later[id]);
  }
  return ids;
}

}  // namespace

GameBuilder::GameBuilder(const Limits& limits) : limits_(limits) {
  // However far the limits are raised, an Index has to hold the positions.
  limits_.agents = std::min<std::uint64_t>(limits.agents, no_index / 2);
  limits_.alternatives = std::min<std::uint64_t>(limits.alternatives, no_index / 2);
  values_.add(1);
  weights_.add(1);
}

Index GameBuilder::add_alternative(std::string_view id) {
  enforce(limits_, &Limits::alternatives, std::uint64_t{alternative_count()} + 1);
  require_utf8(id);
  const auto [alternative, is_new] = alternatives_.add(id);
  if (!is_new) {
    throw InputError(fmt::format("{} is listed twice", quote(id)));
  }
  open_value_.push_back(zero);
  open_columns_.emplace_back();
  sorting_bits_.resize(alternative / 64 + 1);
  return alternative;
}

Index GameBuilder::value_id(const Rational& value) {
  if (value.sign() < 0) {
    throw InputError(fmt::format("the value {} is negative; values must be 0 or more",
                                 quote(value.to_string())));
  }
  return value.is_zero() ? zero : values_.add(value);
}

Index GameBuilder::weight_id(const Rational& weight) {
  if (weight.sign() <= 0) {
    throw InputError(fmt::format("the weight {} is not positive", quote(weight.to_string())));
  }
  return weights_.add(weight);
}

bool GameBuilder::add_ones(std::span<const Index> alternatives) {
  Index* const values = open_value_.data();
  Index* next = open_columns_.data();
  bool has_repeat = false;
  for (const Index alternative : alternatives) {
    if (std::exchange(values[alternative], one) == one) [[unlikely]] {
      has_repeat = true;
      break;
    }
    *next++ = alternative;
  }
  open_size_ = static_cast<std::size_t>(next - open_columns_.data());
  if (has_repeat) {
    clear_open_ballot();
  }
  return !has_repeat;
}

void GameBuilder::reserve(std::size_t groups, std::size_t values) {
  data_.values.reserve(groups, values);
  merged_.reserve(groups / 4);  // Unlike the others, this memory is touched at once.
  data_.counts.reserve(groups);
  data_.weight_ids.reserve(groups);
}

/// With few alternatives, a pass over a bit set is quicker than comparisons that cannot be
/// predicted.
void GameBuilder::sort_open_columns() {
  if (sorting_bits_.size() > 4 * open_size_) {
    std::ranges::sort(open_columns());
    return;
  }
  for (const Index column : open_columns()) {
    sorting_bits_[column / 64] |= std::uint64_t{1} << (column % 64);
  }
  auto next = open_columns_.begin();
  for (Index word = 0; word < sorting_bits_.size(); ++word) {
    for (auto bits = std::exchange(sorting_bits_[word], 0); bits != 0; bits &= bits - 1) {
      *next++ = word * 64 + static_cast<Index>(std::countr_zero(bits));
    }
  }
}

/// Returns whether the open ballot values anything.
bool GameBuilder::admit_ballot(std::int64_t count) {
  spend(1 + open_size_);
  enforce(limits_, &Limits::agents, ++ballots_);
  if (count <= 0) {
    throw InputError(fmt::format("the count {} is not positive", count));
  }
  return open_size_ > 0;
}

bool GameBuilder::is_open_ballot(Index group) const {
  const SparseRows& values = data_.values;
  bool same = values.columns[group].size() == open_size_;
  for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
    same &= open_value_[values.columns.item(at)] == values.number_ids[at];
  }
  return same;
}

Index GameBuilder::store_ballot(Index weight_id) {
  sort_open_columns();
  data_.values.push_all(open_columns(), [this](Index column) { return open_value_[column]; });
  return close_row(weight_id);
}

Index GameBuilder::close_row(Index weight_id) {
  data_.values.columns.close();
  data_.weight_ids.push_back(weight_id);
  data_.counts.push_back(0);
  return size_of(data_.counts) - 1;
}

void GameBuilder::close_ballot(Index group, std::int64_t count) {
  if (__builtin_add_overflow(data_.agent_count, count, &data_.agent_count)) {
    throw LimitError("the counts add up to 2^63 agents or more; use weights instead");
  }
  data_.counts[group] += count;
  clear_open_ballot();
}

void GameBuilder::clear_open_ballot() {
  for (const Index column : open_columns()) {
    open_value_[column] = zero;
  }
  open_size_ = 0;
}

Index GameBuilder::add_group(std::int64_t count, Index weight_id, std::string_view name,
                             const Taste& taste) {
  if (!admit_ballot(count)) {
    return no_index;
  }
  const Index group = store_ballot(weight_id);
  close_ballot(group, count);
  if (!name.empty()) {
    require_utf8(name);
    data_.names.resize(group);
    data_.names.emplace_back(name);
  }
  if (taste.elasticity) {
    elasticity_from(*taste.elasticity);
    if (taste.model.value_or(Model::ces) != Model::ces) {
      throw InputError("only the ces model takes an elasticity");
    }
  }
  if (taste.model || taste.elasticity) {
    data_.tastes.resize(group);
    data_.tastes.push_back(taste);
  }
  if (taste.model) {
    data_.own_models.add(*taste.model);
    ++data_.groups_with_model;
  }
  return group;
}

Index GameBuilder::merge_group(std::int64_t count, Index weight_id) {
  if (!admit_ballot(count)) {
    return no_index;
  }
  std::uint64_t hash = weight_id;
  for (const Index column : open_columns()) {
    hash += hash_of_cell(column, open_value_[column]);
  }
  const Index fresh = size_of(data_.counts);
  const Index group = merged_.find_or_add(hash, fresh, [&](Index known) {
    return data_.weight_ids[known] == weight_id && is_open_ballot(known);
  });
  if (group == fresh) {
    store_ballot(weight_id);
  }
  close_ballot(group, count);
  return group;
}

bool GameBuilder::has_room_for(const GameBuilder& later) const {
  return later.ballots_ <= limits_.agents - ballots_ &&
         later.data_.agent_count <= std::numeric_limits<std::int64_t>::max() - data_.agent_count;
}

std::vector<Index> GameBuilder::merge_groups(const GameBuilder& later) {
  const std::vector<Index> value_ids = add_all(later.values_, values_);
  const std::vector<Index> weight_ids = add_all(later.weights_, weights_);
  const auto own_id = [&](Index id) { return value_ids[id]; };
  const auto same = [](Index a, Index b) { return a == b; };  // Too short for a call to memcmp.
  const SparseRows& rows = later.data_.values;
  SparseRows& values = data_.values;
  std::vector<Index> groups(later.data_.counts.size());
  merged_.reserve(data_.counts.size() + groups.size());
  std::vector<std::uint64_t> hashes(groups.size());
  for (Index row = 0; row < groups.size(); ++row) {
    hashes[row] = weight_ids[later.data_.weight_ids[row]];
    for (std::size_t at = rows.columns.start(row); at < rows.columns.stop(row); ++at) {
      hashes[row] += hash_of_cell(rows.columns.item(at), own_id(rows.number_ids[at]));
    }
  }
  for (Index row = 0; row < groups.size(); ++row) {
    merged_.expect(hashes[std::min<std::size_t>(row + 8, hashes.size() - 1)]);
    const std::span<const Index> columns = rows.columns[row];
    const std::span<const Index> ids = rows.number_ids_of(row);
    const Index weight_id = weight_ids[later.data_.weight_ids[row]];
    const Index fresh = size_of(data_.counts);
    groups[row] = merged_.find_or_add(hashes[row], fresh, [&](Index known) {
      return data_.weight_ids[known] == weight_id &&
             std::ranges::equal(values.columns[known], columns, same) &&
             std::ranges::equal(values.number_ids_of(known), ids, same, {}, own_id);
    });
    if (groups[row] == fresh) {
      values.push_all(columns, [&, id = ids.begin()](Index) mutable { return own_id(*id++); });
      close_row(weight_id);
    }
    close_ballot(groups[row], later.data_.counts[row]);
    spend(columns.size());
  }
  ballots_ += later.ballots_;
  return groups;
}

void GameBuilder::count_money() {
  // A weight that no group has, such as an abstainer's, must not shrink the unit.
  std::vector<Rational> in_use(data_.weights.size());
  for (const Index id : data_.weight_ids) {
    if (in_use[id].is_zero()) {
      in_use[id] = data_.weights[id];
    }
  }
  data_.unit_weights = proportional_integers(in_use);
  data_.money.reserve(data_.counts.size());
  for (Index group = 0; group < data_.counts.size(); ++group) {
    data_.money.push_back(data_.money_each(group) * data_.counts[group]);
    data_.total_money += data_.money.back();
  }
  for (const Integer& held : data_.unit_weights) {
    data_.shares.emplace_back(held, data_.total_money);
  }
}

Game GameBuilder::build() && {
  if (data_.counts.empty()) {
    throw InputError("no agent values any alternative, so there is nobody to hold the budget");
  }
  for (Index x = 0; x < alternative_count(); ++x) {
    data_.alternatives.emplace_back(alternatives_[x]);
  }
  data_.values.numbers = std::move(values_).release();
  data_.weights = std::move(weights_).release();
  count_money();
  return Game(std::move(data_));
}

}  // namespace aliquot::detail
