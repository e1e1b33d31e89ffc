#pragma once

#include <functional>
#include <string_view>

#include "aliquot/ballots/pabulib/ballots.hpp"

namespace aliquot::detail {

/// What the parts of a Pabulib file before the rows of VOTES say about them.
struct VotesFormat {
  Header header;
  VoteType type;
  Rational default_score;
  std::string scoring;  ///< The scoring_fn of META.
  std::function<Rational(std::string_view)> read_weight;
};

/// Reads the rest of `rows` into the election.
void read_pabulib_votes(RowScanner& rows, const VotesFormat& format, ElectionBuilder& election,
                        const ReadOptions& options);

}  // namespace aliquot::detail
