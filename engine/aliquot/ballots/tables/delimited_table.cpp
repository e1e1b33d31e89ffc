#include "aliquot/ballots/tables/delimited_table.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/text/header.hpp"
#include "aliquot/text/shell_word.hpp"

namespace aliquot::detail {
namespace {

/// What stands before the sign at `equals`, and what after.
std::pair<std::string_view, std::string_view> sides_of(std::string_view assignment,
                                                       std::size_t equals, std::string_view form) {
  if (equals == std::string_view::npos || equals == 0) {
    throw InputError(fmt::format("{} is not {}", quote(assignment), form));
  }
  return {trim_blanks(assignment.substr(0, equals)), trim_blanks(assignment.substr(equals + 1))};
}

}  // namespace

DelimitedTable::DelimitedTable(const Source& source, const ReadOptions& options)
    : source_(source),
      limits_(options.limits),
      decimal_mark_(options.decimal_mark),
      frame_(find_frame(source, options)),
      body_(frame_.start),
      rows_(source, frame_.delimiter),
      has_accents_(may_have_separate_accents(source.text())) {
  if (frame_.has_header) {
    rewind();
    located([this] { return place(); }, [this] { read_header(); });
  }
  for (const std::string& meaning : options.cell_values) {
    located("--cell-value", [&] {
      const auto [word, number] = sides_of(meaning, meaning.rfind('='), "WORD=NUMBER");
      meanings_[likeness_of(composed(word))] =
          parse_rational(number, limits_).to_string().append(Source::padding, '\0');
    });
  }
  located([this] { return place(); }, [this] { skip_subtitles(); });
  located("--where", [&] { read_conditions(options.where); });
  survey();
  if (row_count_ == 0 && !wanted_.empty()) {
    throw InputError("--where keeps no row");
  }
}

/// They have a word under every title, and a row with several numbers follows. As ballots they
/// could only be faulty.
void DelimitedTable::skip_subtitles() {
  constexpr std::size_t most_rows = 2;
  constexpr std::size_t fewest_columns = 4;
  if (columns_.size() < fewest_columns) {
    return;
  }
  rewind();
  for (std::size_t row = 0; row <= most_rows && next(); ++row) {
    std::size_t words = 0;
    std::size_t numbers = 0;
    for (std::size_t column = 0; column < width_; ++column) {
      const std::string_view text = value_cell(column);
      const bool is_number = inspect_number(text).has_value();
      numbers += is_number ? 1U : 0U;
      words += !is_number && !text.empty() && mark_of(text) == Mark::none ? 1U : 0U;
    }
    if (words != columns_.size()) {
      if (row > 0 && numbers >= 2) {
        subtitle_rows_ = row;
        body_ = offset();
      }
      return;
    }
  }
}

void DelimitedTable::read_conditions(const std::vector<std::string>& where) {
  if (!where.empty() && !frame_.has_header) {
    rewind();
    next();
    while (columns_.size() < width_) {
      columns_.push_back({std::to_string(columns_.size() + 1)});
    }
  }
  for (const std::string& condition : where) {
    const auto [name, value] = sides_of(condition, condition.find('='), "COLUMN=VALUE");
    wanted_[find_column(name)].push_back(lowercase(composed(value)));
  }
}

bool DelimitedTable::is_wanted(const RowScanner& row) const {
  return std::ranges::all_of(wanted_, [&](const auto& wanted) {
    return std::ranges::count(wanted.second, lowercase(composed(cell_in(row, wanted.first)))) > 0;
  });
}

std::string_view DelimitedTable::meaning_of(std::string_view cell) const {
  const auto found = meanings_.find(likeness_of(composed(cell)));
  if (found == meanings_.end()) {
    return cell;
  }
  return {found->second.data(), found->second.size() - Source::padding};
}

/// Keeps the first rows, and beyond them every one, then every second, then every fourth, ...
void DelimitedTable::sample_row(std::size_t offset) {
  constexpr std::size_t first_rows = 64;
  if (row_count_ >= first_rows && ((row_count_ - first_rows) & (sample_stride_ - 1)) != 0) {
    return;
  }
  if (sample_.size() == 3 * first_rows) {
    for (std::size_t k = 0; k < first_rows; ++k) {
      sample_[first_rows + k] = sample_[first_rows + 2 * k];
    }
    sample_.resize(2 * first_rows);
    sample_stride_ *= 2;
  }
  sample_.push_back(offset);
}

void DelimitedTable::read_header() {
  if (!next()) {
    throw InputError("the file has no cell with anything in it");
  }
  // Beside the alternatives, a table has a few columns of other kinds.
  constexpr std::size_t other_columns = 1000;
  enforce(limits_, &Limits::alternatives, width_ - std::min(width_, other_columns));
  for (std::size_t column = 0; column < width_; ++column) {
    columns_.push_back({composed(cell(column)), role_of(cell(column))});
  }
  frame_.start = offset();
  body_ = rows_.end_offset();
}

void DelimitedTable::survey() {
  constexpr std::size_t piece_bytes = std::size_t{1} << 17U;
  const std::size_t titles = columns_.size();
  last_row_ = body_;
  rewind();
  located([this] { return place(); },
          [&] {
            scan_in_pieces(
                rows_, piece_bytes, [&](RowScanner& rows) { return survey_stretch(rows, titles); },
                [&](const Stretch& stretch) {
                  add_stretch(stretch);
                  return true;
                },
                [&] { add_stretch(survey_stretch(rows_, titles)); });
          });
}

auto DelimitedTable::survey_stretch(RowScanner& rows, std::size_t titles) const -> Stretch {
  Stretch stretch;
  while (const std::size_t width = advance(rows)) {
    if (width > titles && frame_.has_header) {
      throw InputError(fmt::format(
          "the row has {} cells, but the header in {} has {}; put quotation marks around a cell "
          "that holds a {}, or give --header-line or --delimiter",
          width, header_place(), titles, delimiter_name(frame_.delimiter)));
    }
    if (width > stretch.columns.size()) {
      stretch.columns.resize(width);
    }
    stretch.last_row = rows.offset();
    if (is_totals_label(cell_in(rows, 0))) {
      continue;
    }
    for (std::size_t column = 0; column < width; ++column) {
      if (const std::string_view text = value_cell_in(rows, column); !text.empty()) {
        stretch.columns[column].survey(text, stretch.offsets.size());
      }
    }
    stretch.offsets.push_back(rows.offset());
  }
  return stretch;
}

void DelimitedTable::add_stretch(const Stretch& stretch) {
  for (std::size_t column = 0; column < stretch.columns.size(); ++column) {
    if (column == columns_.size()) {
      columns_.push_back({std::to_string(column + 1)});
    }
    columns_[column].extend(row_count_, stretch.columns[column]);
  }
  for (const std::size_t offset : stretch.offsets) {
    sample_row(offset);
    ++row_count_;
  }
  last_row_ = stretch.last_row.value_or(last_row_);
}

std::size_t DelimitedTable::advance(RowScanner& rows) const {
  while (rows.next()) {
    std::size_t width = rows.width();
    while (width > 0 && cell_in(rows, width - 1).empty()) {
      --width;
    }
    if (width > 0 && (wanted_.empty() || is_wanted(rows))) {
      return width;
    }
  }
  return 0;
}

std::size_t DelimitedTable::find_column(std::string_view name) const {
  const std::string exact = composed(trim_blanks(name));
  const std::string loose = Header::normalised(exact);
  for (const bool is_exact : {true, false}) {
    const auto matches = [&](const Column& column) {
      return is_exact ? column.title == exact : Header::normalised(column.title) == loose;
    };
    const auto found = std::ranges::find_if(columns_, matches);
    if (found != columns_.end() && std::any_of(found + 1, columns_.end(), matches)) {
      throw InputError(fmt::format("two columns are named {}; give a position, such as @{}",
                                   quote(name), found - columns_.begin() + 1));
    }
    if (found != columns_.end()) {
      return static_cast<std::size_t>(found - columns_.begin());
    }
  }
  if (const auto position = name.starts_with('@') ? parse_count(name.substr(1)) : std::nullopt;
      position > 0U && position <= columns_.size()) {
    return *position - 1;
  }
  constexpr std::size_t most_listed = 8;
  std::string titles;
  for (std::size_t column = 0; column < std::min(columns_.size(), most_listed); ++column) {
    append_listed(titles, quote(columns_[column].title));
  }
  throw InputError(fmt::format("there is no column {}; the header in {} has {}{}", quote(name),
                               header_place(), titles,
                               columns_.size() > most_listed ? ", ..." : ""));
}

std::string DelimitedTable::column_name(std::size_t column) const {
  const std::string& title = columns_[column].title;
  return title.empty() ? fmt::format("column @{}", column + 1) : "column " + quote(title);
}

std::string DelimitedTable::column_word(std::size_t column) const {
  constexpr std::size_t longest = 48;
  const std::string& title = columns_[column].title;
  const bool is_handy = !title.empty() && title.size() <= longest && !title.starts_with('-') &&
                        title.find('=') == std::string::npos && printable(title) == title &&
                        std::ranges::count(columns_, title, &Column::title) == 1;
  return is_handy ? shell_word(title) : fmt::format("@{}", column + 1);
}

NumberReader DelimitedTable::number_reader(const std::vector<std::size_t>& columns) const {
  // Spreadsheets write semicolons where the comma marks decimals, but so do other tools anywhere.
  const auto usual = frame_.delimiter == ';' ? std::nullopt : std::optional(DecimalMark::point);
  NumberReader reader(decimal_mark_, usual, limits_);
  for (const std::size_t column : columns) {
    reader.learn(columns_[column].evidence);
  }
  return reader;
}

NumberReader DelimitedTable::number_reader() const {
  std::vector<std::size_t> all(columns_.size());
  std::iota(all.begin(), all.end(), std::size_t{0});
  return number_reader(all);
}

}  // namespace aliquot::detail
