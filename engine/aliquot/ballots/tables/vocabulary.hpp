#pragma once

#include <string_view>

namespace aliquot::detail {

/// What a column's title suggests. The cells have their say too: see the readers of the layouts.
enum class Role {
  unknown,
  agent,        ///< "voter", "Donor ID"
  label,        ///< "name", "id": of whatever a row is about
  row_number,   ///< "#", "no"
  other_id,     ///< "round_id": of something unknown
  alternative,  ///< "project", "grant_name"
  value,        ///< "points", "Amount (EUR)"
  rank,         ///< Like a value, but less is better.
  weight,
  count,
  total,
  note,   ///< "comment", "date": words that could also name an alternative
  trait,  ///< "age", "timestamp": words that could not
};

Role role_of(std::string_view title);

/// Whether two titles speak of one thing, as "project_id" and "Project name" do.
bool have_one_subject(std::string_view title, std::string_view other);

/// "Voting power", "stake": words that could also name an alternative.
bool may_title_weights(std::string_view title);

/// "Total", "Grand total:", "Sum of votes".
bool is_totals_label(std::string_view cell);

/// Whether such a column is beside the point, even if it holds words that could name something.
inline bool is_aside(Role role) { return role == Role::note || role == Role::trait; }

/// What a cell says that is no number.
enum class Mark {
  none,     ///< It is some other text.
  missing,  ///< "-", "n/a"
  no,
  yes,
  cross,  ///< A yes, unless it stands beside ticks.
  tick,
};

Mark mark_of(std::string_view cell);

}  // namespace aliquot::detail
