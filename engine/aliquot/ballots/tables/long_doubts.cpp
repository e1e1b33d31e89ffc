// Warns of columns of a long table that may have another role than they were given.

#include <algorithm>

#include <fmt/format.h>

#include "aliquot/ballots/tables/layouts.hpp"
#include "aliquot/ballots/tables/siblings.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/shell_word.hpp"

namespace aliquot::detail {
namespace {

class LongDoubts {
 public:
  LongDoubts(TableReading& reading, const LongColumns& columns)
      : reading_(reading), table_(reading.table()), columns_(columns) {}

  void raise() && {
    std::vector<std::size_t> unknown = columns_.left_out;
    std::erase_if(unknown, [&](std::size_t column) {
      return is_aside(at(column).role) || at(column).filled() == 0 ||
             at(column).counting == table_.row_count();
    });
    spare_ = sample_columns(table_, unknown);
    doubt_agents();
    doubt_alternatives();
    if (!columns_.weight && !reading_.options().weigh_by_total) {
      doubt_weights();
    }
    doubt_flags();
  }

 private:
  const Column& at(std::size_t column) const { return table_.columns()[column]; }
  ColumnSample sample(std::size_t column) { return sample_columns(table_, {column}).front(); }

  /// Goes through the rows only until an agent has two different cells.
  bool is_constant_for_each_agent(std::size_t column) {
    Dictionary agents;
    Dictionary cells;
    std::vector<Index> cell_of;  // For each agent.
    for (table_.rewind(); table_.next();) {
      const Index cell = cells.add(table_.cell(column)).first;
      const auto [agent, is_new] = agents.add(table_.cell(columns_.agent));
      if (is_new) {
        cell_of.push_back(cell);
      } else if (cell_of[agent] != cell) {
        return false;
      }
    }
    agents_repeat_ = agents.size() < table_.row_count();
    return true;
  }

  /// A column that was left out, and could name agents or alternatives.
  const ColumnSample* rival(bool must_be_id) const {
    const auto found = std::ranges::find_if(spare_, [&](const ColumnSample& other) {
      const Column& column = at(other.column);
      const bool names_things = column.is_text() ? !other.holds_dates() : other.holds_codes();
      return other.filled == other.rows() && other.distinct > 1 && !other.never_repeats() &&
             (column.role == Role::other_id ||
              (!must_be_id && column.role == Role::unknown && names_things));
    });
    return found == spare_.end() ? nullptr : &*found;
  }

  void doubt_role(std::size_t column, std::string_view role, std::string_view reason,
                  const ColumnSample* other) {
    reading_.warn(fmt::format(
        "{} is taken for the {}s, but {}; say which column has them, as with --{}-column {}",
        table_.column_name(column), role, reason, role,
        table_.column_word(other == nullptr ? column : other->column)));
  }

  /// A bare "id" may be that of the row.
  void doubt_agents() {
    const Column& column = at(columns_.agent);
    if (reading_.options().agent_column || column.role == Role::agent) {
      return;
    }
    const ColumnSample agents = sample(columns_.agent);
    const ColumnSample* other = rival(false);
    if (column.role != Role::label && 2 * agents.dates > agents.rows()) {
      doubt_role(columns_.agent, "agent", "holds dates", other);
    } else if (other != nullptr && agents.never_repeats() &&
               (column.role != Role::label || lowercase(column.title).ends_with("id"))) {
      doubt_role(columns_.agent, "agent", "differs in every row", other);
    }
  }

  /// Only a column that was found by elimination is in doubt.
  void doubt_alternatives() {
    const std::size_t column = columns_.alternative;
    if (reading_.options().alternative_column || at(column).role == Role::alternative) {
      return;
    }
    const ColumnSample alternatives = sample(column);
    const ColumnSample* other = rival(false);
    if (2 * alternatives.dates > alternatives.rows()) {
      doubt_role(column, "alternative", "holds dates", other);
    } else if (alternatives.never_repeats() && (alternatives.rows() >= 12 || other != nullptr)) {
      doubt_role(column, "alternative", "differs in every row", other);
    } else if (other != nullptr && is_constant_for_each_agent(column) && agents_repeat_) {
      doubt_role(column, "alternative", "is constant for each agent", other);
    } else if (const ColumnSample* id = rival(true);
               id != nullptr && !have_one_subject(at(column).title, at(id->column).title) &&
               !is_constant_for_each_agent(id->column)) {
      doubt_role(column, "alternative", table_.column_name(id->column) + " would fit too", id);
    }
  }

  void doubt_weights() {
    for (const ColumnSample& other : spare_) {
      const Column& column = at(other.column);
      const bool is_id = column.role == Role::other_id || column.role == Role::label ||
                         column.role == Role::agent || column.role == Role::alternative ||
                         column.role == Role::row_number ||
                         (column.rising == table_.row_count() && column.rising >= 8);
      if (!is_id && other.could_be_weights() && is_constant_for_each_agent(other.column)) {
        reading_.warn(fmt::format(
            "{0} is left out, but has one number for each agent; if that is her weight, give "
            "--weight-column {1}, or else --ignore-column {1}",
            table_.column_name(other.column), table_.column_word(other.column)));
      }
    }
    // Values count only within a ballot, so these would not count at all.
    constexpr std::size_t telling_rows = 8;
    if (const auto value = columns_.value;
        value && !reading_.options().value_column && at(*value).role != Role::unknown &&
        (at(*value).role != Role::value || table_.row_count() >= telling_rows) &&
        is_constant_for_each_agent(*value) && sample(*value).could_be_weights()) {
      reading_.warn(fmt::format(
          "{0} is taken for the values, but has one number for each agent, so all count the same; "
          "if that is her weight, give --weight-column {1}, or else --value-column {1}",
          table_.column_name(*value), table_.column_word(*value)));
    }
  }

  /// A yes or no in each row may say whether the row counts.
  void doubt_flags() {
    for (const ColumnSample& other : spare_) {
      if (at(other.column).marks != table_.row_count() || other.marks == 0 ||
          other.is_all_positive()) {
        continue;
      }
      std::string yes;
      table_.each_sampled_row(table_.row_count(), [&] {
        yes = mark_of(table_.cell(other.column)) >= Mark::yes ? table_.cell(other.column) : yes;
      });
      reading_.warn(fmt::format(
          "{0} is left out, so rows count whether it says yes or no; to keep just some, give "
          "--where {1}={2}, or else --ignore-column {1}",
          table_.column_name(other.column), table_.column_word(other.column), pasteable(yes)));
    }
  }

  TableReading& reading_;
  DelimitedTable& table_;
  const LongColumns& columns_;
  std::vector<ColumnSample> spare_;  ///< Of columns that were left out, and might not have been.
  bool agents_repeat_ = false;
};

}  // namespace

void raise_doubts(TableReading& reading, const LongColumns& columns) {
  LongDoubts(reading, columns).raise();
}

}  // namespace aliquot::detail
