#include "aliquot/ballots/pabulib/ballots.hpp"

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

/// Visits the items of a field such as "a, b, c". A comma at the end adds none.
template <typename Visit>
void for_each_item(std::string_view list, Visit visit) {
  if (list.empty()) {
    return;
  }
  ByteFinder<1> commas(list, {','});
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = commas.next();
    visit(trim({list.data() + start, end - start}));
    start = end + 1;
  }
}

}  // namespace

VoteType parse_vote_type(std::string_view name) { return vote_type_names.parse(name); }

PabulibBallots::PabulibBallots(ElectionBuilder& election, const Header& header, VoteType type,
                               const Rational& default_score, const ReadOptions& options)
    : election_(election),
      options_(options),
      type_(type),
      vote_column_(header.require("vote")),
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
  if (!points_column_ && type_ != VoteType::ordinal) {
    add_approvals(row.field(vote_column_));
    return;
  }
  list_projects(row.field(vote_column_));
  if (points_column_) {
    add_points(row.field(*points_column_));
    add_default_scores();
  } else {
    drop_repeats();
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

inline Index PabulibBallots::project_named(std::string_view id) const {
  const Index project = election_.game().find_alternative(TextKey::padded(id));
  return project != no_index ? project : election_.alternative(id);  // Which says what is wrong.
}

void PabulibBallots::add_approvals(std::string_view vote) {
  bool has_repeat = false;
  for_each_item(vote, [&](std::string_view id) {
    const Index project = project_named(id);
    if (election_.game().has_value(project)) [[unlikely]] {
      has_repeat = true;
    } else {
      election_.add_value(project, GameBuilder::one);
    }
  });
  if (has_repeat) {
    election_.warn("a ballot repeats a project, which counts once");
  }
}

void PabulibBallots::list_projects(std::string_view vote) {
  ++ballot_;
  listed_.clear();
  has_repeat_ = false;
  for_each_item(vote, [&](std::string_view id) {
    const Index project = project_named(id);
    has_repeat_ |= std::exchange(last_listed_[project], ballot_) == ballot_;
    listed_.push_back(project);
  });
}

void PabulibBallots::drop_repeats() {
  if (has_repeat_) {
    election_.warn("a ballot repeats a project, which counts once, at its first place");
    ++ballot_;
    std::erase_if(listed_, [&](Index project) {
      return std::exchange(last_listed_[project], ballot_) == ballot_;
    });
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
  std::size_t count = 0;
  for_each_item(points, [&](std::string_view text) {
    if (count < listed_.size()) {
      election_.add_value(listed_[count], points_.id_of(TextKey::padded(text), parse));
    }
    ++count;
  });
  if (count != listed_.size()) {
    throw InputError(fmt::format("the vote lists {}, but its points list {}",
                                 counted(listed_.size(), "project"), counted(count, "number")));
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
