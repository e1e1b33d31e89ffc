#include <algorithm>

#include <fmt/format.h>

#include "aliquot/ballots/tables/layouts.hpp"
#include "aliquot/ballots/tables/scattered_ballots.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

class LongReader {
 public:
  explicit LongReader(TableReading& reading)
      : reading_(reading),
        table_(reading.table()),
        election_(reading.election()),
        columns_(find_long_columns(reading)),
        ballots_(reading) {}

  void read() && {
    describe();
    ballots_.reserve(table_.row_count());
    if (columns_.weight) {
      table_.each_row([this] { read_row(); });
    } else {
      table_.each_digested_stretch<Digest>(
          [this](const RowScanner& row, Digest& digest) { fill(digest, row); },
          [this](const std::vector<Digest>& rows) { read_digests(rows); });
    }
    const std::size_t repeats = ballots_.finish();
    if (repeats > 0) {
      election_.add_fact("repeats", counted(repeats, "row") + " added to an earlier one");
    }
    if (repeats > 0 && !columns_.value) {
      reading_.warn(
          fmt::format("an approval is repeated in {}; repeats add up", counted(repeats, "row")));
    }
    warn_of_lists();
    raise_doubts(reading_, columns_);
  }

 private:
  /// The cells of a row that matter.
  struct Digest {
    std::size_t offset = 0;
    bool is_plain = false;  ///< None is empty, needs composing, or may be a title or a total.
    TextKey agent{};
    TextKey alternative{};
    TextKey value{};
  };

  void describe() {
    election_.add_fact("agents from", table_.column_name(columns_.agent));
    election_.add_fact("alternatives from", table_.column_name(columns_.alternative));
    election_.add_fact("values",
                       columns_.value ? table_.column_name(*columns_.value) : "1 for each row");
    std::vector<std::size_t> numeric;
    if (columns_.value) {
      numeric.push_back(*columns_.value);
    }
    reading_.expect_numbers_in(numeric, columns_.weight);
  }

  void fill(Digest& digest, const RowScanner& row) const {
    digest.offset = row.offset();
    const std::string_view agent = DelimitedTable::cell_in(row, columns_.agent);
    const std::string_view alternative = DelimitedTable::cell_in(row, columns_.alternative);
    const std::string_view value =
        columns_.value ? table_.value_cell_in(row, *columns_.value) : agent;
    if (agent.empty() || alternative.empty() || value.empty() || row.has_copies() ||
        table_.may_need_composing(agent) || table_.may_need_composing(alternative) ||
        is_totals_label(agent) || agent == table_.columns()[columns_.agent].title) {
      return;
    }
    digest.is_plain = true;
    digest.agent = TextKey::padded(agent);
    digest.alternative = TextKey::padded(alternative);
    digest.value = TextKey::padded(value);
  }

  /// Nearly every row of a large table is plain, with an alternative and a value that have been met
  /// before. That leaves nothing to decide, and any other row is left to read_row().
  void read_digests(const std::vector<Digest>& rows) {
    constexpr std::size_t soon = 8;
    const Dictionary& agents = ballots_.agents();
    const Dictionary& alternatives = election_.game().alternatives();
    for (std::size_t k = 0; k < rows.size(); ++k) {
      if (k + 2 * soon < rows.size()) {
        agents.expect_later(rows[k + 2 * soon].agent);
        agents.expect_soon(rows[k + soon].agent);
        alternatives.expect_later(rows[k + 2 * soon].alternative);
        alternatives.expect_soon(rows[k + soon].alternative);
      }
      const Digest& row = rows[k];
      const Index alternative = alternatives.find(row.alternative);
      const std::optional<Index> value_id =
          columns_.value ? reading_.known_value_id(row.value) : GameBuilder::one;
      if (row.is_plain && alternative != no_index && value_id && ballots_.has_room()) {
        ballots_.add(ballots_.agent(row.agent, row.offset), alternative, *value_id);
      } else {
        table_.at_row(row.offset, [this] { read_row(); });
      }
    }
  }

  void read_row() {
    const std::string agent_id = composed(table_.cell(columns_.agent));
    const std::string alternative_id = composed(table_.cell(columns_.alternative));
    const Index known = election_.game().alternatives().find(alternative_id);
    const bool looks_like_totals = (agent_id.empty() && alternative_id.empty() && columns_.value &&
                                    inspect_number(table_.cell(*columns_.value))) ||
                                   is_totals_label(agent_id) ||
                                   (known == no_index && is_totals_label(alternative_id));
    if (looks_like_totals && reading_.drops_totals("the row looks like totals")) {
      return;
    }
    check_row(agent_id, alternative_id);
    const Index agent = ballots_.agent(agent_id, table_.offset());
    const Index value_id = reading_.is_weightless() ? GameBuilder::zero
                           : columns_.value         ? reading_.value_id(*columns_.value)
                           : alternative_id.empty() ? GameBuilder::zero
                                                    : GameBuilder::one;
    if (alternative_id.empty()) {
      if (value_id != GameBuilder::zero) {
        throw InputError(table_.column_name(columns_.alternative) + " is empty");
      }
      return;
    }
    if (columns_.weight && value_id != GameBuilder::zero) {
      ballots_.set_weight(agent, reading_.weight_id(*columns_.weight));
    }
    ballots_.add(agent, known == no_index ? election_.add_alternative(alternative_id) : known,
                 value_id);
  }

  void check_row(std::string_view agent_id, std::string_view alternative_id) const {
    const std::size_t last =
        std::max({columns_.agent, columns_.alternative, columns_.value.value_or(0)});
    if (table_.field_count() <= last) {
      throw InputError("the row ends before " + table_.column_name(last));
    }
    if (agent_id.empty()) {
      throw InputError(table_.column_name(columns_.agent) +
                       " is empty; each row must name its agent");
    }
    if (table_.frame().has_header && agent_id == table_.columns()[columns_.agent].title &&
        alternative_id == table_.columns()[columns_.alternative].title) {
      throw InputError("the header is repeated here; remove it");
    }
  }

  /// Survey tools put all that a voter ticked into one cell.
  void warn_of_lists() {
    const GameBuilder& game = election_.game();
    for (Index k = 0; k < game.alternative_count() && !columns_.value; ++k) {
      if (game.alternatives()[k].find_first_of(",;|") != std::string::npos) {
        reading_.warn(quote(game.alternatives()[k]) +
                      " is read as one alternative; if it is a list, give each item a row");
        return;
      }
    }
  }

  TableReading& reading_;
  DelimitedTable& table_;
  ElectionBuilder& election_;
  LongColumns columns_;
  alignas(64) ScatteredBallots ballots_;  // On other cache lines than what fill() reads.
};

}  // namespace

void read_long(TableReading& reading) {
  reading.describe_layout("long: a row for each agent and alternative");
  LongReader(reading).read();
}

}  // namespace aliquot::detail
