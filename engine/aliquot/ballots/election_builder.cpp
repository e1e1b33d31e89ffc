#include "aliquot/ballots/election_builder.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {

ElectionBuilder::ElectionBuilder(const ReadOptions& options, std::function<std::string()> place)
    : options_(options), place_(std::move(place)), game_(options.limits) {}

ElectionBuilder::ElectionBuilder(const ElectionBuilder& blank, std::function<std::string()> place)
    : options_(blank.options_),
      place_(std::move(place)),
      game_(blank.game_),
      background_{.costs = blank.background_.costs},
      products_(blank.products_) {}

Index ElectionBuilder::add_alternative(std::string_view id) {
  const Index alternative = game_.add_alternative(id);
  background_.names.emplace_back();
  background_.costs.emplace_back();
  products_.emplace_back();
  return alternative;
}

void ElectionBuilder::set_cost(Index alternative, Rational cost) {
  if (cost.sign() < 0) {
    throw InputError(fmt::format("the cost {} is negative", quote(cost.to_string())));
  }
  background_.costs[alternative] = std::move(cost);
}

void ElectionBuilder::set_budget(Rational budget) {
  if (budget.sign() < 0) {
    throw InputError(fmt::format("the budget {} is negative", quote(budget.to_string())));
  }
  background_.budget = std::move(budget);
}

void ElectionBuilder::fail_on_unknown(std::string_view id) {
  throw InputError(quote(id) + " is not among the alternatives that the file lists");
}

Index ElectionBuilder::times_cost(Index alternative, Index value_id) {
  Product& last = products_[alternative];
  if (last.value_id != value_id) {
    const std::optional<Rational>& cost = background_.costs[alternative];
    if (!cost) {
      throw InputError(fmt::format("{} has no cost, which --values cost needs",
                                   quote(game_.alternatives()[alternative])));
    }
    last = {value_id, game_.value_id(game_.value_of(value_id) * *cost)};
  }
  return last.product_id;
}

void ElectionBuilder::end_ballot(std::string_view voter, std::int64_t count, Index weight_id) {
  record(voter, count, game_.merge_group(count, weight_id));
}

void ElectionBuilder::end_entry(std::string_view name, std::int64_t count, Index weight_id,
                                const Taste& taste) {
  record(name, count, game_.add_group(count, weight_id, name, taste));
}

void ElectionBuilder::record(std::string_view voter, std::int64_t count, Index group) {
  if (__builtin_add_overflow(voter_count_, count, &voter_count_)) [[unlikely]] {
    throw LimitError("the counts add up to 2^63 agents or more; use weights instead");
  }
  if (group == no_index) {
    warn("a ballot with no positive value abstains and is left out; the others share the budget");
  }
  if (options_.keep_voters) {
    background_.voters.push_back(
        {std::string(voter), count, group == no_index ? std::nullopt : std::optional(group)});
  }
}

bool ElectionBuilder::merge(ElectionBuilder&& later) {
  if (!game_.has_room_for(later.game_)) {
    return false;
  }
  const std::vector<Index> groups = game_.merge_groups(later.game_);
  voter_count_ += later.voter_count_;
  for (Voter& voter : later.background_.voters) {
    voter.group = voter.group ? std::optional(groups[*voter.group]) : std::nullopt;
    background_.voters.push_back(std::move(voter));
  }
  for (Oddity& oddity : later.oddities_) {
    const auto known = std::ranges::find(oddities_, oddity.message, &Oddity::message);
    if (known == oddities_.end()) {
      oddities_.push_back(std::move(oddity));
    } else {
      known->count += oddity.count;
    }
  }
  return true;
}

void ElectionBuilder::add_fact(std::string subject, std::string finding) {
  background_.facts.push_back({std::move(subject), std::move(finding)});
}

void ElectionBuilder::warn(std::string_view message) {
  const auto known = std::ranges::find(oddities_, message, &Oddity::message);
  if (known == oddities_.end()) {
    oddities_.push_back({std::string(message), place_(), 1});
  } else {
    ++known->count;
  }
}

void ElectionBuilder::compare_count(std::string_view things, std::string_view stated,
                                    std::uint64_t found) {
  if (!stated.empty() && parse_count(stated) != found) {
    background_.warnings.push_back(fmt::format(
        "the header gives the number of {} as {}, but there are {}", things, quote(stated), found));
  }
}

Election ElectionBuilder::build() && {
  for (const auto& [message, place, count] : oddities_) {
    background_.warnings.push_back(
        count == 1 ? fmt::format("{}: {}", place, message)
                   : fmt::format("{} and {} more: {}", place, count - 1, message));
  }
  for (std::size_t number = 1; Voter & voter : background_.voters) {
    if (voter.id.empty()) {
      voter.id = std::to_string(number);
    }
    ++number;
  }
  Game game = std::move(game_).build();
  if (options_.times_cost) {
    add_fact("costs", "each value is multiplied by the cost of its alternative");
  }
  const std::uint64_t abstainers = voter_count_ - static_cast<std::uint64_t>(game.agent_count());
  if (abstainers > 0) {
    add_fact("abstentions", std::to_string(abstainers));
  }
  return {std::move(game), std::move(background_)};
}

}  // namespace aliquot::detail
