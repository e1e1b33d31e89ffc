#include "aliquot/proposals/payment_table.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/ballots/tables/frame.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/header.hpp"
#include "aliquot/text/table.hpp"

namespace aliquot::detail {
namespace {

/// No header is searched for, lest a row of payments be passed over: it is the first row.
Frame frame_of(const Source& source) { return find_frame(source, {.header_line = 0}); }

class PaymentTable {
 public:
  /// A distribution is read as the payments of one agent.
  PaymentTable(const Source& source, const Frame& frame, const Game& game, const Limits& limits,
               bool is_profile)
      : game_(game),
        limits_(limits),
        is_profile_(is_profile),
        rows_(source, frame.delimiter, frame.start),
        payments_(is_profile ? game.group_count() : 1) {
    for (Index x = 0; x < game.alternative_count(); ++x) {
      alternatives_.emplace(inert_text(game.alternatives()[x]), x);  // As we write it.
    }
    for (Index x = 0; x < game.alternative_count(); ++x) {
      alternatives_[game.alternatives()[x]] = x;
    }
    for (Index group = 0; is_profile && group < game.group_count(); ++group) {
      if (!game.name(group).empty() && !names_.emplace(game.name(group), group).second) {
        names_.find(game.name(group))->second = no_index;
      }
    }
  }

  std::vector<std::vector<Entry>> read() && {
    located([this] { return rows_.place(); },
            [this] {
              if (!rows_.next()) {
                throw InputError("the file is empty");
              }
              const Header header(rows_);
              width_ = header.size();
              agent_ = is_profile_ ? header.find("agent") : std::nullopt;
              header.find("alternative") ? read_long(header) : read_wide();
            });
    return std::move(payments_);
  }

 private:
  void read_long(const Header& header) {
    const std::size_t alternative = header.require("alternative");
    const std::size_t share = header.require("share");
    if (is_profile_) {
      header.require("agent");
    }
    while (next_row()) {
      add(agent_ ? group_named(rows_.field(*agent_)) : 0,
          alternative_named(rows_.field(alternative)), rows_.field(share));
    }
  }

  void read_wide() {
    std::vector<std::pair<std::size_t, Index>> columns;
    for (std::size_t column = 0; column < width_; ++column) {
      if (column != agent_) {
        columns.emplace_back(column,
                             located("with no column \"alternative\", columns name alternatives",
                                     [&] { return alternative_named(rows_.field(column)); }));
      }
    }
    for (Index row = 0; next_row(); ++row) {
      if (row == payments_.size()) {
        throw InputError(fmt::format("there should be only {} of numbers", counted(row, "row")));
      }
      for (const auto& [column, alternative] : columns) {
        add(agent_ ? group_named(rows_.field(*agent_)) : row, alternative, rows_.field(column));
      }
    }
  }

  bool next_row() {
    const bool found = rows_.next();
    if (found && rows_.width() > width_) {
      throw InputError("the row has more fields than the header");
    }
    return found;
  }

  void add(Index group, Index alternative, std::string_view text) {
    if (text.empty()) {
      return;
    }
    if (!seen_.emplace(group, alternative).second) {
      throw InputError(quote(game_.alternatives()[alternative]) + " is given an amount twice");
    }
    auto [amount, unit] = NumberReader({}, DecimalMark::point, limits_).read(text);
    if (!unit.empty() && unit != "%") {
      throw InputError(quote(text) + " is not a part of the budget, such as 0.25, 1/4 or 25%");
    }
    payments_[group].push_back({alternative, unit.empty() ? amount : amount / 100});
  }

  Index alternative_named(std::string_view id) const {
    const auto found = alternatives_.find(id);
    if (found == alternatives_.end()) {
      throw InputError(quote(id) + " is not an alternative of the game");
    }
    return found->second;
  }

  /// Digits are always a position, so that our own output reads back whatever the names are.
  Index group_named(std::string_view agent) const {
    const std::optional<std::uint64_t> position = parse_count(agent);
    const auto named = position ? names_.end() : names_.find(agent);
    const std::uint64_t group = named == names_.end() ? position.value_or(no_index) : named->second;
    if (group >= payments_.size()) {
      throw InputError(
          fmt::format("{} is neither a position from 0 to {}, nor the name of one agent",
                      quote(agent), payments_.size() - 1));
    }
    return static_cast<Index>(group);
  }

  const Game& game_;
  const Limits& limits_;
  bool is_profile_;
  RowScanner rows_;
  std::size_t width_ = 0;
  std::optional<std::size_t> agent_;
  std::map<std::string, Index, std::less<>> alternatives_;
  std::map<std::string, Index, std::less<>> names_;  ///< no_index for a name that several have.
  std::set<std::pair<Index, Index>> seen_;
  std::vector<std::vector<Entry>> payments_;
};

}  // namespace

std::vector<Entry> read_distribution_table(const Source& source, const Game& game,
                                           const Limits& limits) {
  return PaymentTable(source, frame_of(source), game, limits, false).read().front();
}

std::vector<std::vector<Entry>> read_profile_table(const Source& source, const Game& game,
                                                   const Limits& limits) {
  return PaymentTable(source, frame_of(source), game, limits, true).read();
}

}  // namespace aliquot::detail
