#include "aliquot/programs/mps_builder.hpp"

#include <algorithm>
#include <utility>

#include "aliquot/base/control.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"

namespace aliquot::detail {

MpsBuilder::MpsBuilder(const MpsOptions& options, Warn warn)
    : options_(options), warn_(std::move(warn)) {}

void MpsBuilder::set_sense(std::string_view word) {
  if (std::exchange(has_sense_, true)) {
    throw InputError("the objective's sense is given twice");
  }
  const std::string sense = lowercase(word);
  if (sense == "max" || sense == "maximize" || sense == "maximise") {
    program_.sense = LinearProgram::Sense::maximize;
  } else if (sense != "min" && sense != "minimize" && sense != "minimise") {
    throw InputError("the objective's sense must be MIN or MAX, not " + quote(word));
  }
}

void MpsBuilder::set_objective(std::string_view row) {
  if (objective_name_ || !rows_.empty()) {
    throw InputError("OBJNAME must name one row, and come before ROWS");
  }
  objective_name_ = row;
}

void MpsBuilder::add(MpsSection section, const MpsFields& fields) {
  if (section == MpsSection::rows) {
    add_row(fields.type, fields.owner);
  } else if (section == MpsSection::columns && fields.name == "'MARKER'") {
    add_marker(fields.number);
  } else if (section == MpsSection::columns) {
    select_column(fields.owner);
    add_coefficient(fields.name, fields.number);
    if (!fields.second_name.empty()) {
      add_coefficient(fields.second_name, fields.second_number);
    }
  } else if (!is_first_set(section, fields.owner)) {
    return;
  } else if (section == MpsSection::bounds) {
    add_bound(fields);
  } else {
    add_side(section, fields.name, fields.number);
    if (!fields.second_name.empty()) {
      add_side(section, fields.second_name, fields.second_number);
    }
  }
}

LinearProgram MpsBuilder::finish() && {
  if (objective_name_ && objective_ == no_index) {
    throw InputError("OBJNAME names " + quote(*objective_name_) + ", which is no row of type N");
  }
  settle_bounds();
  if (options_.sense) {
    program_.sense = *options_.sense;
  } else if (has_maximising_comment_ && !has_sense_) {
    warn_(
        "the objective is minimised, though a comment from PuLP says to maximise it; give --sense "
        "max to do that, or --sense min");
  }
  for (Index k = 0; k < size_of(rows_); ++k) {
    if (k != objective_) {
      program_.constraints.push_back(
          constraint_of(std::move(rows_[k]), std::string(row_names_[k])));
      continue;
    }
    for (auto& [variable, coefficient] : rows_[k].terms) {
      program_.variables[variable].cost = std::move(coefficient);
    }
    program_.offset = rows_[k].rhs ? -*rows_[k].rhs->finite : 0;
  }
  return std::move(program_);
}

void MpsBuilder::settle_bounds() {
  std::size_t binary = 0;
  for (Index k = 0; k < size_of(stated_); ++k) {
    LinearProgram::Variable& variable = program_.variables[k];
    if (stated_[k].is_marked && !stated_[k].lower && !stated_[k].upper) {
      variable.upper = 1;
      ++binary;
    } else if (!stated_[k].lower && variable.upper && variable.upper->sign() < 0) {
      variable.lower.reset();
      warn_(quote(variable.name) +
            " has a negative upper bound and no lower one, which is taken as -infinity, not 0");
    }
  }
  if (binary > 0) {
    warn_("the bounds [0, 1] are taken for " + counted(binary, "column") +
          " between integer markers with none in BOUNDS; the bound PL lifts that");
  }
}

void MpsBuilder::note_name(std::string_view name) {
  if (name.find('$') != std::string_view::npos) {
    for (const std::string_view word : mps_words(name)) {
      dollar_words_.emplace(word);
    }
  }
}

LinearProgram::Constraint MpsBuilder::constraint_of(Row row, const std::string& name) {
  LinearProgram::Constraint constraint{.terms = std::move(row.terms), .name = name};
  const std::optional<Rational> rhs = row.rhs ? row.rhs->finite : Rational(0);
  if (row.type == 'n' || !rhs) {
    return constraint;
  }
  // The row reaches from its right-hand side, upward or downward, by a width that may be infinite.
  const bool upward = row.type == 'g' || (row.type == 'e' && row.range && row.range->sign > 0);
  std::optional<Rational> far_side;
  if (row.range && row.range->finite) {
    far_side = *rhs + (upward ? 1 : -1) * abs(*row.range->finite);
  } else if (!row.range && row.type == 'e') {
    far_side = rhs;
  }
  constraint.lower = upward ? rhs : far_side;
  constraint.upper = upward ? far_side : rhs;
  return constraint;
}

void MpsBuilder::add_row(std::string_view type, std::string_view name) {
  const std::string letter = lowercase(type);
  if (letter != "n" && letter != "e" && letter != "l" && letter != "g") {
    throw InputError("a row's type must be N, E, L or G, not " + quote(type));
  }
  const auto [row, is_new] = row_names_.add(name);
  if (!is_new) {
    throw InputError("the row " + quote(name) + " is declared twice");
  }
  note_name(name);
  rows_.emplace_back().type = letter.front();
  if (letter == "n" && objective_ == no_index && (!objective_name_ || name == *objective_name_)) {
    objective_ = row;
  } else if (letter == "n" && !objective_name_) {
    warn_("the objective is " + quote(row_names_[objective_]) + ", so " + quote(name) +
          " is kept as a row without sides");
  }
}

void MpsBuilder::add_marker(std::string_view kind) {
  is_between_markers_ = kind == "'INTORG'";
  if (is_between_markers_) {
    relax("the marker INTORG");
  } else if (kind != "'INTEND'") {
    throw InputError("the marker " + quote(kind) + " is not part of a linear program");
  }
}

/// A blank name, which only the fixed form can have, continues the column before it.
void MpsBuilder::select_column(std::string_view name) {
  if (!name.empty()) {
    column_ = column_names_.add(name).first;
  } else if (column_ == no_index) {
    throw InputError("the first column has no name");
  }
  if (column_ == program_.variables.size()) {
    program_.variables.push_back({.lower = 0, .name = std::string(name)});
    stated_.push_back({.is_marked = is_between_markers_});
    note_name(name);
  }
}

/// Whether the present column has a coefficient in this row; if not, it is about to get one. While
/// each column comes in one piece, that would be the row's last.
bool MpsBuilder::is_filled(Index row) {
  const auto fill = [&](Index in_row, Index column) {
    return filled_cells_.insert(std::uint64_t{in_row} << 32U | column).second;
  };
  if (filled_cells_.empty()) {
    if (column_ + 1 == program_.variables.size()) {
      return !rows_[row].terms.empty() && rows_[row].terms.back().variable == column_;
    }
    for (Index k = 0; k < size_of(rows_); ++k) {
      spend(rows_[k].terms.size());
      for (const LinearProgram::Term& term : rows_[k].terms) {
        fill(k, term.variable);
      }
    }
  }
  return !fill(row, column_);
}

void MpsBuilder::add_coefficient(std::string_view row_name, std::string_view number) {
  const Index row = find_row(row_name);
  if (is_filled(row)) {
    throw InputError("the column " + quote(program_.variables[column_].name) +
                     " has a second coefficient in the row " + quote(row_name));
  }
  rows_[row].terms.push_back({column_, read_finite(number)});
}

void MpsBuilder::add_side(MpsSection section, std::string_view row_name, std::string_view number) {
  const Index index = find_row(row_name);
  Row& row = rows_[index];
  const bool is_rhs = section == MpsSection::rhs;
  const std::string what = is_rhs ? "right-hand side" : "range";
  std::optional<Extended>& side = is_rhs ? row.rhs : row.range;
  if (side) {
    throw InputError("the row " + quote(row_name) + " has a second " + what);
  }
  side = read_extended(number);
  if (row.type == 'n' && !(is_rhs && index == objective_)) {
    warn_("the " + what + " of " + quote(row_name) + " is left out, as the row has type N");
  } else if (row.rhs && !row.rhs->finite &&
             (row.range || row.type != (row.rhs->sign > 0 ? 'l' : 'g'))) {
    throw InputError("the row " + quote(row_name) + " cannot have this infinite right-hand side");
  }
}

void MpsBuilder::add_bound(const MpsFields& fields) {
  const Index column = column_names_.find(fields.name);
  if (column == no_index) {
    throw InputError("the column " + quote(fields.name) + " is not in COLUMNS");
  }
  const std::string type = lowercase(fields.type);
  if (type == "bv" || type == "li" || type == "ui") {
    relax("the bound type " + std::string(fields.type));
  }
  if (type == "lo" || type == "li") {
    set_bound(column, -1, read_extended(fields.number));
  } else if (type == "up" || type == "ui") {
    set_bound(column, 1, read_extended(fields.number));
  } else if (type == "fx") {
    set_bound(column, -1, read_extended(fields.number));
    set_bound(column, 1, read_extended(fields.number));
  } else if (type == "mi") {
    set_bound(column, -1, {-1, std::nullopt});
  } else if (type == "pl") {
    set_bound(column, 1, {1, std::nullopt});
  } else if (type == "fr") {
    set_bound(column, -1, {-1, std::nullopt});
    set_bound(column, 1, {1, std::nullopt});
  } else if (type == "bv") {
    set_bound(column, -1, {0, 0});
    set_bound(column, 1, {1, 1});
  } else if (type == "sc" || type == "si") {
    throw InputError("the bound type " + std::string(fields.type) +
                     " declares a semi-continuous variable, which is not part of a linear program");
  } else {
    throw InputError("a bound's type must be LO, UP, FX, FR, MI or PL, not " + quote(fields.type));
  }
}

/// `side` is −1 for the lower bound and 1 for the upper.
void MpsBuilder::set_bound(Index column, int side, Extended bound) {
  LinearProgram::Variable& variable = program_.variables[column];
  const auto subject = [&] {
    return (side < 0 ? "the lower bound of " : "the upper bound of ") + quote(variable.name);
  };
  if (!bound.finite && bound.sign != side) {
    throw InputError(subject() + (side < 0 ? " cannot be +infinity" : " cannot be -infinity"));
  }
  std::optional<Rational>& held = side < 0 ? variable.lower : variable.upper;
  bool& is_stated = side < 0 ? stated_[column].lower : stated_[column].upper;
  if (std::exchange(is_stated, true) && held != bound.finite) {
    warn_(subject() + " replaces an earlier one");
  }
  held = std::move(bound.finite);
}

bool MpsBuilder::is_first_set(MpsSection section, std::string_view set) {
  if (set.empty()) {
    return true;
  }
  const std::string& first = first_sets_.try_emplace(section, set).first->second;
  if (set != first && other_sets_.emplace(section, set).second) {
    warn_("the set " + quote(set) + " is left out; only the first, " + quote(first) + ", is used");
  }
  return set == first;
}

void MpsBuilder::relax(const std::string& what) {
  if (!options_.relax) {
    throw InputError(what + " declares integer variables; --relax reads them as continuous");
  }
  if (!std::exchange(program_.is_relaxed, true)) {
    warn_("integer variables are read as continuous");
  }
}

Index MpsBuilder::find_row(std::string_view name) const {
  const Index row = row_names_.find(name);
  if (row == no_index) {
    throw InputError("the row " + quote(name) + " is not in ROWS");
  }
  return row;
}

Rational MpsBuilder::read_finite(std::string_view text) const {
  const std::size_t letter = text.find_first_of("dD");  // Fortran's mark for an exponent.
  if (letter != std::string_view::npos && text.find_first_not_of("+-.0123456789") == letter) {
    return parse_rational(std::string(text).replace(letter, 1, "e"), options_.limits);
  }
  return parse_rational(text, options_.limits);
}

MpsBuilder::Extended MpsBuilder::read_extended(std::string_view text) const {
  const bool is_negative = text.starts_with('-');
  const std::string word = lowercase(text.substr(is_negative || text.starts_with('+') ? 1 : 0));
  if (word == "inf" || word == "infinity") {
    return {is_negative ? -1 : 1, std::nullopt};
  }
  const Rational value = read_finite(text);
  const bool is_finite = value.numerator().to_int64() || abs(value) < pow(Rational(10), 30);
  return {value.sign(), is_finite ? std::optional(value) : std::nullopt};
}

}  // namespace aliquot::detail
