#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/ballots/tables/column.hpp"
#include "aliquot/ballots/tables/frame.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/text/row_pieces.hpp"

namespace aliquot::detail {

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

  /// The same in two steps, for many rows. `fill` makes a Digest of a RowScanner's row, on any
  /// thread, and `use` is given a vector of those for each stretch of rows, in order.
  template <typename Digest, typename Fill, typename Use>
  void each_digested_stretch(Fill fill, Use use) const {
    static constexpr std::size_t piece_bytes = std::size_t{1} << 15U;  // Its digests fit a cache.
    const auto digest_all = [&](RowScanner& rows) {
      std::vector<Digest> digests;
      digests.reserve(piece_bytes / 8);
      while (advance(rows) > 0) {
        fill(rows, digests.emplace_back());
      }
      return digests;
    };
    RowScanner rows = rows_.another(body_);
    scan_in_pieces(
        rows, piece_bytes, digest_all,
        [&](const auto& digests) {
          use(digests);
          return true;
        },
        [&] { use(digest_all(rows)); });
  }

  /// Calls `visit` at the row with this offset, as each_row() does.
  template <typename Visit>
  void at_row(std::size_t offset, Visit visit) {
    seek(offset);
    next();
    located([this] { return place(); }, visit);
  }

  /// Calls `visit` at no more than `most` rows: some of the first, and others from all over the
  /// table.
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
  bool next() { return (width_ = advance(rows_)) > 0; }

  /// Trimmed; empty past the end of the row, and otherwise followed by padding.
  std::string_view cell(std::size_t column) const { return cell_in(rows_, column); }

  /// The same, but a word that --cell-value explains is its number.
  std::string_view value_cell(std::size_t column) const { return value_cell_in(rows_, column); }

  /// The same two for a row that is being digested.
  static std::string_view cell_in(const RowScanner& row, std::size_t column) {
    return trim_blanks(row.field(column));
  }
  std::string_view value_cell_in(const RowScanner& row, std::size_t column) const {
    return meanings_.empty() ? cell_in(row, column) : meaning_of(cell_in(row, column));
  }

  /// Whether composed() could change the cell.
  bool may_need_composing(std::string_view cell) const {
    return has_accents_ && may_have_separate_accents(cell);
  }

  /// The number of cells up to the last that is not empty, and the number with the empty ones.
  std::size_t width() const { return width_; }
  std::size_t field_count() const { return rows_.fields().size(); }

  bool is_last_row() const { return offset() == last_row_; }
  std::size_t offset() const { return rows_.offset(); }
  std::string place() const { return rows_.place(); }
  std::string header_place() const { return source_.line_at(frame_.start); }

 private:
  /// What the survey finds in some consecutive rows.
  struct Stretch {
    std::vector<Column> columns;
    std::vector<std::size_t> offsets;  ///< Of the rows that are not labelled as totals.
    std::optional<std::size_t> last_row;
  };

  /// Moves to the next row that is not blank and is wanted, and returns its width; 0 at the end.
  std::size_t advance(RowScanner& rows) const;

  void seek(std::size_t offset) { rows_.seek(offset); }
  void read_header();
  void skip_subtitles();
  void read_conditions(const std::vector<std::string>& where);
  void survey();
  Stretch survey_stretch(RowScanner& rows, std::size_t titles) const;
  void add_stretch(const Stretch& stretch);
  void sample_row(std::size_t offset);
  bool is_wanted(const RowScanner& row) const;
  std::string_view meaning_of(std::string_view cell) const;

  const Source& source_;
  Limits limits_;
  std::optional<DecimalMark> decimal_mark_;
  Frame frame_;
  std::vector<Column> columns_;
  std::map<std::size_t, std::vector<std::string>> wanted_;  ///< By column, in lower case.
  std::map<std::string, std::string> meanings_;             ///< Padded; by a word's likeness.
  std::vector<std::size_t> sample_;                         ///< Offsets of rows.
  std::size_t sample_stride_ = 1;                           ///< A power of 2.
  std::size_t body_;
  std::size_t last_row_ = 0;
  std::size_t row_count_ = 0;
  std::size_t subtitle_rows_ = 0;
  RowScanner rows_;
  bool has_accents_;
  std::size_t width_ = 0;
};

}  // namespace aliquot::detail
