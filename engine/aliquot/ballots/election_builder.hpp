#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/ballots/election.hpp"
#include "aliquot/game/game_builder.hpp"

namespace aliquot::detail {

/// What all readers share: costs as values, abstentions, voters' ids and warnings.
class ElectionBuilder {
 public:
  /// `place` says where the reader is, such as "line 7".
  ElectionBuilder(const ReadOptions& options, std::function<std::string()> place);

  /// For later ballots of the same election, which merge() takes in. `blank` has none yet.
  ElectionBuilder(const ElectionBuilder& blank, std::function<std::string()> place);

  GameBuilder& game() { return game_; }
  Background& background() { return background_; }

  Index add_alternative(std::string_view id);
  void set_cost(Index alternative, Rational cost);
  void set_budget(Rational budget);

  /// Throws InputError for an id that has not been added.
  Index alternative(std::string_view id) const {
    const Index found = game_.alternatives().find(id);
    if (found == no_index) [[unlikely]] {
      fail_on_unknown(id);
    }
    return found;
  }

  void add_value(Index alternative, Index value_id) {
    game_.add_value(alternative,
                    options_.times_cost ? times_cost(alternative, value_id) : value_id);
  }

  /// Ends a ballot, which shares a group with equal ones.
  void end_ballot(std::string_view voter, std::int64_t count = 1,
                  Index weight_id = GameBuilder::one);

  /// Ends a ballot, which keeps a group and a name of its own.
  void end_entry(std::string_view name, std::int64_t count, Index weight_id,
                 const Taste& taste = {});

  /// Adds the ballots that end_ballot() has given `later`, and its warnings. If that would pass a
  /// limit, it changes nothing and returns false.
  bool merge(ElectionBuilder&& later);

  void add_fact(std::string subject, std::string finding);

  /// Warns of something at the reader's place. Repeats of a message are counted, not repeated.
  void warn(std::string_view message);

  /// Warns if the file states another number of `things` than it has.
  void compare_count(std::string_view things, std::string_view stated, std::uint64_t found);

  /// Including abstainers.
  std::uint64_t voter_count() const { return voter_count_; }

  Election build() &&;

 private:
  struct Oddity {
    std::string message;
    std::string first_place;
    std::uint64_t count;
  };

  /// The last product for one alternative; with approval ballots it is the only one.
  struct Product {
    Index value_id = GameBuilder::zero;
    Index product_id = GameBuilder::zero;
  };

  [[noreturn]] static void fail_on_unknown(std::string_view id);
  Index times_cost(Index alternative, Index value_id);
  void record(std::string_view voter, std::int64_t count, Index group);

  const ReadOptions& options_;
  std::function<std::string()> place_;
  GameBuilder game_;
  Background background_;
  std::vector<Product> products_;
  std::vector<Oddity> oddities_;
  std::uint64_t voter_count_ = 0;
};

}  // namespace aliquot::detail
