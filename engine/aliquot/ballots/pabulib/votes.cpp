#include "aliquot/ballots/pabulib/votes.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <fmt/format.h>

#include "aliquot/ballots/pabulib/sections.hpp"
#include "aliquot/ballots/repeated_ids.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/text/row_pieces.hpp"

namespace aliquot::detail {
namespace {

/// Reads rows of VOTES, all or a stretch of them, into one builder.
class VoteRows {
 public:
  VoteRows(RowScanner& rows, const VotesFormat& format, ElectionBuilder& election,
           const ReadOptions& options)
      : rows_(rows),
        format_(format),
        election_(election),
        ballots_(election, format.header, format.type, format.default_score, options),
        titles_(format.header.size()),
        voter_(format.header.find("voter_id")) {}

  bool has_points() const { return ballots_.has_points(); }
  bool has_long_rows() const { return long_row_fields_ > 0; }
  RepeatedIds& ids() { return ids_; }

  void read(std::optional<std::size_t> weight) {
    while (rows_.next()) {
      if (section_begun_by(rows_)) {
        throw InputError("VOTES must be the last section");
      }
      if (rows_.width() > titles_ || has_long_rows()) [[unlikely]] {
        admit_long_row(std::max({ballots_.last_column(), voter_.value_or(0), weight.value_or(0)}));
      }
      const std::string_view id = voter_ ? rows_.field(*voter_) : std::string_view();
      if (weight) [[unlikely]] {
        read_weighted_vote(id, *weight);
      } else {
        ballots_.add_values(rows_);
        election_.end_ballot(id);
      }
      ids_.add(id);
    }
  }

 private:
  /// A voter of weight 0 abstains.
  void read_weighted_vote(std::string_view id, std::size_t column) {
    const Rational weight =
        located("the weight", [&] { return format_.read_weight(rows_.field(column)); });
    if (weight.is_zero()) {
      election_.end_ballot(id);
      return;
    }
    ballots_.add_values(rows_);
    election_.end_ballot(id, 1, election_.game().weight_id(weight));
  }

  /// If every row has as many fields too many, the header lacks a title. Otherwise, or if nothing
  /// stands between them and the vote, they may be part of that.
  void admit_long_row(std::size_t last_read) {
    const std::size_t fields = rows_.fields().size();
    if (election_.voter_count() == 0 && last_read + 1 < titles_) {
      long_row_fields_ = fields;
    }
    if (fields != long_row_fields_) {
      throw InputError(fmt::format(
          "the row has {} fields, but the header has {}{}", rows_.width(), titles_,
          long_row_fields_ > 0 ? fmt::format(" and the first row {}", long_row_fields_) : ""));
    }
    election_.warn("a row has more fields than the header; the last are left out");
  }

  RowScanner& rows_;
  const VotesFormat& format_;
  ElectionBuilder& election_;
  PabulibBallots ballots_;
  std::size_t titles_;
  std::optional<std::size_t> voter_;
  RepeatedIds ids_;
  std::size_t long_row_fields_ = 0;
};

/// Pabulib defines no weights, so a column is taken for them only on request.
std::optional<std::size_t> find_weights(const Header& header, ElectionBuilder& election,
                                        const ReadOptions& options) {
  bool is_ignored = false;
  for (const std::string& name : options.ignored_columns) {
    const std::size_t column = located("--ignore-column", [&] { return header.require(name); });
    if (column != header.find("weight")) {
      throw InputError("in a Pabulib file, --ignore-column applies only to the column \"weight\"");
    }
    is_ignored = true;
  }
  if (const auto& name = options.weight_column) {
    election.add_fact("weighted by", "column " + quote(*name));
    return located("--weight-column", [&] { return header.require(*name); });
  }
  if (header.find("weight") && !is_ignored) {
    election.warn(
        "column \"weight\" is left out, and all voters count the same; give --weight-column "
        "weight to use it, or else --ignore-column weight");
  }
  return std::nullopt;
}

/// Spares regrowth, by judging so many bytes of votes from the start of `text`. Huge files are left
/// to regrow.
void reserve_room(ElectionBuilder& election, std::string_view text, std::size_t bytes) {
  const std::string_view sample = text.substr(0, 4096);
  const auto expected = [&](char byte) {
    return static_cast<std::size_t>(std::ranges::count(sample, byte)) *
           std::min<std::size_t>(bytes, 8U << 20U) / (sample.size() + 1);
  };
  election.game().reserve(expected('\n'), expected('\n') + expected(','));
}

/// What another thread has made of some rows.
struct VotesDraft {
  ElectionBuilder election;
  RepeatedIds ids{};
  bool has_long_rows = false;
};

/// Merging costs a good part of reading, so each thread gets just one piece, and the first is read
/// in place. Whether long rows are right depends on the first row, so no draft with one counts.
void read_on_threads(RowScanner& rows, const VotesFormat& format, ElectionBuilder& election,
                     const ReadOptions& options, VoteRows& own) {
  constexpr std::size_t least_piece = std::size_t{1} << 17U;
  const std::size_t piece_bytes = std::max(least_piece, rows.rest().size() / allowed_threads());
  const ElectionBuilder blank(election, nullptr);
  reserve_room(election, rows.rest(), rows.rest().size());
  scan_in_pieces(
      rows, piece_bytes,
      [&](RowScanner& later) {
        VotesDraft draft{{blank, [&later] { return later.place(); }}};
        reserve_room(draft.election, later.rest(), piece_bytes);
        VoteRows votes(later, format, draft.election, options);
        votes.read(std::nullopt);
        draft.ids = std::move(votes.ids());
        draft.has_long_rows = votes.has_long_rows();
        return draft;
      },
      [&](VotesDraft& draft) {
        if (own.has_long_rows() || draft.has_long_rows ||
            !election.merge(std::move(draft.election))) {
          return false;
        }
        own.ids().add_all(draft.ids);
        return true;
      },
      [&] { own.read(std::nullopt); });
}

}  // namespace

void read_pabulib_votes(RowScanner& rows, const VotesFormat& format, ElectionBuilder& election,
                        const ReadOptions& options) {
  std::vector<std::string>& warnings = election.background().warnings;
  VoteRows votes(rows, format, election, options);
  const std::optional<std::size_t> weight = find_weights(format.header, election, options);
  if (format.type == VoteType::ordinal && !votes.has_points() && !format.scoring.empty() &&
      lowercase(format.scoring) != "borda") {
    warnings.push_back(
        fmt::format("scoring_fn is {}, but ballots are scored k, k-1, ..., 1; for other scores, "
                    "give VOTES a column \"points\"",
                    quote(format.scoring)));
  }
  if (weight) {
    votes.read(weight);  // What a number means may depend on those before it.
  } else {
    read_on_threads(rows, format, election, options, votes);
  }
  if (const std::size_t count = votes.ids().count(); count > 0) {
    warnings.push_back(
        fmt::format("a voter_id is used again in {}; each row counts as a voter of its own",
                    counted(count, "row")));
  }
}

}  // namespace aliquot::detail
