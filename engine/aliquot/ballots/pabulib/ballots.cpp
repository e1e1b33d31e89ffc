#include "aliquot/ballots/pabulib/ballots.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/names.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

constexpr Names<VoteType, 5> vote_type_names{
    "vote_type", {"approval", "choose-1", "cumulative", "scoring", "ordinal"}};

constexpr std::size_t usual_scores = 16;

}  // namespace

VoteType parse_vote_type(std::string_view name) { return vote_type_names.parse(name); }

PabulibBallots::PabulibBallots(ElectionBuilder& election, const Header& header, VoteType type,
                               const Rational& default_score, const ReadOptions& options)
    : election_(election),
      options_(options),
      type_(type),
      vote_column_(header.require("vote")),
      projects_(election.game().alternative_count()),
      scores_(usual_scores),
      last_listed_(election.game().alternative_count()) {
  std::string rule = "1 for each project on the ballot";
  if (type == VoteType::cumulative || type == VoteType::scoring) {
    points_column_ = header.require("points");
    if (type == VoteType::scoring) {
      default_score_ = located("default_score", [&] { return score_id(default_score); });
    } else if (!default_score.is_zero()) {
      election.background().warnings.emplace_back(
          "default_score is for scoring ballots, and is ignored in cumulative ones");
    }
    rule = fmt::format("the points; {} for a project not on the ballot",
                       election.game().value_of(default_score_).to_string());
  } else if (type == VoteType::ordinal) {
    points_column_ = header.find("points");
    rule = points_column_ ? "the points" : "k, k-1, ..., 1 down a ballot of k projects";
  }
  election.add_fact("ballots", std::string(vote_type_names.of(type)));
  election.add_fact("values", std::move(rule));
  if (options.negatives_are_zero) {
    election.add_fact("negative values", "count as 0");
  }
}

void PabulibBallots::add_values(const RowScanner& row) {
  if (row.fields().size() <= vote_column_) {
    throw InputError("the row ends before its vote");
  }
  listed_ = projects_.read(row.field(vote_column_),
                           [this](std::string_view id) { return election_.alternative(id); });
  if (!points_column_ && type_ != VoteType::ordinal) {
    add_approvals();
    return;
  }
  mark_listed();
  if (points_column_) {
    add_points(row.field(*points_column_));
    add_default_scores();
  } else {
    drop_repeats("a ballot repeats a project, which counts once, at its first place");
    add_ranks();
  }
}

Index PabulibBallots::score_id(const Rational& score) {
  if (score.sign() < 0 && !options_.negatives_are_zero) {
    throw InputError(
        fmt::format("the value {} is negative; values must be 0 or more, or give --negatives zero",
                    quote(score.to_string())));
  }
  return score.sign() < 0 ? GameBuilder::zero : election_.game().value_id(score);
}

void PabulibBallots::add_approvals() {
  if (!options_.times_cost && election_.game().add_ones(listed_)) {
    return;
  }
  mark_listed();
  drop_repeats("a ballot repeats a project, which counts once");
  for (const Index project : listed_) {
    election_.add_value(project, GameBuilder::one);
  }
}

void PabulibBallots::mark_listed() {
  const std::size_t ballot = ++ballot_;
  bool has_repeat = false;
  for (const Index project : listed_) {
    has_repeat |= std::exchange(last_listed_[project], ballot) == ballot;
  }
  has_repeat_ = has_repeat;
}

void PabulibBallots::drop_repeats(std::string_view warning) {
  if (has_repeat_) {
    election_.warn(warning);
    ++ballot_;
    const auto dropped = std::ranges::remove_if(listed_, [&](Index project) {
      return std::exchange(last_listed_[project], ballot_) == ballot_;
    });
    listed_ = listed_.first(listed_.size() - dropped.size());
  }
}

void PabulibBallots::add_ranks() {
  while (rank_ids_.size() < listed_.size()) {
    rank_ids_.push_back(election_.game().value_id(rank_ids_.size() + 1));
  }
  for (std::size_t place = 0; place < listed_.size(); ++place) {
    election_.add_value(listed_[place], rank_ids_[listed_.size() - 1 - place]);
  }
}

void PabulibBallots::add_points(std::string_view points) {
  if (has_repeat_) {
    election_.warn("a ballot repeats a project, whose points add up");
  }
  const auto parse = [&](std::string_view text) {
    return located("points", [&] {
      return score_id(NumberReader({}, DecimalMark::point, options_.limits).read(text).amount);
    });
  };
  const std::span<const Index> scores =
      scores_.read(points, [&](std::string_view text) { return points_.id_of(text, parse); });
  if (scores.size() != listed_.size()) {
    throw InputError(fmt::format("the vote lists {}, but its points list {}",
                                 counted(listed_.size(), "project"),
                                 counted(scores.size(), "number")));
  }
  for (std::size_t k = 0; k < scores.size(); ++k) {
    election_.add_value(listed_[k], scores[k]);
  }
}

void PabulibBallots::add_default_scores() {
  if (default_score_ == GameBuilder::zero) {
    return;
  }
  for (Index project = 0; project < last_listed_.size(); ++project) {
    if (last_listed_[project] != ballot_) {
      election_.add_value(project, default_score_);
    }
  }
}

}  // namespace aliquot::detail
