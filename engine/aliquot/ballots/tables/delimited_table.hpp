#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/ballots/tables/frame.hpp"
#include "aliquot/ballots/tables/vocabulary.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/text/row_scanner.hpp"

namespace aliquot::detail {

/// A column's title, and what its cells are like. Rows labelled as totals are not counted.
struct Column {
  std::string title;
  Role role = Role::unknown;
  std::size_t numbers = 0;
  std::size_t marks = 0;  ///< Yes or no, in some form.
  std::size_t texts = 0;
  MarkEvidence evidence{};

  /// How many cells from the top are whole numbers: any; rising; counting up from 0 or 1.
  std::size_t whole = 0;
  std::size_t rising = 0;
  std::size_t counting = 0;

  std::size_t filled() const { return numbers + marks + texts; }
  bool is_text() const { return texts > numbers + marks; }
};

/// CSV or TSV as people have it: the delimiter and the header are found, and the cells surveyed.
/// It stores no rows, so each pass scans the text again.
///
///     DelimitedTable table(source);
///     NumberReader numbers = table.number_reader();
///     table.each_row([&] { use(table.cell(0), numbers.read(table.cell(1)).amount); });
class DelimitedTable {
 public:
  /// Heeds the options `delimiter`, `header_line`, `decimal_mark`, `where`, `cell_values` and
  /// `limits`. Throws InputError, with the line, for a row that is malformed or wider than the
  /// header.
  explicit DelimitedTable(const Source& source, const ReadOptions& options = {});

  const Frame& frame() const { return frame_; }

  /// Without a header, their titles are "1", "2", ...
  const std::vector<Column>& columns() const { return columns_; }

  /// Rows of words right under the header, such as the questions of a survey. They are skipped.
  std::size_t subtitle_rows() const { return subtitle_rows_; }

  /// Without those labelled as totals.
  std::size_t row_count() const { return row_count_; }

  /// By title, exact or else in any letter case, or by position as in "@2". Throws InputError.
  std::size_t find_column(std::string_view name) const;

  /// For messages: `column "cost"`, or `column @2` if it has no title.
  std::string column_name(std::size_t column) const;

  /// For an option that is to be pasted: its title, or its position.
  std::string column_word(std::size_t column) const;

  /// Whether --where tests it.
  bool is_tested(std::size_t column) const { return wanted_.contains(column); }

  /// A reader that has learnt from the given columns, or from all.
  NumberReader number_reader(const std::vector<std::size_t>& columns) const;
  NumberReader number_reader() const;

  /// Calls `visit` at each row that is not blank, nor failed by --where. An Error from it is
  /// located at the row.
  template <typename Visit>
  void each_row(Visit visit) {
    rewind();
    located([this] { return place(); },
            [&] {
              while (next()) {
                visit();
              }
            });
  }

  /// The same for at most `most` rows: some of the first, and others from all over the table.
  template <typename Visit>
  void each_sampled_row(std::size_t most, Visit visit) {
    const std::size_t count = std::min(most, sample_.size());
    for (std::size_t k = 0; k < count; ++k) {
      seek(sample_[k * sample_.size() / count]);
      next();
      visit();
    }
  }

  /// For passes that end early: go before the first row or before the last, and step on.
  void rewind() { seek(body_); }
  void seek_last_row() { seek(last_row_); }
  bool next();

  /// Trimmed; empty past the end of the row.
  std::string_view cell(std::size_t column) const { return trim_blanks(rows_->field(column)); }

  /// The same, but a word that --cell-value explains is its number.
  std::string_view value_cell(std::size_t column) const {
    return meanings_.empty() ? cell(column) : meaning_of(cell(column));
  }

  /// The number of cells up to the last that is not empty, and the number with the empty ones.
  std::size_t width() const { return width_; }
  std::size_t field_count() const { return rows_->fields().size(); }

  bool is_last_row() const { return offset() == last_row_; }
  std::size_t offset() const { return rows_->offset(); }
  std::string place() const { return rows_->place(); }
  std::string header_place() const { return source_.line_at(frame_.start); }

 private:
  void seek(std::size_t offset) { rows_.emplace(source_, frame_.delimiter, offset); }
  void read_header();
  void skip_subtitles();
  void read_conditions(const std::vector<std::string>& where);
  void survey();
  void sample_row();
  bool is_wanted() const;
  std::string_view meaning_of(std::string_view cell) const;

  const Source& source_;
  Limits limits_;
  std::optional<DecimalMark> decimal_mark_;
  Frame frame_;
  std::vector<Column> columns_;
  std::map<std::size_t, std::vector<std::string>> wanted_;  ///< By column, in lower case.
  std::map<std::string, std::string> meanings_;             ///< By the likeness of a word.
  std::vector<std::size_t> sample_;                         ///< Offsets of rows.
  std::size_t sample_stride_ = 1;
  std::size_t body_;
  std::size_t last_row_ = 0;
  std::size_t row_count_ = 0;
  std::size_t subtitle_rows_ = 0;
  std::optional<RowScanner> rows_;
  std::size_t width_ = 0;
};

}  // namespace aliquot::detail
