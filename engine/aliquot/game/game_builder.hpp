#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "aliquot/base/dictionary.hpp"
#include "aliquot/base/hash_index.hpp"
#include "aliquot/base/limits.hpp"
#include "aliquot/exact/number_pool.hpp"
#include "aliquot/game/game.hpp"

namespace aliquot::detail {

/// Makes a Game ballot by ballot: add the values of one, then end it with add_group() or
/// merge_group(). What no game can hold throws InputError.
class GameBuilder {
 public:
  /// What value_id() returns for 0 and for 1, and weight_id() for 1.
  static constexpr Index zero = no_index;
  static constexpr Index one = 0;

  explicit GameBuilder(const Limits& limits = {});

  Index add_alternative(std::string_view id);
  const Dictionary& alternatives() const { return alternatives_; }
  Index alternative_count() const { return alternatives_.size(); }

  Index value_id(const Rational& value);
  Index weight_id(const Rational& weight);
  Rational value_of(Index value_id) const { return value_id == zero ? 0 : values_[value_id]; }

  /// Whether the open ballot has a positive value for the alternative.
  bool has_value(Index alternative) const { return open_value_[alternative] != zero; }

  /// Gives each the value 1 on a ballot that is still empty. If one is listed twice, it changes
  /// nothing and returns false.
  bool add_ones(std::span<const Index> alternatives);

  /// Adds to what the open ballot has for the alternative.
  void add_value(Index alternative, Index value_id) {
    if (value_id == zero) {
      return;
    }
    Index& cell = open_value_[alternative];
    if (cell != zero) [[unlikely]] {
      cell = values_.add(values_[cell] + values_[value_id]);
      return;
    }
    cell = value_id;
    open_columns_[open_size_++] = alternative;
  }

  /// Ends the ballot as a group of its own, and returns that, or no_index for an abstention.
  Index add_group(std::int64_t count, Index weight_id, std::string_view name,
                  const Taste& taste = {});

  /// The same, but joins an earlier merged group of equal values and weight if there is one.
  Index merge_group(std::int64_t count, Index weight_id);

  /// A ballot's hash is the sum of these and its weight's id, so it is sorted only if it is new.
  static std::uint64_t hash_of_cell(Index alternative, Index value_id) {
    return mix(mix(1, std::uint64_t{value_id} << 32U | alternative), 0);
  }

  /// A hint that a ballot with this hash will be merged.
  void expect_ballot(std::uint64_t hash) const { merged_.expect(hash); }

  /// Whether merge_groups() would stay within the limits.
  bool has_room_for(const GameBuilder& later) const;

  /// Takes in the merged groups of a builder with the same alternatives, just as if its ballots had
  /// been added here. Returns what each of them has become.
  std::vector<Index> merge_groups(const GameBuilder& later);

  /// A hint, which spares regrowth.
  void reserve(std::size_t groups, std::size_t values);

  Game build() &&;

 private:
  std::span<Index> open_columns() { return {open_columns_.data(), open_size_}; }
  bool admit_ballot(std::int64_t count);
  bool is_open_ballot(Index group) const;
  void sort_open_columns();
  void clear_open_ballot();
  Index store_ballot(Index weight_id);
  Index close_row(Index weight_id);
  void close_ballot(Index group, std::int64_t count);
  void count_money();

  Limits limits_;
  GameData data_;
  Dictionary alternatives_;
  NumberPool values_;
  NumberPool weights_;
  HashIndex merged_;
  std::uint64_t ballots_ = 0;

  std::vector<Index> open_value_;    ///< For each alternative.
  std::vector<Index> open_columns_;  ///< Has room for all; the first open_size_ are in use.
  std::size_t open_size_ = 0;
  std::vector<std::uint64_t> sorting_bits_;
};

}  // namespace aliquot::detail
