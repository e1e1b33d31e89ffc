#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "aliquot/base/dictionary.hpp"
#include "aliquot/programs/mps.hpp"
#include "aliquot/programs/mps_fields.hpp"

namespace aliquot::detail {

/// What the lines of an MPS file mean, whatever their layout. Errors state the cause, not the
/// place.
class MpsBuilder {
 public:
  using Warn = std::function<void(const std::string& message)>;

  MpsBuilder(const MpsOptions& options, Warn warn);

  void set_name(std::string_view name) { program_.name = name; }
  void set_sense(std::string_view word);
  /// PuLP writes the sense in a comment, which solvers do not read.
  void note_maximising_comment() { has_maximising_comment_ = true; }
  void set_objective(std::string_view row);
  void add(MpsSection section, const MpsFields& fields);

  /// For a word that begins with `$`: whether the name of a row or column so far has it.
  bool is_in_a_name(std::string_view word) const { return dollar_words_.contains(word); }

  LinearProgram finish() &&;

 private:
  /// A number that may be infinite.
  struct Extended {
    int sign;
    std::optional<Rational> finite;
  };

  struct Row {
    char type = 'n';  ///< 'n', 'e', 'l' or 'g'.
    std::vector<LinearProgram::Term> terms{};
    std::optional<Extended> rhs{};
    std::optional<Extended> range{};
  };

  /// Which bounds of a column the file has stated.
  struct Stated {
    bool lower = false;
    bool upper = false;
    bool is_marked = false;  ///< As an integer, by a marker.
  };

  static LinearProgram::Constraint constraint_of(Row row, const std::string& name);

  void add_row(std::string_view type, std::string_view name);
  void note_name(std::string_view name);
  void settle_bounds();
  void add_marker(std::string_view kind);
  void select_column(std::string_view name);
  bool is_filled(Index row);
  void add_coefficient(std::string_view row_name, std::string_view number);
  void add_side(MpsSection section, std::string_view row_name, std::string_view number);
  void add_bound(const MpsFields& fields);
  void set_bound(Index column, int side, Extended bound);

  bool is_first_set(MpsSection section, std::string_view set);
  void relax(const std::string& what);
  Index find_row(std::string_view name) const;
  Rational read_finite(std::string_view text) const;
  Extended read_extended(std::string_view text) const;

  MpsOptions options_;
  Warn warn_;
  LinearProgram program_;
  bool has_sense_ = false;
  bool has_maximising_comment_ = false;
  bool is_between_markers_ = false;
  std::set<std::string, std::less<>> dollar_words_;
  std::optional<std::string> objective_name_;
  Index objective_ = no_index;
  Index column_ = no_index;  ///< Of the last line of COLUMNS.
  Dictionary row_names_;
  Dictionary column_names_;
  std::vector<Row> rows_;
  std::vector<Stated> stated_;
  std::unordered_set<std::uint64_t> filled_cells_;  ///< Empty until the file returns to a column.
  std::map<MpsSection, std::string> first_sets_;
  std::set<std::pair<MpsSection, std::string>> other_sets_;
};

}  // namespace aliquot::detail
